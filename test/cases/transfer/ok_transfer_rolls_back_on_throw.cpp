// A segment is unlinked before a call that may throw, and the handler puts it
// back.
#include <cstddef>
class Quota {
public:
  virtual ~Quota() = default;
  virtual void charge(std::size_t bytes) = 0;
};

class [[conf::owner]] SendQueue {
  struct [[conf::rep]] Segment {
    Segment *next;
    std::size_t bytes;
  };
  Segment *head_ = nullptr;
  Quota &quota_;

public:
  explicit SendQueue(Quota &quota) : quota_(quota) {}
  SendQueue(const SendQueue &) = delete;
  ~SendQueue() {
    while (Segment *s = head_) {
      head_ = s->next;
      delete s;
    }
  }
  void add(std::size_t bytes) { head_ = new Segment{head_, bytes}; }
  void takeAll(SendQueue &source) {
    if (&source == this)
      return;
    while (Segment *s = source.head_) {
      source.head_ = s->next;
      s->next = nullptr;
      try {
        quota_.charge(s->bytes);
      } catch (...) {
        s->next = source.head_;
        source.head_ = s;
        throw;
      }
      s->next = head_;
      head_ = s;
    }
  }
};
