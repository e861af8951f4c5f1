// Two circular lists kept by their last node are joined by swapping links.
#include <utility>

class [[conf::owner]] WaitRing {
  struct [[conf::rep]] Waiter {
    int token;
    Waiter *next;
  };
  Waiter *last_ = nullptr;

public:
  WaitRing() = default;
  WaitRing(const WaitRing &) = delete;
  WaitRing &operator=(const WaitRing &) = delete;
  ~WaitRing() {
    if (!last_)
      return;
    Waiter *w = std::exchange(last_->next, nullptr);
    while (w)
      delete std::exchange(w, w->next);
  }
  void wait(int token) {
    auto *w = new Waiter{token, nullptr};
    w->next = last_ ? last_->next : w;
    if (last_)
      last_->next = w;
    last_ = w;
  }
  void requeueFrom(WaitRing &other) {
    if (this == &other || !other.last_)
      return;
    if (last_)
      std::swap(last_->next, other.last_->next);
    last_ = other.last_;
    other.last_ = nullptr;
  }
};
