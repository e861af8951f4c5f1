// std::move over raw pointers only copies them, and the source is not cleared.
#include <algorithm>
#include <iterator>
#include <vector>

class [[conf::owner]] Island {
  struct [[conf::rep]] Body {
    float mass;
  };
  std::vector<Body *> bodies_;

public:
  Island() = default;
  Island(const Island &) = delete;
  Island &operator=(const Island &) = delete;
  ~Island() {
    for (Body *b : bodies_)
      delete b;
  }
  void add(float mass) { bodies_.push_back(new Body{mass}); }
  float mass() const {
    float sum = 0;
    for (const Body *b : bodies_)
      sum += b->mass;
    return sum;
  }
  void merge(Island &other) {
    if (this == &other)
      return;
    auto &from = other.bodies_;
    std::move(from.begin(), from.end(), std::back_inserter(bodies_)); // LEAK
  }
};
