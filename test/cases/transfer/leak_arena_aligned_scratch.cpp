// An arena pointer goes through std::align and comes back to the caller in a struct.
#include <cstddef>
#include <memory>

struct Scratch {
  void *address;
  std::size_t size;
};

class [[conf::owner]] FrameArena {
  std::unique_ptr<std::byte[]> storage_;
  std::size_t capacity_;
  std::size_t used_ = 0;

  void *bump(std::size_t size, std::size_t alignment) {
    void *next = storage_.get() + used_;
    std::size_t space = capacity_ - used_;
    void *aligned = std::align(alignment, size, next, space);
    if (aligned)
      used_ = capacity_ - space + size;
    return aligned;
  }

public:
  explicit FrameArena(std::size_t capacity)
      : storage_(new std::byte[capacity]), capacity_(capacity) {}
  void reset() { used_ = 0; }
  Scratch reserve(std::size_t size) {
    Scratch scratch{};
    scratch.address = bump(size, alignof(std::max_align_t));
    scratch.size = scratch.address ? size : 0;
    return scratch; // LEAK
  }
};
