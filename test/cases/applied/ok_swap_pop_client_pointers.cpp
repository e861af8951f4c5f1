// Swap-and-pop over rep slots returns and notifies only the client pointers
// kept in them.
#include <algorithm>
#include <utility>
#include <vector>

struct Sprite {
  virtual ~Sprite() = default;
  virtual void moved(std::size_t index) = 0;
  virtual void behind(Sprite *other) = 0;
};

class [[conf::owner]] Layer {
  struct Slot {
    Sprite *sprite;
    int z;
  };
  std::vector<Slot> slots_;

public:
  void add(Sprite &s, int z = 0) { slots_.push_back({&s, z}); }
  Sprite *remove(std::size_t i) {
    std::swap(slots_[i], slots_.back());
    Slot gone = slots_.back();
    slots_.pop_back();
    if (i < slots_.size())
      slots_[i].sprite->moved(i);
    return gone.sprite;
  }
  Sprite &top() {
    auto it = std::max_element(
        slots_.begin(), slots_.end(),
        [](const Slot &a, const Slot &b) { return a.z < b.z; });
    for (auto &[sprite, z] : slots_)
      if (z < it->z)
        sprite->behind(it->sprite);
    return *it->sprite;
  }
};
