// Splitting a queue cuts the link at the boundary and gives each half its own
// tail.
#include <cstddef>
class [[conf::owner]] RequestQueue {
  struct [[conf::rep]] Request {
    Request *next;
    long sector;
  };
  Request *head_ = nullptr;
  Request *tail_ = nullptr;
  std::size_t size_ = 0;

public:
  RequestQueue() = default;
  RequestQueue(RequestQueue &&other) noexcept
      : head_(other.head_), tail_(other.tail_), size_(other.size_) {
    other.head_ = other.tail_ = nullptr;
    other.size_ = 0;
  }
  ~RequestQueue() {
    while (Request *r = head_) {
      head_ = r->next;
      delete r;
    }
  }
  void push(long sector) {
    Request *r = new Request{nullptr, sector};
    if (tail_)
      tail_->next = r;
    else
      head_ = r;
    tail_ = r;
    ++size_;
  }
  RequestQueue splitAfter(std::size_t keep) {
    RequestQueue rest;
    if (keep == 0 || keep >= size_)
      return rest;
    Request *last = head_;
    for (std::size_t i = 1; i < keep; ++i)
      last = last->next;
    rest.head_ = last->next;
    rest.tail_ = tail_;
    rest.size_ = size_ - keep;
    last->next = nullptr;
    tail_ = last;
    size_ = keep;
    return rest;
  }
};
