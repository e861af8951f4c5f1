"""Usage: examples.py [--whole-files] PAGE COMPILER...

With --whole-files, each example is compiled alone and just as it is shown.
"""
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
    whole_files = page == "--whole-files"
    if whole_files:
        page, compiler = compiler[0], compiler[1:]
    text = Path(page).read_text()
    sources = [] if whole_files else [PRELUDE]
    for block in re.finditer(r"^```cpp\n(.*?)^```", text, re.M | re.S):
        line = text.count("\n", 0, block.start(1)) + 1
        if whole_files:
            sources.append(f"#line {line}\n{block[1]}")
        else:
            sources[0] += (f"namespace at{line} {{\n#line {line}\n"
                           f"{block[1]}}}\n")
    runs = [subprocess.run([*compiler, "-xc++", "-"], input=source,
                           capture_output=True, text=True)
            for source in sources]
    errors = "".join(run.stderr for run in runs)
    expected = {(str(number), check)
                for number, line in enumerate(text.splitlines(), 1)
                for check in re.findall(r"// warning: (\w+)", line)}
    # The examples leave out the bodies that do not matter.
    said = re.sub(r".*assumed not to leak, as its body.*", "", errors)
    seen = set(re.findall(r":(\d+):\d+: warning: .*\[confine-(\w+)\]", said))
    compiled = not any(run.returncode for run in runs)
    if compiled and expected and seen == expected:
        return 0
    print(errors, "missing:", sorted(expected - seen),
          "unexpected:", sorted(seen - expected))
    return 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
