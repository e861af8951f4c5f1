"""What `confine check --owner=*` costs on whole projects, against Clang."""
import re
from dataclasses import dataclass
from pathlib import Path

import debian
from measure import Build, usage

TIME_GOAL = 1.3
START_SECONDS = 0.3
MEMORY_GOAL = 2


@dataclass
class Package:
    """How to compile the library or program in a source package of Debian."""

    patterns: str
    flags: str
    skip: str = "^$"

    def files(self, root: Path) -> list[str]:
        found = (str(file.relative_to(root))
                 for pattern in self.patterns.split()
                 for file in root.glob(pattern))
        return sorted(file for file in found if not re.search(self.skip, file))


PACKAGES = {
    "double-conversion": Package("double-conversion/*.cc", "-std=c++11"),
    "leveldb": Package(
        "db/*.cc table/*.cc util/*.cc helpers/memenv/*.cc",
        "-std=c++11 -fno-exceptions -DLEVELDB_COMPILE_LIBRARY "
        "-DLEVELDB_PLATFORM_POSIX=1 -I. -Iinclude",
        skip="test|windows|histogram"),
    "libjsoncpp": Package("src/lib_json/*.cpp", "-std=c++11 -Iinclude"),
    "ninja-build": Package("src/*.cc", "-std=c++14 -iquote src",
                           skip=r"test|bench|win32|browse|\.in\.cc"),
    "pugixml": Package("src/pugixml.cpp", "-std=c++11"),
    "re2": Package("re2/*.cc util/rune.cc util/strutil.cc", "-std=c++11 -I."),
    "tinyxml2": Package("tinyxml2.cpp", "-std=c++14"),
    "yaml-cpp": Package("src/*.cpp src/contrib/*.cpp",
                        "-std=c++11 -Iinclude -Isrc"),
}


def measure(build: Build, name: str, root: Path) -> bool:
    files, flags = PACKAGES[name].files(root), PACKAGES[name].flags.split()
    checked = usage([str(build.folder / "bin" / "confine"), "check",
                     "--owner=*", "-j1", *files, "--", *flags],
                    highest_exit=1, folder=root)
    plain = [usage(build.command([*flags, file], None), folder=root)
             for file in files]
    seconds = sum(each.cpu_seconds for each in plain)
    kilobytes = max(each.peak_kilobytes for each in plain)
    unchecked = checked.output.count(b"[confine-unchecked]")
    met = (checked.cpu_seconds <= TIME_GOAL * seconds + START_SECONDS and
           checked.peak_kilobytes <= MEMORY_GOAL * kilobytes and not unchecked)
    summary = checked.output.decode(errors="replace").splitlines()[-1]
    print(f"{name:17} {checked.cpu_seconds:5.1f} s against {seconds:4.1f} s "
          f"({checked.cpu_seconds / seconds:.2f} times), "
          f"{checked.peak_kilobytes // 1024} MB against {kilobytes // 1024} "
          f"MB, {unchecked} unchecked{'' if met else ': MISSED'}\n"
          f"{'':17} {summary}", flush=True)
    return met


def run(build: Build, names: list[str]) -> bool:
    print(f"goal: {TIME_GOAL} times Clang's CPU time plus {START_SECONDS} s, "
          f"{MEMORY_GOAL} times its peak memory, and nothing unchecked",
          flush=True)
    return all([measure(build, name, root)
                for name, root in debian.unpack(names).items()])
