// A rep class inherits a link hook whose methods only connect nodes of the same
// list.
#include <cstddef>
struct Hook {
  Hook *prev = this;
  Hook *next = this;
  void linkBefore(Hook *position) noexcept {
    prev = position->prev;
    next = position;
    prev->next = this;
    position->prev = this;
  }
  void unlink() noexcept {
    prev->next = next;
    next->prev = prev;
    prev = next = this;
  }
};

class [[conf::owner]] ClockList {
  struct [[conf::rep]] Frame : Hook {
    long page = 0;
    bool referenced = true;
  };
  Hook ring_;

public:
  ClockList() = default;
  ClockList(const ClockList &) = delete;
  ClockList &operator=(const ClockList &) = delete;
  ~ClockList() {
    while (evict() >= 0) {
    }
  }
  void admit(long page) {
    Frame *frame = new Frame;
    frame->page = page;
    frame->linkBefore(&ring_);
  }
  long evict() {
    while (ring_.next != &ring_) {
      Frame *frame = static_cast<Frame *>(ring_.next);
      frame->unlink();
      if (!frame->referenced) {
        long page = frame->page;
        delete frame;
        return page;
      }
      frame->referenced = false;
      frame->linkBefore(&ring_);
    }
    return -1;
  }
};
