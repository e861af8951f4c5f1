// A container_of macro recovers a private timer record from its intrusive link and it is returned as a void* token.
#include <cstddef>
#include <cstdint>

struct list_head { list_head *next, *prev; };

#define CONTAINER_OF(ptr, type, member) \
  reinterpret_cast<type*>(reinterpret_cast<char*>(ptr) - offsetof(type, member))
#define LIST_FOR_EACH(pos, head) for (list_head* pos = (head)->next; pos != (head); pos = pos->next)

static inline void list_add(list_head* n, list_head* head) {
  n->next = head->next;
  n->prev = head;
  head->next->prev = n;
  head->next = n;
}

class [[conf::owner]] TimerWheel {
  struct Timer {
    std::uint32_t deadline;
    list_head link;
  };

public:
  TimerWheel() { active_.next = active_.prev = &active_; }
  TimerWheel(const TimerWheel&) = delete;
  TimerWheel& operator=(const TimerWheel&) = delete;

  bool arm(std::uint32_t deadline) {
    if (used_ == 16) return false;
    Timer& t = pool_[used_++];
    t.deadline = deadline;
    list_add(&t.link, &active_);
    return true;
  }

  void* firstExpired(std::uint32_t now) {
    LIST_FOR_EACH(pos, &active_) {
      Timer* t = CONTAINER_OF(pos, Timer, link);
      if (t->deadline <= now) return t; // LEAK
    }
    return nullptr;
  }

private:
  Timer pool_[16];
  unsigned used_ = 0;
  list_head active_;
};

bool tick(TimerWheel& w) { return w.arm(5) && w.firstExpired(9) != nullptr; }
