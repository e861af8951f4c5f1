// An intrusive queue links waiters that clients own, so it may return and share
// them.
#include <cstddef>
struct Waiter {
  Waiter *next = nullptr;
  virtual ~Waiter() = default;
  virtual void wake(Waiter *successor) = 0;
};

class [[conf::owner]] WaitQueue {
  Waiter *head_ = nullptr;
  Waiter *tail_ = nullptr;
  Waiter *lastWoken_ = nullptr;

public:
  void enqueue(Waiter &waiter) {
    waiter.next = nullptr;
    (tail_ ? tail_->next : head_) = &waiter;
    tail_ = &waiter;
  }
  Waiter *dequeue() {
    Waiter *waiter = head_;
    if (waiter && !(head_ = waiter->next))
      tail_ = nullptr;
    return waiter;
  }
  void wakeOneAndRequeue(WaitQueue &target) {
    if (Waiter *waiter = dequeue()) {
      lastWoken_ = target.lastWoken_ = waiter;
      waiter->wake(head_);
    }
    while (Waiter *waiter = dequeue())
      target.enqueue(*waiter);
  }
  Waiter *lastWoken() const { return lastWoken_; }
};
