"""Usage: score.py CASE-OR-FOLDER... -- COMPILER...

An `ok_*.cpp` must get no warning. A `leak_*.cpp` must get one on a line that
ends in `// LEAK`, and none elsewhere. A line `// FLAGS: ...` adds flags. The
verdicts are model-labelled.
"""
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

WARNING = re.compile(r"^(.+?):(\d+):\d+: warning: .*\[confine-[a-z]+\]$", re.M)


def fault(case: Path, compiler: list[str]) -> str:
    """Returns what is wrong with the verdict on the case, if anything."""
    text = case.read_text()
    flags = " ".join(re.findall(r"^// FLAGS: (.*)$", text, re.M)).split()
    done = subprocess.run(
        [*compiler, "-std=c++17", "-fsyntax-only", *flags, str(case)],
        capture_output=True, text=True, errors="replace")
    if done.returncode != 0:
        return f"{case}: does not compile\n{done.stderr}"
    allowed = {(str(case), str(number))
               for number, line in enumerate(text.splitlines(), 1)
               if line.rstrip().endswith("// LEAK")}
    warned = set(WARNING.findall(done.stderr))
    if warned - allowed:
        return f"{case}: false alarm\n{done.stderr}"
    if case.name.startswith("leak_") and not warned:
        return f"{case}: missed"
    return ""


def main(arguments: list[str]) -> int:
    split = arguments.index("--")
    cases = sorted(case for path in map(Path, arguments[:split])
                   for case in ([path] if path.is_file()
                                else path.rglob("*.cpp")))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = list(filter(None, pool.map(
            lambda case: fault(case, arguments[split + 1:]), cases)))
    print(*faults, f"{len(cases)} cases, {len(faults)} wrong", sep="\n")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
