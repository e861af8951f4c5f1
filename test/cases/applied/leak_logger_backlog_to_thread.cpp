// A logger gives a detached thread a reference to its private backlog.
#include <cstdio>
#include <deque>
#include <functional>
#include <sstream>
#include <string>
#include <thread>

enum class Level { Debug, Info, Error };

inline void drain(std::deque<std::string> &lines) {
  while (!lines.empty()) {
    std::puts(lines.front().c_str());
    lines.pop_front();
  }
}

class [[conf::owner]] AsyncLogger {
public:
  explicit AsyncLogger(std::string name) : name_(std::move(name)) {}
  AsyncLogger(const AsyncLogger &) = delete;
  AsyncLogger &operator=(const AsyncLogger &) = delete;
  ~AsyncLogger() { flush(); }

  AsyncLogger &threshold(Level l) {
    min_ = l;
    return *this;
  }
  void log(Level l, const std::string &message);
  void flush() { drain(backlog_); }
  void flushInBackground();
  std::size_t pending() const { return backlog_.size(); }

private:
  std::string format(Level l, const std::string &message) const;
  std::string name_;
  Level min_ = Level::Info;
  std::deque<std::string> backlog_;
};

std::string AsyncLogger::format(Level l, const std::string &message) const {
  std::ostringstream os;
  os << '[' << name_ << ':' << static_cast<int>(l) << "] " << message;
  return os.str();
}

void AsyncLogger::log(Level l, const std::string &message) {
  if (l >= min_) backlog_.push_back(format(l, message));
}

void AsyncLogger::flushInBackground() {
  std::thread(drain, std::ref(backlog_)).detach(); // LEAK
}
