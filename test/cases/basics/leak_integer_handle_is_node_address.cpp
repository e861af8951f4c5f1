// The integer handle that identifies a timer is the address of its node.
#include <cstdint>
#include <memory>
#include <utility>

struct [[conf::rep]] Timer {
  int deadline;
  std::unique_ptr<Timer> next;
};

class [[conf::owner]] Schedule {
public:
  void add(int deadline) { head_.reset(new Timer{deadline, std::move(head_)}); }
  int due(int now) const {
    int count = 0;
    for (const Timer* timer = head_.get(); timer; timer = timer->next.get())
      count += timer->deadline <= now;
    return count;
  }
  std::uintptr_t newestDeadline() const { return static_cast<std::uintptr_t>(head_->deadline); }
  std::uintptr_t newestHandle() { // LEAK
    std::uintptr_t handle = reinterpret_cast<std::uintptr_t>(head_.get()); // LEAK
    return handle; // LEAK
  }

private:
  std::unique_ptr<Timer> head_;
};
