// The returned cancel function captures a pointer to a timer inside the wheel.
#include <array>
#include <functional>
#include <list>

class [[conf::owner]] TimerWheel {
  struct [[conf::rep]] Timer {
    int id;
    bool cancelled;
  };
  std::array<std::list<Timer>, 64> slots_;
  unsigned now_ = 0;

  Timer &place(unsigned delay, int id) {
    auto &slot = slots_[(now_ + delay) % slots_.size()];
    slot.push_back(Timer{id, false});
    return slot.back();
  }

public:
  struct Ticket {
    int id;
    std::function<void()> cancel;
  };

  Ticket schedule(unsigned delay, int id) {
    Ticket ticket{id, nullptr};
    bool *flag = &place(delay, id).cancelled;
    ticket.cancel = [flag] { *flag = true; }; // LEAK
    return ticket; // LEAK
  }
  int tick() {
    int fired = 0;
    auto &slot = slots_[++now_ % slots_.size()];
    for (const Timer &timer : slot)
      fired += !timer.cancelled;
    slot.clear();
    return fired;
  }
};
