// One member of an aggregate result points into the private array while the others are copies.
// FLAGS: -std=c++20
#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>

struct Peak {
  std::string series;
  std::ptrdiff_t bucket;
  const int* count;
};

class [[conf::owner]] Histogram {
public:
  explicit Histogram(std::string series) : series_(std::move(series)) {}

  void record(std::size_t value) { ++counts_[value % counts_.size()]; }
  void reset() { counts_.fill(0); }
  std::array<int, 4> counts() const { return counts_; }

  Peak peak() const {  // LEAK
    auto top = std::max_element(counts_.begin(), counts_.end());
    return {.series = series_, .bucket = top - counts_.begin(), .count = &*top};  // LEAK
  }

private:
  std::string series_;
  std::array<int, 4> counts_{};
};
