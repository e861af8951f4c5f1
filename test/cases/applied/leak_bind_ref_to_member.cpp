// A std::bind result that holds std::ref of a private deque is returned as a callback.
#include <deque>
#include <functional>
#include <string>

namespace {
void appendLine(std::deque<std::string>& lines, const std::string& text) {
  lines.push_back(text);
  if (lines.size() > 500) lines.pop_front();
}
}  // namespace

class [[conf::owner]] Console {
public:
  using Sink = std::function<void(const std::string&)>;

  void print(const std::string& text) { appendLine(scrollback_, text); }

  std::function<void()> clearAction() { return std::bind(&Console::clear, this); }

  Sink logSink() {
    using std::placeholders::_1;
    return std::bind(appendLine, std::ref(scrollback_), _1); // LEAK
  }

  void clear() { scrollback_.clear(); }

private:
  std::deque<std::string> scrollback_;
};

void wire(Console& c) {
  c.print("ready");
  c.logSink()("hello");
  c.clearAction()();
}
