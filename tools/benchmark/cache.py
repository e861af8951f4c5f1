"""What a second `confine check --cache` costs on leveldb."""
import shutil
import tempfile
from pathlib import Path

import debian
from measure import Build, Usage, usage
from packages import PACKAGES

UNCHANGED_GOAL = 0.05
EDITED_GOAL = 0.15
# The largest source file, and an edit that changes its translation.
EDITED = "db/version_set.cc"
EDIT = """
class Probe { int value; public: int *get() { return &value; } };
"""


def findings(run: Usage) -> list[bytes]:
    return [line for line in run.output.splitlines()
            if not line.endswith(b"from the cache")]


def report(what: str, run: Usage, first: Usage, plain: Usage,
           goal: float) -> bool:
    share = run.cpu_seconds / first.cpu_seconds
    same = findings(run) == findings(plain)
    met = same and share < goal
    print(f"{what:10} {run.cpu_seconds:5.2f} s, {share:.1%} of the first run "
          f"(goal: under {goal:.0%}), {'the same' if same else 'OTHER'} "
          f"findings{'' if met else ': MISSED'}", flush=True)
    return met


def run(build: Build) -> bool:
    package = PACKAGES["leveldb"]
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder, "leveldb")
        shutil.copytree(debian.unpack(["leveldb"])["leveldb"], root)

        def check(*flags: str) -> Usage:
            return usage([str(build.folder / "bin" / "confine"), "check",
                          "--owner=*", "-j1", *flags, *package.files(root),
                          "--", *package.flags.split()],
                         highest_exit=1, folder=root)

        cache = f"--cache={folder}/cache"
        plain, first = check(), check(cache)
        print(f"no cache   {plain.cpu_seconds:5.2f} s of CPU time\n"
              f"first run  {first.cpu_seconds:5.2f} s", flush=True)
        met = report("unchanged", check(cache), first, plain, UNCHANGED_GOAL)
        with (root / EDITED).open("a") as source:
            source.write(EDIT)
        return (report("one edit", check(cache), first, check(), EDITED_GOAL)
                and met and findings(first) == findings(plain))
