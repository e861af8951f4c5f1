// A getter takes the lock and returns a const reference, which is read after the lock is gone.
#include <mutex>
#include <string>
#include <utility>

class [[conf::owner]] Noticeboard {
public:
  void post(std::string notice) {
    std::lock_guard<std::mutex> lock(mutex_);
    notice_ = std::move(notice);
    ++revision_;
  }

  int revision() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return revision_;
  }

  const std::string& notice() const {  // LEAK
    std::lock_guard<std::mutex> lock(mutex_);
    return notice_;  // LEAK
  }

private:
  mutable std::mutex mutex_;
  std::string notice_;
  int revision_ = 0;
};
