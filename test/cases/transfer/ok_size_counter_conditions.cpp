// Size counters, not null tests, decide when head and tail are updated.
#include <cstddef>

class [[conf::owner]] PacketQueue {
  struct [[conf::rep]] Packet {
    unsigned seq;
    Packet *next;
  };
  Packet *head_ = nullptr;
  Packet *tail_ = nullptr;
  std::size_t size_ = 0;

  Packet *dequeue() {
    Packet *p = head_;
    head_ = p->next;
    if (--size_ == 0)
      tail_ = nullptr;
    p->next = nullptr;
    return p;
  }
  void enqueue(Packet *p) {
    if (size_++ == 0)
      head_ = p;
    else
      tail_->next = p;
    tail_ = p;
  }

public:
  PacketQueue() = default;
  PacketQueue(const PacketQueue &) = delete;
  PacketQueue &operator=(const PacketQueue &) = delete;
  ~PacketQueue() {
    while (size_ > 0)
      delete dequeue();
  }
  void send(unsigned seq) { enqueue(new Packet{seq, nullptr}); }
  void fillWindow(PacketQueue &inFlight, std::size_t window) {
    if (&inFlight == this)
      return;
    while (size_ > 0 && inFlight.size_ < window)
      inFlight.enqueue(dequeue());
  }
};
