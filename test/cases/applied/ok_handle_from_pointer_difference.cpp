// Handles are an index computed by pointer subtraction plus a generation count.
#include <cstdint>
#include <optional>
#include <string>

class [[conf::owner]] TextureTable {
  struct Slot {
    std::string path;
    std::uint16_t generation = 0;
    bool used = false;
  };
  Slot slots_[64];
  std::uint32_t handleOf(const Slot *s) const {
    return std::uint32_t(s - slots_) << 16 | s->generation;
  }
  Slot *resolve(std::uint32_t h) {
    Slot *s = slots_ + (h >> 16) % 64;
    return s->used && s->generation == (h & 0xffff) ? s : nullptr;
  }

public:
  void *open(const std::string &path) {
    for (Slot &s : slots_) {
      if (s.used)
        continue;
      s.used = true;
      s.path = path;
      ++s.generation;
      return reinterpret_cast<void *>(std::uintptr_t(handleOf(&s)));
    }
    return nullptr;
  }
  std::optional<std::string> path(void *cookie) {
    if (Slot *s =
            resolve(std::uint32_t(reinterpret_cast<std::uintptr_t>(cookie))))
      return s->path;
    return std::nullopt;
  }
};
