// Two sorted timer lists are zipped together after the source gives up its
// head.
#include <cstdint>
#include <utility>
class [[conf::owner]] TimerList {
  struct [[conf::rep]] Timer {
    std::uint64_t due;
    void *context;
    Timer *next;
  };
  Timer *head_ = nullptr;

public:
  TimerList() = default;
  TimerList(const TimerList &) = delete;
  TimerList &operator=(const TimerList &) = delete;
  ~TimerList() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  void arm(std::uint64_t due, void *context) {
    Timer **link = &head_;
    while (*link && (*link)->due <= due)
      link = &(*link)->next;
    *link = new Timer{due, context, *link};
  }
  void merge(TimerList &other) noexcept {
    Timer *theirs = other.head_;
    other.head_ = nullptr;
    Timer *mine = head_;
    Timer **out = &head_;
    while (mine && theirs) {
      Timer *&earlier = theirs->due < mine->due ? theirs : mine;
      *out = earlier;
      out = &earlier->next;
      earlier = earlier->next;
    }
    *out = mine ? mine : theirs;
  }
  void expire(std::uint64_t now, void (*fire)(void *)) {
    while (head_ && head_->due <= now) {
      void *context = head_->context;
      delete std::exchange(head_, head_->next);
      fire(context);
    }
  }
};
