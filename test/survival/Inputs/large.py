"""Usage: large.py KIND. Prints an owner with one very large method."""
import sys

SIZE = 10_000
BODIES = {
    "terms": "n = " + " + ".join(["*p"] * SIZE) + "; return &n;",
    "else-ifs": "".join(f"if (n == {i}) p = q; else\n" for i in range(1000)) +
                "p = &n; return p;",
    "nested": "if (n) " * 400 + "p = q; return q;",
    "tangled": "".join(f"static int *g{i}; if (n) q = g{i}; p = q;\n"
                       for i in range(SIZE)) + "return p;",
}
print("class [[conf::owner]] Large { int n; public:",
      f"int *run(int *p, int *q) {{ {BODIES[sys.argv[1]]} }} }};")
