"""Programs that can be made as large as one likes in one direction."""
from collections.abc import Callable

NODE = "struct [[conf::rep]] Node { Node *next; Node *prev; int n; };\n"


def owner(members: str, name: str = "List") -> str:
    return (f"class [[conf::owner]] {name} {{\n Node *head; Node *tail;\n"
            f" int count;\npublic:\n {name}({name} &&) = delete;\n"
            f"{members}}};\n")


def repeat(count: int, text: Callable[[int], str]) -> str:
    return "".join(text(i) + "\n" for i in range(count))


def push(i: int) -> str:
    return (f"void push{i}() {{ Node *n = new Node; n->next = head; "
            f"head = n; }}")


def methods(count: int) -> str:
    return NODE + owner(repeat(count, push))


def statements(count: int) -> str:
    kinds = ["Node *n{i} = new Node;", "n{j}->next = head;",
             "if (count > {i}) head = n{j}; else tail = p;",
             "for (p = head; p; p = p->next) ++count;", "p = n{j}->next;"]
    body = repeat(count, lambda i: kinds[i % 5].format(i=i, j=i - i % 5))
    return NODE + owner(f"void run() {{ Node *p = head;\n{body}}}\n")


def owners(count: int) -> str:
    return NODE + repeat(count, lambda i: owner(push(0), f"List{i}"))


def calls(count: int, last: str) -> str:
    steps = repeat(count, lambda i: (
        f"Node *step{i}(Node *n) {{ if (!n) return tail; head = n; return "
        + (f"step{i + 1}(n->next)" if i + 1 < count else last) + "; }"))
    return NODE + owner(f"void run() {{ step0(head); }}\nprivate:\n{steps}")


def instantiations(count: int) -> str:
    return (NODE + "template <int N> " + owner(push(0)) +
            repeat(count, lambda i: f"template class List<{i}>;"))


def expression(count: int) -> str:
    return NODE + owner("int sum() { return " +
                        " + ".join(["head->n"] * count) + "; }\n")


def else_ifs(count: int) -> str:
    chain = repeat(count, lambda i: f"if (count == {i}) head = tail; else")
    return NODE + owner(f"void pick() {{\n{chain};\n}}\n")


def linked_nodes(links: list[list[int]]) -> str:
    """Class `i` has a pointer field for each class in `links[i]`. The owner
    builds the graph, rewires it, and walks it by mutual recursion."""
    def fields(i: int, text: str) -> str:
        return "".join(text.format(i=i, k=k, to=to) + "\n"
                       for k, to in enumerate(links[i]))

    count = len(links)
    classes = repeat(count, lambda i: f"struct Node{i};") + repeat(
        count, lambda i: (f"struct [[conf::rep]] Node{i} {{\n" +
                          fields(i, "Node{to} *link{k};") + "};"))
    interface = repeat(count, lambda i: fields(i, (
        "void grow{i}_{k}() {{ last{i}->link{k} = new Node{to}(); }}\n"
        "void follow{i}_{k}() {{ last{to} = last{i}->link{k}; }}")))
    inside = repeat(count, lambda i: (
        f"Node{i} *last{i};\nvoid visit(Node{i} *n) {{\nif (!n) return;\n"
        f"last{i} = n;\n" + fields(i, "visit(n->link{k});") + "}"))
    return NODE + classes + owner(
        f"void walk() {{ visit(last0); }}\n{interface}private:\n{inside}")


def node_classes(count: int) -> str:
    """Each class points at its two neighbours in a ring, and at the first."""
    return linked_nodes([[(i + 1) % count, (i - 1) % count, 0]
                         for i in range(count)])


def pointer_fields(count: int) -> str:
    """Each of three classes has that many pointers at the three."""
    return linked_nodes([[k % 3 for k in range(count)]] * 3)


# What grows, its program, and its largest size.
SHAPES: dict[str, tuple[Callable[[int], str], int]] = {
    "methods": (methods, 10_000),
    "statements": (statements, 50_000),
    "owners": (owners, 5_000),
    "call-chain": (lambda count: calls(count, "n"), 10_000),
    "recursive-cycle": (lambda count: calls(count, "step0(n)"), 5_000),
    "instantiations": (instantiations, 5_000),
    "terms": (expression, 10_000),
    "else-ifs": (else_ifs, 2_000),
    "node-classes": (node_classes, 200),
    "pointer-fields": (pointer_fields, 200),
}
