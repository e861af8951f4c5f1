"""Usage: score.py ROOT [CASE-OR-FOLDER...] -- COMPILER...

Scores the cases under ROOT, or the named ones of them. A sound case must get
no warning, though it may rest on an assumption. A leak must get a warning on a
marked line, by a check that ROOT/checks.txt gives for it, and none elsewhere.
For a leak in ROOT/may-be-assumed.txt, an assumption will do.
"""
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from cases import ASSUMED, CHECKS, EXCUSED, Case, findings_in, load, read_table

MOST_EXCUSED = 3
Compiled = subprocess.CompletedProcess[str]


def faults_of_tables(root: Path) -> list[str]:
    excused = read_table(root / EXCUSED)
    faults = [f"{name}: is listed, but there is no such case"
              for name in [*read_table(root / CHECKS), *excused]
              if not (root / name).is_file()]
    faults += [f"{name}: only a leak in transfer may be assumed"
               for name in excused if not name.startswith("transfer/leak_")]
    if len(excused) > MOST_EXCUSED:
        faults.append(f"at most {MOST_EXCUSED} leaks may be assumed")
    return faults


def fault_of(case: Case, done: Compiled) -> str:
    """What is wrong with the verdict on the case, if anything."""
    if done.returncode != 0:
        return "does not compile"
    found = findings_in(done.stderr)
    warnings = {each for each in found if each.check != ASSUMED}
    if not all(case.leaks and case.marks(each) for each in warnings):
        return "false alarm"
    if case.leaks and not found:
        return "missed"
    if case.must_warn and not warnings:
        return "only assumed"
    if others := {each.check for each in warnings} - case.checks:
        return (f"reported by {' '.join(sorted(others))}, but {CHECKS} has "
                f"{' '.join(sorted(case.checks)) or 'nothing'}")
    return ""


def compile_case(case: Case, compiler: list[str]) -> Compiled:
    return subprocess.run(
        [*compiler, "-fsyntax-only", f"-fplugin-arg-confine-checks={ASSUMED}",
         *case.flags, str(case.path)],
        capture_output=True, text=True, errors="replace")


def print_unproved(results: dict[Case, Compiled]) -> None:
    folders: dict[str, list[bool]] = {}
    for case, done in results.items():
        if not case.leaks:
            folders.setdefault(case.path.parent.name, []).append(any(
                each.check == ASSUMED for each in findings_in(done.stderr)))
    for folder, unproved in folders.items():
        print(f"{folder}: {sum(unproved)} of {len(unproved)} sound cases "
              f"unproved ({sum(unproved) / len(unproved):.0%})")


def main(arguments: list[str]) -> int:
    split = arguments.index("--")
    root, compiler = Path(arguments[0]), arguments[split + 1:]
    cases = load(root, arguments[1:split])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = dict(zip(cases, pool.map(
            lambda case: compile_case(case, compiler), cases)))
    faults = faults_of_tables(root)
    faults += [f"{case.name}: {fault}\n{done.stderr}".rstrip()
               for case, done in results.items()
               if (fault := fault_of(case, done))]
    for fault in faults:
        print(fault)
    print_unproved(results)
    print(f"{len(cases)} cases, {len(faults)} wrong")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
