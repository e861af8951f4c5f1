"""Usage: layering.py ROOT

Checks that folders include only downward, that no files of a folder depend on
each other in a circle, and that the calculus and its analysis know no Clang.
"""
import re
import sys
from pathlib import Path

CLANG = "Clang"
# What each folder may use, along with all that those may. The files directly
# in Analysis and in Lower are open to their sub-folders.
USES: dict[str, list[str]] = {
    "Core": [],
    "Semantics": ["Core"],
    "Analysis/PointsTo": ["Core"],
    "Analysis/Ownership": ["Analysis/PointsTo"],
    "Analysis/Rules": ["Analysis/Ownership"],
    "Analysis/Risk": ["Analysis/Rules"],
    "Analysis/Explain": ["Analysis/Rules"],
    "Analysis": ["Analysis/Risk", "Analysis/Explain"],
    "Lower/Annotations": [CLANG],
    "Lower/Library": [CLANG],
    "Lower/Decls": ["Lower/Annotations", "Lower/Library", "Core"],
    "Lower/Code": ["Lower/Decls"],
    "Lower": ["Lower/Code"],
    "Report": ["Analysis"],
    "Driver": ["Semantics", "Lower", "Report"],
    "Project": ["Driver"],
    "Infer": ["Project"],
    "Compare": ["Infer"],
    "plugin": ["Compare"],
    "tools/confine": ["Compare"],
}
INCLUDE = re.compile(r'^#\s*include ["<](.+?)[">]', re.M)
Graph = dict[str, set[str]]


def reach(graph: Graph, start: str) -> set[str]:
    found, pending = {start}, [start]
    while pending:
        new = graph.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found


def component(file: str) -> str:
    """Names a header and its source alike: `Core/Link`."""
    return re.sub(r"^(lib|include/confine)/|\.(h|cpp)$", "", file)


def folder(file: str) -> str:
    return CLANG if file == CLANG else component(file).rpartition("/")[0]


def read_includes(root: Path) -> Graph:
    files = {file for top in ("include", "lib", "plugin", "tools/confine")
             for file in (root / top).rglob("*")
             if file.suffix in (".h", ".cpp")}
    graph: Graph = {}
    for file in files:
        used = graph[str(file.relative_to(root))] = set()
        for name in INCLUDE.findall(file.read_text()):
            if name.startswith("clang"):
                used.add(CLANG)
            for base in (*file.parents, root / "include"):
                if (target := (base / name).resolve()) in files:
                    used.add(str(target.relative_to(root)))
                    break
    return graph


def upward_includes(includes: Graph) -> list[str]:
    layers = {name: set(below) for name, below in USES.items()}
    faults = []
    for file in sorted(includes):
        home = folder(file)
        if home and home not in USES:
            faults.append(f"{file}: its folder has no place among the layers")
            continue
        allowed = reach(layers, home) | {"", home.partition("/")[0]}
        faults += [f"{file}: must not reach {used}"
                   for used in sorted(reach(includes, file))
                   if folder(used) not in allowed]
    return faults


def cycles(includes: Graph) -> list[str]:
    parts: Graph = {}
    for file, used in includes.items():
        parts.setdefault(component(file), set()).update(
            set(map(component, used)) - {component(file)})
    below = {part: reach(parts, part) for part in parts}
    circles = {tuple(sorted(other for other in below[part]
                            if part in below.get(other, ())))
               for part in parts}
    return ["cycle: " + " ".join(circle) for circle in sorted(circles)
            if len(circle) > 1]


def main(root: str) -> int:
    includes = read_includes(Path(root).resolve())
    faults = upward_includes(includes) + cycles(includes)
    print(*faults, f"{len(includes)} files, {len(faults)} faults", sep="\n")
    return 1 if faults or not includes else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
