// A friend rotates the buffers of three owners.
#include <cstddef>

class [[conf::owner]] Field {
  double *cells_;
  std::size_t count_;

public:
  explicit Field(std::size_t n) : cells_(new double[n]()), count_(n) {}
  Field(const Field &) = delete;
  Field &operator=(const Field &) = delete;
  ~Field() { delete[] cells_; }
  double get(std::size_t i) const { return cells_[i]; }
  void set(std::size_t i, double v) { cells_[i] = v; }
  std::size_t size() const { return count_; }
  friend void advance(Field &past, Field &present, Field &future);
};

void advance(Field &past, Field &present, Field &future) {
  if (past.count_ != present.count_ || past.count_ != future.count_)
    return;
  double *oldest = past.cells_;
  past.cells_ = present.cells_;
  present.cells_ = future.cells_;
  future.cells_ = oldest;
}

double simulate(int steps) {
  Field past(8), present(8), future(8);
  present.set(4, 1.0);
  while (steps-- > 0) {
    for (std::size_t i = 0; i < future.size(); ++i)
      future.set(i, 2 * present.get(i) - past.get(i));
    advance(past, present, future);
  }
  return present.get(4);
}
