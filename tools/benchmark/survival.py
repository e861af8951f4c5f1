"""Every class of large libraries as an owner: no crash, no hang, no gaps."""
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from measure import GOOGLETEST, GOOGLETEST_FLAGS, Build

UNCHECKED_GOAL = 0.5
SECONDS = 900
# A body in the dump ends its header with an opening brace.
FUNCTION = re.compile(r"^ {0,2}(?!.*\bclass `?\w)\S.*\) \{", re.M)
INPUTS = Path(__file__).parent / "libraries"
# Where Debian puts them, they would be system headers, which are passed over.
HEADERS = ["absl", "eigen3", "fmt", "nlohmann", "rapidjson", "spdlog"]
# RapidJSON 1.1 has an ill-formed member that nothing uses.
EXTRA_FLAGS = {"rapidjson.cpp": ["-fdelayed-template-parsing"]}


def survives(build: Build, source: Path, flags: list[str]) -> bool:
    flags = flags + EXTRA_FLAGS.get(source.name, [])
    done = subprocess.run(
        build.command([*flags, str(source)], ["owner=*", "dump-core"]),
        capture_output=True, text=True, errors="replace", timeout=SECONDS)
    if done.returncode != 0:
        print(f"{source.name}: exit {done.returncode}\n{done.stderr[-2000:]}")
        return False
    functions = len(FUNCTION.findall(done.stdout))
    unchecked = done.stderr.count("[confine-unchecked]")
    print(f"{source.name:14} {functions:6} functions, {unchecked} unchecked, "
          f"{done.stderr.count('[confine-')} findings", flush=True)
    return 0 < functions and 100 * unchecked <= UNCHECKED_GOAL * functions


def run(build: Build) -> bool:
    llvm = Path(shutil.which(build.clang) or "").resolve().parent.parent
    with tempfile.TemporaryDirectory() as folder:
        for name in HEADERS:
            Path(folder, name).symlink_to(Path("/usr/include", name))
        # The rest of that folder can clash with the system's C++ library.
        for name in ("clang", "clang-c", "llvm", "llvm-c"):
            Path(folder, name).symlink_to(llvm / "include" / name)
        flags = [f"-I{folder}", f"-I{folder}/eigen3", *GOOGLETEST_FLAGS]
        sources = [GOOGLETEST / "src" / "gtest-all.cc",
                   *sorted(INPUTS.glob("*.cpp"))]
        return all([survives(build, source, flags) for source in sources])
