// A hand-written splice nulls the source's head but forgets its tail, so two queues reach one node.
#include <cstddef>

class [[conf::owner]] SendQueue {
  struct [[conf::rep]] Segment {
    unsigned seq;
    Segment* next;
  };

public:
  SendQueue() = default;
  SendQueue(const SendQueue&) = delete;
  SendQueue& operator=(const SendQueue&) = delete;
  ~SendQueue() {
    while (Segment* s = head_) {
      head_ = s->next;
      delete s;
    }
  }

  void push(unsigned seq) {
    Segment* s = new Segment{seq, nullptr};
    (tail_ ? tail_->next : head_) = s;
    tail_ = s;
  }

  void takeOver(SendQueue& other) { // LEAK
    if (head_) return;
    head_ = other.head_; // LEAK
    tail_ = other.tail_; // LEAK
    other.head_ = nullptr;
  }

  unsigned lastSeq() const { return tail_ ? tail_->seq : 0; }

private:
  Segment* head_ = nullptr;
  Segment* tail_ = nullptr;
};

unsigned failover() {
  SendQueue a, b;
  a.push(1);
  b.takeOver(a); // LEAK
  return a.lastSeq();
}
