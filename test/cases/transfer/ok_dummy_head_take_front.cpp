// The first node after a heap dummy head moves, and the tail falls back to it.
class [[conf::owner]] EventQueue {
  struct [[conf::rep]] Event {
    int code = 0;
    Event *next = nullptr;
  };
  Event *dummy_ = new Event;
  Event *tail_ = dummy_;

public:
  EventQueue() = default;
  EventQueue(const EventQueue &) = delete;
  EventQueue &operator=(const EventQueue &) = delete;
  ~EventQueue() {
    while (Event *e = dummy_) {
      dummy_ = e->next;
      delete e;
    }
  }
  void raise(int code) {
    tail_->next = new Event{code, nullptr};
    tail_ = tail_->next;
  }
  bool forwardOne(EventQueue &to) {
    Event *e = dummy_->next;
    if (!e)
      return false;
    dummy_->next = e->next;
    if (tail_ == e)
      tail_ = dummy_;
    e->next = nullptr;
    to.tail_->next = e;
    to.tail_ = e;
    return true;
  }
};
