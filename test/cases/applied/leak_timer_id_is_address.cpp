// A timer id is the address of the rep node cast to an integer.
#include <cstdint>
#include <list>

enum class TimerId : std::uintptr_t {};

class [[conf::owner]] TimerQueue {
  struct [[conf::rep]] Timer {
    std::uint64_t deadline;
    int event;
  };

public:
  TimerId schedule(std::uint64_t deadline, int event) {
    timers_.push_back(Timer{deadline, event});
    auto raw = reinterpret_cast<std::uintptr_t>(&timers_.back());
    return static_cast<TimerId>(raw); // LEAK
  }

  int poll(std::uint64_t now) {
    for (auto it = timers_.begin(); it != timers_.end(); ++it) {
      if (it->deadline <= now) {
        int event = it->event;
        timers_.erase(it);
        return event;
      }
    }
    return -1;
  }

private:
  std::list<Timer> timers_;
};
