// The popped node is appended with its next link still in the source list.
#include <mutex>

class [[conf::owner]] Mailbox {
  struct [[conf::rep]] Letter {
    int code;
    Letter *next;
  };
  std::mutex mutex_;
  Letter *head_ = nullptr;
  Letter *tail_ = nullptr;

public:
  ~Mailbox() {
    while (Letter *l = head_) {
      head_ = l->next;
      delete l;
    }
  }
  void post(int code) {
    std::scoped_lock lock(mutex_);
    auto *l = new Letter{code, nullptr};
    (tail_ ? tail_->next : head_) = l;
    tail_ = l;
  }
  void forwardOne(Mailbox &to) {
    if (this == &to)
      return;
    std::scoped_lock lock(mutex_, to.mutex_);
    Letter *l = head_;
    if (!l)
      return;
    head_ = l->next;
    if (!head_)
      tail_ = nullptr;
    if (to.tail_)
      to.tail_->next = l; // LEAK
    else
      to.head_ = l; // LEAK
    to.tail_ = l; // LEAK
  }
};
