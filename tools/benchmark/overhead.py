"""What the plugin adds to `clang++ -fsyntax-only` on googletest."""
from measure import GOOGLETEST, GOOGLETEST_FLAGS, Build, instructions, usage

# File, options, and the goal in per cent.
INPUTS: list[tuple[str, list[str], int]] = [
    ("gtest-port.cc", [], 1),
    ("gtest.cc", ["owner=testing::TestResult"], 3),
    ("gtest-all.cc", ["owner=*"], 15),
]
MEMORY_GOAL = 15


def run(build: Build) -> bool:
    met = True
    for name, options, goal in INPUTS:
        arguments = [*GOOGLETEST_FLAGS, str(GOOGLETEST / "src" / name)]
        plain = build.command(arguments, None)
        checked = build.command(arguments, options)
        work = 100 * (instructions(checked) / instructions(plain) - 1)
        memory = 100 * (usage(checked).peak_kilobytes /
                        usage(plain).peak_kilobytes - 1)
        print(f"{name:14} {' '.join(options):26} instructions {work:+5.1f}% "
              f"(goal {goal}%), peak memory {memory:+5.1f}%", flush=True)
        met &= work <= goal and memory <= MEMORY_GOAL
    return met
