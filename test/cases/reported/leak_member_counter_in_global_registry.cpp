// A constructor enrols the address of a private counter in a registry the whole program can read.
#include <map>
#include <string>
#include <utility>

class Dashboard {
public:
  static Dashboard& instance() {
    static Dashboard dashboard;
    return dashboard;
  }

  void enrol(const std::string& name, const long* counter) {
    counters_[name] = counter;  // LEAK
  }

  void withdraw(const std::string& name) { counters_.erase(name); }
  long read(const std::string& name) const { return *counters_.at(name); }

private:
  std::map<std::string, const long*> counters_;
};

class [[conf::owner]] Turnstile {
public:
  explicit Turnstile(std::string name) : name_(std::move(name)) {
    Dashboard::instance().enrol(name_, &entries_);  // LEAK
  }
  Turnstile(const Turnstile&) = delete;
  Turnstile& operator=(const Turnstile&) = delete;
  ~Turnstile() { Dashboard::instance().withdraw(name_); }

  void insert_coin() { unlocked_ = true; }

  bool push() {
    if (!unlocked_)
      return false;
    unlocked_ = false;
    ++entries_;
    return true;
  }

private:
  std::string name_;
  long entries_ = 0;
  bool unlocked_ = false;
};
