"""The cases, the verdicts that they should get, and those that they do.

An `ok_*.cpp` is sound. A `leak_*.cpp` holds one leak, to be reported on a line
that ends in `// LEAK`. A line `// FLAGS: ...` adds flags. The verdicts are
model-labelled.
"""
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

ASSUMED = "assumed"
CHECKS = "checks.txt"
EXCUSED = "may-be-assumed.txt"
WARNING = re.compile(
    r"^(.+?):(\d+):\d+: warning: .*\[confine-([a-z]+)\]$", re.M)


class Finding(NamedTuple):
    file: str
    line: int
    check: str


def findings_in(output: str) -> set[Finding]:
    return {Finding(file, int(line), check)
            for file, line, check in WARNING.findall(output)}


@dataclass(frozen=True)
class Case:
    name: str
    path: Path
    text: str
    # Those that may report its leak.
    checks: frozenset[str]
    # Whether an assumption will do for its leak.
    excused: bool

    @property
    def leaks(self) -> bool:
        return self.path.name.startswith("leak_")

    @property
    def must_warn(self) -> bool:
        return self.leaks and not self.excused

    @property
    def flags(self) -> tuple[str, ...]:
        lines = re.findall(r"^// FLAGS: (.*)$", self.text, re.M)
        return ("-std=c++17", *" ".join(lines).split())

    def marks(self, finding: Finding) -> bool:
        """Whether the finding stands on one of the marked lines."""
        return (finding.file == str(self.path) and
                self.text.splitlines()[finding.line - 1].rstrip()
                .endswith("// LEAK"))


def read_table(file: Path) -> dict[str, list[str]]:
    """The first word of each line that is no comment, and its other words."""
    rows = (line.partition("#")[0].split()
            for line in file.read_text().splitlines())
    return {row[0]: row[1:] for row in rows if row}


def load(root: Path, wanted: list[str]) -> list[Case]:
    """The given cases and folders under the root, or else all."""
    paths = [(root / name).resolve() for name in wanted or ["."]]
    files = {f"{file.parent.name}/{file.name}": file for path in paths
             for file in ([path] if path.is_file() else path.rglob("*.cpp"))}
    checks, excused = read_table(root / CHECKS), read_table(root / EXCUSED)
    return [Case(name, file, file.read_text(), frozenset(checks.get(name, ())),
                 name in excused) for name, file in sorted(files.items())]
