// A cache cuts a batch off its free list and gives it to another cache.
#include <cstddef>

class [[conf::owner]] BlockCache {
  struct [[conf::rep]] Block {
    Block *next;
    unsigned char bytes[248];
  };
  Block *free_ = nullptr;
  std::size_t count_ = 0;

public:
  BlockCache() = default;
  BlockCache(const BlockCache &) = delete;
  BlockCache &operator=(const BlockCache &) = delete;
  ~BlockCache() {
    while (Block *b = free_) {
      free_ = b->next;
      delete b;
    }
  }
  void reserve(std::size_t n) {
    for (; count_ < n; ++count_)
      free_ = new Block{free_, {}};
  }
  void donate(BlockCache &to, std::size_t n) {
    if (&to == this || n == 0 || n > count_)
      return;
    Block *first = free_;
    Block *last = first;
    for (std::size_t i = 1; i < n; ++i)
      last = last->next;
    free_ = last->next;
    count_ -= n;
    last->next = to.free_;
    to.free_ = first;
    to.count_ += n;
  }
};
