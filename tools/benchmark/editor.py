"""How long an edit takes in confine-clangd, beside a heavy library."""
import statistics
import tempfile
import time
from pathlib import Path

from lsp import Editor
from measure import Build

TIME_GOAL = 2
EXTRA_SECONDS = 0.02
EDITS = 15
SOURCE = """
#include <boost/asio.hpp>
#include <string>

namespace net = boost::asio;

class [[conf::owner]] Session {
  net::ip::tcp::socket socket;
  net::steady_timer timer;
  std::string line;

public:
  explicit Session(net::io_context &loop) : socket(loop), timer(loop) {}
  void read() {
    net::async_read_until(socket, net::dynamic_buffer(line), '\\n',
                          [this](boost::system::error_code, size_t) {});
    timer.expires_after(std::chrono::seconds(NUMBER));
    timer.async_wait([this](boost::system::error_code) { socket.close(); });
  }
  std::string &buffer() { return line; }
};
"""


def edit(server: str, path: Path) -> tuple[float, int]:
    """The median time of an edit, and how many findings the last one gave."""
    editor = Editor(server, path)
    seconds = []
    for number in range(EDITS + 1):
        start = time.monotonic()
        diagnostics = editor.type(SOURCE.replace("NUMBER", str(number)))
        seconds.append(time.monotonic() - start)
    editor.close()
    return (statistics.median(seconds[1:]),
            sum(found["severity"] == 2 and "[confine-" in found["message"]
                for found in diagnostics))


def run(build: Build) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "session.cpp")
        path.write_text(SOURCE)
        Path(folder, "compile_flags.txt").write_text("-std=c++17\n")
        plain, _ = edit(build.clang.replace("clang++", "clangd"), path)
        checked, findings = edit(str(build.folder / "bin/confine-clangd"),
                                 path)
    print(f"an edit takes {checked * 1000:.0f} ms against {plain * 1000:.0f} "
          f"ms (goal: {TIME_GOAL} times plus {EXTRA_SECONDS * 1000:.0f} ms), "
          f"and shows {findings} of 1 leak")
    return findings == 1 and checked <= TIME_GOAL * plain + EXTRA_SECONDS
