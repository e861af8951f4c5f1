"""Holds a file of models against headers: models.py MODELS.yaml HEADER...

Each function must be declared, and each operand must be one of its parameters.
"""
import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any, Iterator

ITEM = re.compile(r"(\w+)(?:\(([^)]*)\))?(?=[,\]])")


def functions(node: Any) -> Iterator[tuple[str, list[str]]]:
    for inner in node.get("inner", []):
        if inner["kind"] == "FunctionDecl":
            yield inner["name"], [part["type"]["qualType"]
                                  for part in inner.get("inner", [])
                                  if part["kind"] == "ParmVarDecl"]


def main() -> int:
    source = "".join(f"#include <{header}>\n" for header in sys.argv[2:])
    tree = subprocess.run(
        ["clang", "-D_GNU_SOURCE", "-fsyntax-only", "-Xclang",
         "-ast-dump=json", "-xc", "-"],
        input=source, stdout=subprocess.PIPE, text=True, check=True).stdout
    declared = dict(functions(json.loads(tree)))
    items = ITEM.findall(re.sub(r"#.*", "", Path(sys.argv[1]).read_text()))
    faults = [f"{name} is not declared" for name, _ in items
              if name not in declared]
    for name, operands in items:
        parameters = declared.get(name, [])
        for place, number in enumerate(re.findall(r"\d+", operands)):
            if int(number) > len(parameters):
                faults.append(f"{name} has no parameter {number}")
            # Only what keeps a pointer may be a number: a descriptor.
            elif not place and re.fullmatch(r"(unsigned )?(int|long)|s?size_t",
                                            parameters[int(number) - 1]):
                faults.append(f"parameter {number} of {name} is a number")
    print(*faults, f"{len(items)} models, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
