"""Usage: round_trip.py FOLDER COMPILER...

For each case under FOLDER, compares the plugin's findings with those of
`confine core check` on its dump.
"""
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

OPTION = "-fplugin-arg-confine-"
FINDING = re.compile(r"^(.+?):(\d+):\d+: warning: .*\[confine-[a-z]+\]$", re.M)


def run(command: list[str], text: str = "") -> tuple[int, str, str]:
    done = subprocess.run(command, input=text, capture_output=True, text=True,
                          errors="surrogateescape")
    return done.returncode, done.stdout, done.stderr


def findings(output: str) -> set[str]:
    return {match[0] for match in FINDING.finditer(output)}


def compare(case: Path, compiler: list[str]) -> str:
    """Returns what differs, if anything does."""
    flags = " ".join(re.findall(r"^// FLAGS: (.*)$", case.read_text(), re.M))
    options = [flag.replace(OPTION, "--") for flag in flags.split()
               if flag.startswith((OPTION + "checks", OPTION + "rules"))]
    status, dump, warnings = run([*compiler, "-std=c++17", "-fsyntax-only",
                                  *flags.split(), OPTION + "dump-core",
                                  str(case)])
    if status != 0:
        return f"{case}: does not compile\n{warnings}"
    status, output, errors = run(["confine", "core", "check", *options, "-"],
                                 dump)
    if status not in (0, 1):
        return f"{case}: the dump is refused\n{errors}"
    before, after = findings(warnings), findings(output)
    if "NOLINT" in case.read_text():  # A dump has no comments.
        after &= before
    return "".join([*(f"only in C++: {f}\n" for f in sorted(before - after)),
                    *(f"only in the dump: {f}\n"
                      for f in sorted(after - before))])


def main(folder: str, *compiler: str) -> int:
    cases = sorted(case for kind in ("ok", "leak")
                   for case in Path(folder).rglob(f"{kind}_*.cpp"))
    with ThreadPoolExecutor(2) as pool:
        faults = [fault for fault in
                  pool.map(lambda case: compare(case, list(compiler)), cases)
                  if fault]
    print(*faults, f"{len(cases)} cases, {len(faults)} differ", sep="\n")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
