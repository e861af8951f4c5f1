// An inherited public constructor keeps the caller's array as the marked rep of the owner.
#include <cstddef>
#include <cstdint>

class [[conf::owner]] Fifo {
public:
  Fifo(std::uint8_t* storage, std::size_t capacity) // LEAK
      : slots_(storage), capacity_(capacity) {} // LEAK
  Fifo(const Fifo&) = delete;
  Fifo& operator=(const Fifo&) = delete;

  bool put(std::uint8_t b) {
    if (count_ == capacity_) return false;
    slots_[(head_ + count_++) % capacity_] = b;
    return true;
  }

  int get() {
    if (count_ == 0) return -1;
    int b = slots_[head_];
    head_ = (head_ + 1) % capacity_;
    --count_;
    return b;
  }

private:
  [[conf::rep]] std::uint8_t* slots_;
  std::size_t capacity_, head_ = 0, count_ = 0;
};

class UartFifo : public Fifo {
public:
  using Fifo::Fifo; // LEAK
  void puts(const char* s) {
    while (*s) put(static_cast<std::uint8_t>(*s++));
  }
};

std::uint8_t g_dma[32];

int echo() {
  UartFifo f(g_dma, sizeof g_dma); // LEAK
  f.puts("ok");
  g_dma[0] = 0;
  return f.get();
}
