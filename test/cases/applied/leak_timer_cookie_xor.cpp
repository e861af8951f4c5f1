// A timer cookie is the node's address cast to an integer and xored with a constant.
#include <cstdint>
#include <list>

class [[conf::owner]] Timers {
  struct Timer {
    long due;
    int event;
  };
  std::list<Timer> pending_;
  long now_ = 0;
  static std::uintptr_t encode(Timer *t) {
    return reinterpret_cast<std::uintptr_t>(t) ^ 0x5a5a5a5aU;
  }

public:
  using Cookie = std::uintptr_t;
  Cookie schedule(long delay, int event) {
    pending_.push_back({now_ + delay, event});
    const Cookie cookie = encode(&pending_.back());
    return cookie; // LEAK
  }
  int advance(long ticks) {
    now_ += ticks;
    int fired = 0;
    for (auto it = pending_.begin(); it != pending_.end();) {
      if (it->due <= now_) {
        it = pending_.erase(it);
        ++fired;
      } else {
        ++it;
      }
    }
    return fired;
  }
};
