// A timer wheel uses the address of a private entry, cast to an integer, as the public handle.
#include <cstdint>
#include <list>

using TimerId = std::uintptr_t;

class [[conf::owner]] TimerQueue {
public:
  TimerId schedule(long deadline) {
    auto pos = timers_.begin();
    while (pos != timers_.end() && pos->deadline <= deadline) ++pos;
    Timer& t = *timers_.insert(pos, Timer{deadline});
    return toId(&t); // LEAK
  }
  int expire(long now) {
    int fired = 0;
    for (; !timers_.empty() && timers_.front().deadline <= now; ++fired) timers_.pop_front();
    return fired;
  }

private:
  struct Timer { long deadline; };
  static TimerId toId(Timer* t) { return reinterpret_cast<TimerId>(t); }
  std::list<Timer> timers_;
};
