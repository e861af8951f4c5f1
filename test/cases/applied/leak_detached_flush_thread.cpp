// A journal starts a detached thread on a free function with a reference to its private buffer.
#include <cstdio>
#include <functional>
#include <string>
#include <thread>
#include <vector>

static void writeAll(std::vector<std::string>& lines) {
  for (const auto& l : lines) std::puts(l.c_str());
  lines.clear();
}

class [[conf::owner]] Journal {
public:
  void append(std::string line) { pending_.push_back(std::move(line)); }
  std::size_t backlog() const { return pending_.size(); }
  void flush() { writeAll(pending_); }
  void flushInBackground() {
    if (pending_.empty()) return;
    std::thread(writeAll, std::ref(pending_)).detach(); // LEAK
  }

private:
  std::vector<std::string> pending_;
};
