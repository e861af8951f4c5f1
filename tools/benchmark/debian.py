"""Fetches Debian's source packages, and leaves the system's APT as it is.

As a command, `debian.py PACKAGE NAME` puts one upstream file into the cache.
"""
import os
import re
import subprocess
import sys
import tarfile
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


def fetch_file(package: str, name: str) -> None:
    if (CACHE / name).is_file():
        return
    update_index()
    with tempfile.TemporaryDirectory(dir=CACHE) as folder:
        apt_get(Path(folder), "source", "--tar-only", package)
        with tarfile.open(next(Path(folder).glob("*.orig.tar.*"))) as archive:
            member = next(each for each in archive
                          if Path(each.name).name == name)
            content = archive.extractfile(member)
            assert content
            Path(folder, name).write_bytes(content.read())
        Path(folder, name).rename(CACHE / name)


if __name__ == "__main__":
    fetch_file(*sys.argv[1:])
