// An open-addressing map gives its elements to the client's hasher, functor and
// caller.
#include <functional>
#include <memory>
#include <string>
#include <utility>

template <class K, class V, class Hash = std::hash<K>>
class [[conf::owner]] FlatMap {
  struct Slot {
    bool used = false;
    K key{};
    V value{};
  };
  std::size_t capacity_ = 8, size_ = 0;
  std::unique_ptr<Slot[]> slots_ = std::make_unique<Slot[]>(8);
  Hash hash_;

  Slot *probe(const K &k) const {
    std::size_t i = hash_(k) % capacity_;
    while (slots_[i].used && !(slots_[i].key == k))
      i = (i + 1) % capacity_;
    return &slots_[i];
  }
  void rehash() {
    std::size_t n = std::exchange(capacity_, capacity_ * 2);
    auto old = std::exchange(slots_, std::make_unique<Slot[]>(capacity_));
    for (Slot *s = old.get(); s != old.get() + n; ++s) {
      if (!s->used)
        continue;
      Slot *to = probe(s->key);
      *to = std::move(*s);
    }
  }

public:
  std::pair<V *, bool> try_emplace(const K &k, V v) {
    if (size_ * 2 >= capacity_)
      rehash();
    Slot *s = probe(k);
    if (s->used)
      return {&s->value, false};
    *s = Slot{true, k, std::move(v)};
    ++size_;
    return {&s->value, true};
  }
  V *find(const K &k) {
    Slot *s = probe(k);
    return s->used ? &s->value : nullptr;
  }
  template <class F> void for_each(F &&f) {
    for (std::size_t i = 0; i < capacity_; ++i)
      if (slots_[i].used)
        f(slots_[i].key, slots_[i].value);
  }
};

int main() {
  FlatMap<std::string, int> m;
  m.try_emplace("a", 1);
  int *last = nullptr;
  m.for_each([&](const std::string &, int &v) { last = &v; });
  return last == m.find("a");
}
