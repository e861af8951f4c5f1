// A doubly linked list is cut in both directions and the back part returned.
#include <cstddef>
#include <utility>

class [[conf::owner]] Route {
  struct [[conf::rep]] Stop {
    int code;
    Stop *prev;
    Stop *next;
  };
  Stop *head_ = nullptr;
  Stop *tail_ = nullptr;
  std::size_t size_ = 0;

public:
  Route() = default;
  Route(Route &&o) noexcept
      : head_(std::exchange(o.head_, nullptr)),
        tail_(std::exchange(o.tail_, nullptr)),
        size_(std::exchange(o.size_, 0)) {}
  ~Route() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  void add(int code) {
    Stop *s = new Stop{code, tail_, nullptr};
    (tail_ ? tail_->next : head_) = s;
    tail_ = s;
    ++size_;
  }
  Route splitOff(std::size_t at) {
    if (at == 0)
      return std::move(*this);
    Route rest;
    if (at >= size_)
      return rest;
    Stop *cut = head_;
    for (std::size_t i = 0; i < at; ++i)
      cut = cut->next;
    rest.head_ = cut;
    rest.tail_ = tail_;
    rest.size_ = size_ - at;
    tail_ = cut->prev;
    tail_->next = nullptr;
    cut->prev = nullptr;
    size_ = at;
    return rest;
  }
};
