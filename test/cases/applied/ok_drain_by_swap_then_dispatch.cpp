// Pending events are swapped into a local under a lock before client code sees
// them.
#include <functional>
#include <mutex>
#include <string>
#include <vector>

struct Event {
  int kind;
  std::string payload;
};

class [[conf::owner]] Mailbox {
  std::mutex mutex_;
  std::vector<Event> pending_;

public:
  void post(Event e) {
    std::scoped_lock hold(mutex_);
    pending_.push_back(std::move(e));
  }
  void dispatch(const std::function<void(Event &)> &handle) {
    std::vector<Event> batch;
    {
      std::scoped_lock hold(mutex_);
      batch.swap(pending_);
    }
    for (Event &e : batch)
      handle(e);
  }
  void drainInto(std::vector<Event> &out) {
    std::scoped_lock hold(mutex_);
    out.clear();
    std::swap(out, pending_);
  }
};
