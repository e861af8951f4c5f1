"""Fetches Debian's source packages, and leaves the system's APT as it is."""
import os
import re
import subprocess
import tempfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache",
             "confine", "sources")
# Debian 12 has one of these, depending on how it was installed.
SOURCE_LISTS = [Path("/etc/apt/sources.list"),
                Path("/etc/apt/sources.list.d/debian.sources")]


def apt_get(folder: Path, *arguments: str) -> None:
    apt = CACHE / "apt"
    subprocess.run(
        ["apt-get", "-qq", f"-oDir::Etc::SourceList={os.devnull}",
         f"-oDir::Etc::SourceParts={apt}", f"-oDir::State::Lists={apt}/lists",
         "-oDir::Cache::pkgcache=", "-oDir::Cache::srcpkgcache=", *arguments],
        cwd=folder, stdout=subprocess.DEVNULL, check=True)


def update_index() -> None:
    """Reads the source index of the mirror that the system uses."""
    apt = CACHE / "apt"
    (apt / "lists" / "partial").mkdir(parents=True, exist_ok=True)
    for file in filter(Path.is_file, SOURCE_LISTS):
        (apt / file.name).write_text(re.sub(
            r"(?m)^(Types: *)?deb(?=\s)", r"\1deb-src", file.read_text()))
    apt_get(apt, "update")


def unpack(packages: list[str]) -> dict[str, Path]:
    """The source folder of each package, fetched unless it is in the cache."""
    missing = [name for name in packages if not (CACHE / name).is_dir()]
    if missing:
        update_index()
    for name in missing:
        with tempfile.TemporaryDirectory(dir=CACHE) as folder:
            apt_get(Path(folder), "source", name)
            next(Path(folder).glob("*/debian")).parent.rename(CACHE / name)
    return {name: CACHE / name for name in packages}
