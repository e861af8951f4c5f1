// Move assignment nulls the source's head but leaves its tail on the moved chain.
#include <utility>

class [[conf::owner]] EventQueue {
  struct [[conf::rep]] Event {
    Event *next;
    int code;
  };
  Event *head_ = nullptr;
  Event *tail_ = nullptr;

public:
  EventQueue() = default;
  ~EventQueue() { clear(); }
  EventQueue &operator=(EventQueue &&other) noexcept {
    if (this == &other)
      return *this;
    clear();
    head_ = std::exchange(other.head_, nullptr); // LEAK
    tail_ = other.tail_; // LEAK
    return *this;
  }
  void clear() noexcept {
    while (head_)
      delete std::exchange(head_, head_->next);
    tail_ = nullptr;
  }
  void push(int code) {
    Event *event = new Event{nullptr, code};
    if (tail_)
      tail_->next = event;
    else
      head_ = event;
    tail_ = event;
  }
};
