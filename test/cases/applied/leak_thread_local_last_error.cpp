// A database handle publishes its error text through a thread_local C-style pointer.
#include <cstdio>
#include <string>

namespace db {
thread_local const char* last_error = "";

class [[conf::owner]] Connection {
public:
  bool open(const std::string& path) {
    if (path.empty()) {
      last_error = "empty path";
      return false;
    }
    path_ = path;
    return true;
  }
  bool exec(const std::string& sql) {
    if (!sql.empty() && sql.back() == ';') return true;
    std::snprintf(message_, sizeof message_, "%s: unterminated statement", path_.c_str());
    last_error = message_; // LEAK
    return false;
  }

private:
  std::string path_;
  char message_[128] = {};
};
}  // namespace db
