"""Usage: examples.py PAGE COMPILER..."""
import re
import subprocess
import sys
from pathlib import Path

PRELUDE = """#include <memory>
#include <mutex>
#include <string>
#include <utility>
#include <vector>
struct Observer;
"""


def main(page: str, *compiler: str) -> int:
    text = Path(page).read_text()
    source = PRELUDE
    for block in re.finditer(r"^```cpp\n(.*?)^```", text, re.M | re.S):
        line = text.count("\n", 0, block.start(1)) + 1
        source += f"namespace at{line} {{\n#line {line}\n{block[1]}}}\n"
    done = subprocess.run([*compiler, "-xc++", "-"], input=source,
                          capture_output=True, text=True)
    expected = {(str(number), check)
                for number, line in enumerate(text.splitlines(), 1)
                for check in re.findall(r"// warning: (\w+)", line)}
    # The examples leave out the bodies that do not matter.
    said = re.sub(r".*assumed not to leak, as its body.*", "", done.stderr)
    seen = set(re.findall(r":(\d+):\d+: warning: .*\[confine-(\w+)\]", said))
    if done.returncode == 0 and expected and seen == expected:
        return 0
    print(done.stderr, "missing:", sorted(expected - seen),
          "unexpected:", sorted(seen - expected))
    return 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
