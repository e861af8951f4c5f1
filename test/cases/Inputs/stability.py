"""Usage: stability.py PROPERTY ROOT [CASE-OR-FOLDER...] -- FLAG...

Checks that `confine check` gives stable verdicts on the cases. PROPERTY is

  files   Unrelated files in the run, in either order, change no verdict.
  owners  Making a class of a leaking case an owner does not hide the leak.

Parsing the standard headers for each case would take most of the time. So the
cases are packed into a few files, each case in a namespace of its own.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from cases import ASSUMED, Case, Finding, findings_in, load

FILES_PER_STANDARD = 3
INCLUDE = re.compile(r"^#include <.*>", re.M)
NAMESPACE = re.compile(r"^namespace (\w+) \{.*?^\} +// namespace", re.M | re.S)
# Its indentation, attributes and name.
CLASS = re.compile(
    r"^( *)(?:template <.*> )?(?:class|struct) ((?:\[\[.*?\]\] )*)([\w:]+)"
    r"(?: final)?(?: : .*?)? \{", re.M)


def namespace(case: Case) -> str:
    return re.sub(r"\W", "_", case.name)


def source(pack: list[Case]) -> str:
    headers = {line for case in pack for line in INCLUDE.findall(case.text)}
    return "\n".join(sorted(headers)) + "".join(
        f'\nnamespace {namespace(case)} {{\n#include "{case.path}"\n}}\n'
        for case in pack)


def packed(cases: list[Case], count: int) -> list[list[Case]]:
    """Deals the cases that need the same flags into that many packs."""
    alike = [[case for case in cases if case.flags == flags]
             for flags in dict.fromkeys(case.flags for case in cases)]
    return [pack for group in alike for start in range(count)
            if (pack := group[start::count])]


def check(packs: list[list[Case]], flags: list[str],
          owners: list[str]) -> set[Finding]:
    """The findings of one run, which links the packs in their order."""
    texts = list(map(source, packs))
    with tempfile.TemporaryDirectory() as folder:
        commands = []
        for index, (pack, text) in enumerate(zip(packs, texts)):
            # The tool takes files by size and by name, whatever their order.
            name = f"{index:04}.cpp"
            Path(folder, name).write_text(text.ljust(max(map(len, texts))))
            commands.append({"directory": folder, "file": name, "arguments": [
                "clang++", *flags, *pack[0].flags, name]})
        Path(folder, "compile_commands.json").write_text(json.dumps(commands))
        done = subprocess.run(
            ["confine", "check", "-p", ".", f"--checks={ASSUMED}",
             *(f"--owner={name}" for name in owners)],
            cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode not in (0, 1) or "matches nothing" in done.stdout:
        sys.exit(f"confine check failed\n{done.stdout}{done.stderr}")
    return findings_in(done.stdout)


def missed(cases: list[Case], found: set[Finding]) -> list[Case]:
    """The leaks that have no warning on a marked line."""
    return [case for case in cases if case.must_warn and not any(
        each.check != ASSUMED and case.marks(each) for each in found)]


def changes(before: set[Finding], after: set[Finding], why: str) -> list[str]:
    return [f"{each.file}:{each.line}: confine-{each.check} "
            f"{'appears' if each in after else 'is lost'} {why}"
            for each in sorted(before ^ after)]


def more_files(cases: list[Case], flags: list[str]) -> list[str]:
    packs = packed(cases, FILES_PER_STANDARD)
    apart = {each for pack in packs for each in check([pack], flags, [])}
    together = check(packs, flags, [])
    backwards = check([pack[::-1] for pack in packs[::-1]], flags, [])
    # The labels stand for the verdict on a case that is quite alone.
    faults = [f"{case.name}: is lost beside other cases"
              for case in missed(cases, apart)]
    faults += [f"{each.file}:{each.line}: is flagged beside other cases"
               for each in sorted(apart) if each.check != ASSUMED and
               not any(case.marks(each) for case in cases)]
    return (faults + changes(apart, together, "with more files") +
            changes(together, backwards, "in the reverse order"))


def other_classes(case: Case) -> list[str]:
    """The qualified names of those that are not marked as owners."""
    names = []
    scopes: dict[int, str] = {}
    for match in CLASS.finditer(case.text):
        indent, marks, name = match.groups()
        scopes = {depth: scope for depth, scope in scopes.items()
                  if depth < len(indent)} | {len(indent): name}
        around = [each[1] for each in NAMESPACE.finditer(case.text)
                  if each.start() < match.start() < each.end()]
        if "owner" not in marks:
            names.append("::".join([namespace(case), *around,
                                    *scopes.values()]))
    return names


def more_owners(cases: list[Case], flags: list[str]) -> list[str]:
    classes = {case: other_classes(case) for case in cases if case.leaks}
    faults = []
    # The cases are unrelated, so one run can try a class of each.
    for turn in range(max(map(len, classes.values()), default=0)):
        chosen = {case: names[turn] for case, names in classes.items()
                  if turn < len(names)}
        found = check(packed(list(chosen), 1), flags, list(chosen.values()))
        faults += [f"{case.name}: is hidden by owner={chosen[case]}"
                   for case in missed(list(chosen), found)]
    return faults


def main(arguments: list[str]) -> int:
    split = arguments.index("--")
    faults_of = {"files": more_files, "owners": more_owners}[arguments[0]]
    cases = load(Path(arguments[1]), arguments[2:split])
    faults = faults_of(cases, arguments[split + 1:])
    print(*faults, f"{len(cases)} cases, {len(faults)} unstable", sep="\n")
    return 1 if faults or not cases else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
