// A logger writes through C and stream functions, shares a client sink and
// moves its history out.
#include <cstdio>
#include <memory>
#include <ostream>
#include <string>
#include <vector>

struct Sink {
  virtual ~Sink() = default;
  virtual void write(std::string line) = 0;
};
struct Tags {
  std::vector<std::string> values;
};

class [[conf::owner]] Logger {
public:
  Logger(std::string name, std::shared_ptr<Sink> sink)
      : name_(std::move(name)), sink_(std::move(sink)) {}
  Logger &log(int level, const char *message);
  void dump(std::ostream &os) const;
  void dump(std::FILE *f) const;
  std::shared_ptr<Sink> sink() const { return sink_; }
  Tags &tags() { return tags_; }
  void restore(std::vector<std::string> &&lines) {
    history_ = std::move(lines);
  }
  std::vector<std::string> takeHistory() { return std::move(history_); }
  Logger child(const std::string &suffix) const {
    return Logger(name_ + '.' + suffix, sink_);
  }

private:
  const char *format(int level, const char *message) {
    std::snprintf(scratch_, sizeof scratch_, "%s <%d> %s", name_.c_str(), level,
                  message);
    return scratch_;
  }
  std::string name_;
  std::shared_ptr<Sink> sink_;
  [[conf::client]] Tags tags_;
  std::vector<std::string> history_;
  char scratch_[256] = {};
};

Logger &Logger::log(int level, const char *message) {
  history_.emplace_back(format(level, message));
  if (sink_)
    sink_->write(history_.back());
  return *this;
}

void Logger::dump(std::ostream &os) const {
  for (const std::string &line : history_)
    os << line << '\n';
}

void Logger::dump(std::FILE *f) const {
  for (const std::string &line : history_)
    std::fwrite(line.data(), 1, line.size(), f);
}
