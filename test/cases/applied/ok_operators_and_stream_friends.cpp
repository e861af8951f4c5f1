// Arithmetic, stream and conversion operators read two owners' rep and return
// only values.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <compare>
#include <istream>
#include <iterator>
#include <ostream>
#include <vector>

class [[conf::owner]] Poly {
  std::vector<int> c_;

public:
  Poly(std::initializer_list<int> c = {}) : c_(c) {}
  auto operator<=>(const Poly &) const = default;
  friend Poly operator+(const Poly &a, const Poly &b) {
    const auto &big = a.c_.size() < b.c_.size() ? b.c_ : a.c_;
    const auto &little = &big == &a.c_ ? b.c_ : a.c_;
    Poly r;
    r.c_ = big;
    std::transform(little.begin(), little.end(), r.c_.begin(), r.c_.begin(),
                   [](int x, int y) { return x + y; });
    return r;
  }
  friend std::ostream &operator<<(std::ostream &os, const Poly &p) {
    std::copy(p.c_.begin(), p.c_.end(), std::ostream_iterator<int>(os, " "));
    return os;
  }
  friend std::istream &operator>>(std::istream &is, Poly &p) {
    return is >> p.c_.emplace_back();
  }
  explicit operator std::vector<int>() const & { return c_; }
  explicit operator std::vector<int>() && { return std::move(c_); }
};

bool grows(const Poly &p) { return p < p + p; }
