// Module functions take and return extents while one free list gives its chain
// to another.
#include <cstddef>
struct [[conf::rep]] Extent {
  std::size_t start;
  std::size_t length;
  Extent *next;
};

[[conf::module]] inline Extent *lastOf(Extent *chain) noexcept {
  while (chain->next)
    chain = chain->next;
  return chain;
}

class [[conf::owner]] FreeExtents {
  Extent *head_ = nullptr;

public:
  FreeExtents() = default;
  FreeExtents(const FreeExtents &) = delete;
  FreeExtents &operator=(const FreeExtents &) = delete;
  ~FreeExtents() {
    while (Extent *e = head_) {
      head_ = e->next;
      delete e;
    }
  }
  [[conf::module]] Extent *detachAll() noexcept {
    Extent *chain = head_;
    head_ = nullptr;
    return chain;
  }
  [[conf::module]] void attach(Extent *chain) noexcept {
    if (!chain)
      return;
    lastOf(chain)->next = head_;
    head_ = chain;
  }
  void release(std::size_t start, std::size_t length) {
    attach(new Extent{start, length, nullptr});
  }
  void absorb(FreeExtents &other) { attach(other.detachAll()); }
};

void retire(FreeExtents &global, FreeExtents &local) { global.absorb(local); }
