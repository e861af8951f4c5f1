// Results are formatted into static and thread_local scratch buffers, which
// hold copies only.
#include <cstdio>
#include <string>
#include <vector>

thread_local std::string t_lastError;

class [[conf::owner]] Path {
  std::vector<std::string> parts_;

public:
  void push(const char *part) { parts_.emplace_back(part); }
  const char *c_str() const {
    thread_local std::string scratch;
    scratch.clear();
    for (const auto &p : parts_)
      scratch.append("/").append(p.data(), p.size());
    return scratch.c_str();
  }
  const char *leaf() const {
    static char buf[64];
    std::snprintf(buf, sizeof buf, "%s",
                  parts_.empty() ? "" : parts_.back().c_str());
    return buf;
  }
  bool pop() {
    if (parts_.empty())
      return false;
    if (parts_.back() == "..") {
      t_lastError = parts_.back().c_str();
      return false;
    }
    parts_.pop_back();
    return true;
  }
};
