// A queue takes another's whole chain and clears its head and tail.
#include <string>
#include <utility>

class [[conf::owner]] Outbox {
  struct [[conf::rep]] Message {
    std::string body;
    Message *next;
  };
  Message *head_ = nullptr;
  Message *tail_ = nullptr;

public:
  Outbox() = default;
  Outbox(const Outbox &) = delete;
  Outbox &operator=(const Outbox &) = delete;
  ~Outbox() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  void post(std::string body) {
    auto *m = new Message{std::move(body), nullptr};
    (tail_ ? tail_->next : head_) = m;
    tail_ = m;
  }
  void append(Outbox &other) {
    if (this == &other || !other.head_)
      return;
    if (tail_)
      tail_->next = other.head_;
    else
      head_ = other.head_;
    tail_ = other.tail_;
    other.head_ = other.tail_ = nullptr;
  }
};

void retry(Outbox &pending, Outbox &failed) { pending.append(failed); }
