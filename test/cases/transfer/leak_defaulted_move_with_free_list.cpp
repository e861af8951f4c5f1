// The defaulted move takes the slab but copies the free-list pointer into it.
#include <cstddef>
#include <memory>

class [[conf::owner]] IdPool { // LEAK
  struct [[conf::rep]] Slot {
    Slot *nextFree = nullptr;
  };
  std::unique_ptr<Slot[]> slab_;
  Slot *free_ = nullptr; // LEAK

public:
  explicit IdPool(std::size_t count) : slab_(new Slot[count]) {
    for (std::size_t i = 0; i < count; ++i)
      release(i);
  }
  IdPool(IdPool &&) noexcept = default; // LEAK

  bool acquire(std::size_t &id) {
    if (!free_)
      return false;
    id = static_cast<std::size_t>(free_ - slab_.get());
    free_ = free_->nextFree;
    return true;
  }
  void release(std::size_t id) {
    slab_[id].nextFree = free_;
    free_ = &slab_[id];
  }
};

IdPool handOff(IdPool &pool) { return std::move(pool); }
