// A store contains another owner and uses a local guard holding references to
// its rep for rollback.
#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

template <class F> class ScopeFail {
public:
  explicit ScopeFail(F f) : f_(std::move(f)) {}
  ScopeFail(const ScopeFail &) = delete;
  ~ScopeFail() {
    if (armed_)
      f_();
  }
  void dismiss() { armed_ = false; }

private:
  F f_;
  bool armed_ = true;
};

class [[conf::owner]] AuditLog {
public:
  void note(const std::string &s) { lines_.push_back(s); }
  std::vector<std::string> lines() const { return lines_; }

private:
  std::vector<std::string> lines_;
};

class [[conf::owner]] Inventory {
public:
  void take(const std::string &sku, int n) {
    auto it = stock_.try_emplace(sku, 0).first;
    int &count = it->second;
    count -= n;
    ScopeFail undo([&count, n] { count += n; });
    if (count < 0)
      throw std::runtime_error(it->first.c_str());
    log_.note(it->first);
    undo.dismiss();
  }
  std::vector<std::string> audit() const { return log_.lines(); }

private:
  std::map<std::string, int> stock_;
  AuditLog log_;
};
