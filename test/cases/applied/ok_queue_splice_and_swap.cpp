// Message queues move whole chains between owners, always leaving the source
// without them.
#include <list>
#include <string>
#include <utility>

class [[conf::owner]] Mailbox {
public:
  Mailbox() = default;
  Mailbox(const Mailbox &o) : dead_(o.dead_) {
    for (const Letter *l = o.head_; l; l = l->next)
      post(l->body);
  }
  Mailbox(Mailbox &&o) noexcept
      : head_(o.head_), tail_(o.tail_), dead_(std::move(o.dead_)) {
    o.head_ = nullptr;
    o.tail_ = nullptr;
  }
  Mailbox &operator=(Mailbox o) noexcept {
    swap(*this, o);
    return *this;
  }
  ~Mailbox() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  friend void swap(Mailbox &a, Mailbox &b) noexcept {
    using std::swap;
    swap(a.head_, b.head_);
    swap(a.tail_, b.tail_);
    a.dead_.swap(b.dead_);
  }
  void post(std::string body) {
    Letter *l = new Letter{std::move(body), nullptr};
    (tail_ ? tail_->next : head_) = l;
    tail_ = l;
  }
  void bounce(std::string body) { dead_.push_back(std::move(body)); }
  void splice(Mailbox &from);

private:
  struct [[conf::rep]] Letter {
    std::string body;
    Letter *next;
  };
  Letter *head_ = nullptr, *tail_ = nullptr;
  std::list<std::string> dead_;
};

void Mailbox::splice(Mailbox &from) {
  if (this == &from)
    return;
  dead_.splice(dead_.end(), from.dead_);
  if (!from.head_)
    return;
  if (tail_)
    tail_->next = from.head_;
  else
    head_ = from.head_;
  tail_ = from.tail_;
  from.head_ = from.tail_ = nullptr;
}
