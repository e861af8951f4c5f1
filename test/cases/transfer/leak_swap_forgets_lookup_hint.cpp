// Swap exchanges the trees but not the hints, so each hint points into the other map.
#include <memory>

class [[conf::owner]] RegionMap {
  struct [[conf::rep]] Region {
    long base = 0;
    int flags = 0;
    std::unique_ptr<Region> left, right;
  };
  std::unique_ptr<Region> root_;
  Region *hint_ = nullptr;

public:
  void protect(long base, int flags) {
    if (!hint_ || hint_->base != base) {
      std::unique_ptr<Region> *link = &root_;
      while (*link && (*link)->base != base)
        link = base < (*link)->base ? &(*link)->left : &(*link)->right;
      if (!*link) {
        *link = std::make_unique<Region>();
        (*link)->base = base;
      }
      hint_ = link->get();
    }
    hint_->flags = flags;
  }
  RegionMap() = default;
  RegionMap(const RegionMap &) = delete;
  RegionMap &operator=(const RegionMap &) = delete;
  void swap(RegionMap &other) noexcept {
    root_.swap(other.root_); // LEAK
  }
};
