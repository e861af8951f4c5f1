"""How `confine check -p` scales with cores and with files."""
import json
import statistics
import tempfile
from pathlib import Path

from measure import GOOGLETEST, GOOGLETEST_FLAGS, Build, Usage, usage

GOAL = 1.8
REPEATS = 3
COPIES = 3
GOOGLEMOCK = GOOGLETEST.parent / "googlemock"
FLAGS = ["-std=c++17", *GOOGLETEST_FLAGS, f"-I{GOOGLEMOCK}",
         f"-I{GOOGLEMOCK}/include"]
SOURCES = sorted(source for folder in (GOOGLETEST / "src", GOOGLEMOCK / "src",
                                       GOOGLETEST / "samples")
                 for source in folder.glob("*.cc")
                 if not source.stem.endswith("-all"))


def check(build: Build, threads: int, copies: int = 1) -> Usage:
    """Checks every source, in that many configurations."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "compile_commands.json").write_text(json.dumps([
            {"directory": folder, "file": str(source),
             "arguments": [build.clang, *FLAGS, f"-DCOPY={copy}", str(source)]}
            for copy in range(copies) for source in SOURCES]))
        return usage([str(build.folder / "bin" / "confine"), "check", "-p",
                      folder, f"-j{threads}", "--owner=*"], highest_exit=1)


def run(build: Build) -> bool:
    # In turns, so that a slow spell of the machine hits both.
    pairs = [(check(build, 1), check(build, 2)) for _ in range(REPEATS)]
    gains = sorted(one.seconds / two.seconds for one, two in pairs)
    busy = statistics.median(two.cpu_seconds / two.seconds for _, two in pairs)
    same = len({each.output for pair in pairs for each in pair}) == 1
    print(f"{len(SOURCES)} files: -j2 is {statistics.median(gains):.2f} times "
          f"as fast (goal {GOAL}; {gains[0]:.2f} to {gains[-1]:.2f}), with "
          f"{busy:.2f} cores busy; the output "
          f"{'is the same' if same else 'DIFFERS'}", flush=True)

    few = statistics.median(two.peak_kilobytes for _, two in pairs) / 1024
    many = check(build, 2, COPIES).peak_kilobytes / 1024
    print(f"peak memory: {few:.0f} MB, and {many:.0f} MB for {COPIES} times "
          f"the commands: {(many - few) / (COPIES - 1) / len(SOURCES):.1f} MB "
          f"for each")
    return same and statistics.median(gains) >= GOAL
