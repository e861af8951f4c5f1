// An object pool constructs client-typed values in a union with its free list
// and hands out pointers to single elements.
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <utility>

template <typename T, std::size_t N> class [[conf::owner]] SlotMap {
  struct Slot {
    Slot() : nextFree(nullptr) {}
    ~Slot() {
      if (live)
        value.~T();
    }
    union {
      Slot *nextFree;
      T value;
    };
    bool live = false;
  };

public:
  SlotMap() {
    for (Slot &s : slots_)
      s.nextFree = std::exchange(free_, &s);
  }
  SlotMap(const SlotMap &) = delete;
  SlotMap &operator=(const SlotMap &) = delete;

  template <typename... Args>
  std::pair<std::uint32_t, T *> Create(Args &&...args) {
    Slot *s = free_;
    if (!s)
      return {0, nullptr};
    free_ = s->nextFree;
    T *made = ::new (static_cast<void *>(std::addressof(s->value)))
        T(std::forward<Args>(args)...);
    s->live = true;
    return {static_cast<std::uint32_t>(s - slots_), made};
  }

  T *Find(std::uint32_t id) {
    return id < N && slots_[id].live ? &slots_[id].value : nullptr;
  }

  void Destroy(std::uint32_t id) {
    Slot &s = slots_[id];
    std::destroy_at(&s.value);
    s.live = false;
    s.nextFree = std::exchange(free_, &s);
  }

private:
  Slot slots_[N];
  Slot *free_ = nullptr;
};

struct Actor {
  explicit Actor(const char *n) : name(n) {}
  std::string name;
};

bool Spawn() {
  SlotMap<Actor, 16> actors;
  auto [id, actor] = actors.Create("orc");
  bool same = actors.Find(id) == actor;
  actors.Destroy(id);
  return same;
}
