// A sparse-set component store hands out components, which are elements, and
// copies of entity ids.
#include <cstdint>
#include <utility>
#include <vector>

using Entity = std::uint32_t;

template <class C> class [[conf::owner]] Storage {
public:
  bool has(Entity e) const { return e < sparse_.size() && sparse_[e] != none; }
  template <class... A> C &emplace(Entity e, A &&...args) {
    index(e) = static_cast<std::uint32_t>(dense_.size());
    dense_.push_back(e);
    return components_.emplace_back(C{std::forward<A>(args)...});
  }
  C *try_get(Entity e) { return has(e) ? &components_[sparse_[e]] : nullptr; }
  void remove(Entity e);
  std::vector<Entity> entities() const { return dense_; }
  template <class F> void each(F f) {
    for (std::size_t i = 0; i < dense_.size(); ++i) {
      Entity e = dense_[i];
      f(e, components_[i]);
    }
  }

private:
  static constexpr std::uint32_t none = ~0u;
  std::uint32_t &index(Entity e) {
    if (e >= sparse_.size())
      sparse_.resize(e + 1, none);
    return sparse_[e];
  }
  std::vector<std::uint32_t> sparse_;
  std::vector<Entity> dense_;
  std::vector<C> components_;
};

template <class C> void Storage<C>::remove(Entity e) {
  std::uint32_t hole = index(e);
  std::swap(components_[hole], components_.back());
  dense_[hole] = dense_.back();
  index(dense_[hole]) = hole;
  index(e) = none;
  components_.pop_back();
  dense_.pop_back();
}

struct Position {
  float x, y;
};

int main() {
  Storage<Position> positions;
  positions.emplace(3, 1.f, 2.f).x += 1;
  positions.each([](Entity, Position &p) { p.y = 0; });
  Storage<Position> saved = positions;
  positions.remove(3);
  return saved.try_get(3) != nullptr;
}
