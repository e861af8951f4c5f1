// A variadic archetype stores client-typed components in a tuple of vectors and
// hands out only single elements.
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

template <class... Cs> class [[conf::owner]] Archetype {
public:
  std::size_t create(Cs... cs) {
    (std::get<std::vector<Cs>>(columns_).push_back(std::move(cs)), ...);
    return count_++;
  }

  template <class C> C &get(std::size_t row) {
    return std::get<std::vector<C>>(columns_)[row];
  }

  std::tuple<Cs &...> row(std::size_t i) {
    return std::apply([i](auto &...col) { return std::tie(col[i]...); },
                      columns_);
  }

  template <class System> void each(System &&system) {
    for (std::size_t i = 0; i < count_; ++i)
      std::apply(system, row(i));
  }

private:
  std::tuple<std::vector<Cs>...> columns_;
  std::size_t count_ = 0;
};

struct Position {
  float x;
};
struct Velocity {
  float dx;
};

float simulate() {
  Archetype<Position, Velocity> movers;
  auto id = movers.create({0}, {2});
  movers.each([](Position &p, Velocity &v) { p.x += v.dx; });
  auto [p, v] = movers.row(id);
  return p.x + v.dx + movers.get<Position>(id).x;
}
