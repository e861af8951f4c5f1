// A list behind a mutex returns its own iterators, so the caller's loop runs with no lock held.
#include <cstddef>
#include <list>
#include <mutex>
#include <string>
#include <utility>

struct GuestRange {
  std::list<std::string>::iterator begin() const { return first; }
  std::list<std::string>::iterator end() const { return last; }
  std::list<std::string>::iterator first;
  std::list<std::string>::iterator last;
};

class [[conf::owner]] WaitingList {
public:
  void join(std::string guest) {
    std::lock_guard<std::mutex> lock(mutex_);
    guests_.push_back(std::move(guest));
  }

  std::string next_up() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return guests_.front();
  }

  std::size_t size() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return guests_.size();
  }

  GuestRange guests() {  // LEAK
    std::lock_guard<std::mutex> lock(mutex_);
    return {guests_.begin(), guests_.end()};  // LEAK
  }

private:
  mutable std::mutex mutex_;
  std::list<std::string> guests_;
};
