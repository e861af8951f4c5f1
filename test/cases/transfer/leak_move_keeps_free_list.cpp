// The move constructor takes the slab but leaves the source's free list in it.
#include <cstddef>
#include <memory>
#include <utility>

class [[conf::owner]] SlotPool {
  struct [[conf::rep]] Slot {
    Slot *nextFree = nullptr;
    int payload = 0;
  };
  std::unique_ptr<Slot[]> slab_;
  Slot *free_ = nullptr;

public:
  explicit SlotPool(std::size_t n) : slab_(new Slot[n]) {
    for (std::size_t i = 0; i < n; ++i)
      release(i);
  }
  SlotPool(SlotPool &&other) noexcept
      : slab_(std::move(other.slab_)), // LEAK
        free_(other.free_) {} // LEAK
  long acquire(int payload) {
    if (!free_)
      return -1;
    Slot *s = free_;
    free_ = s->nextFree;
    s->payload = payload;
    return s - slab_.get();
  }
  void release(std::size_t index) {
    slab_[index].nextFree = free_;
    free_ = &slab_[index];
  }
};
