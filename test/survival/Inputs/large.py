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
FIELDS = range(24)
if sys.argv[1] == "paths":
    print("class [[conf::owner]] Large { int n;",
          *(f"[[conf::rep]] int *p{i};" for i in FIELDS),
          "public: Large(Large &&) = delete; void run(Large &o) {",
          *(f"if (n & 1 << {i}) {{ p{i} = o.p{i}; o.p{i} = nullptr; }}"
            for i in FIELDS), "} };")
else:
    print("class [[conf::owner]] Large { int n; public:",
          f"int *run(int *p, int *q) {{ {BODIES[sys.argv[1]]} }} }};")
