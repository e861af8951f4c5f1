// A leaderboard sorts temporary pointers to its rows and returns only copied
// values.
#include <algorithm>
#include <iterator>
#include <numeric>
#include <string>
#include <vector>

class [[conf::owner]] Leaderboard {
public:
  struct Row {
    std::string name;
    int score;
  };
  void record(Row r) { rows_.push_back(std::move(r)); }
  std::vector<Row> top(std::size_t n) const {
    std::vector<const Row *> order;
    for (const Row &r : rows_)
      order.push_back(&r);
    n = std::min(n, order.size());
    std::partial_sort(
        order.begin(), order.begin() + n, order.end(),
        [](const Row *a, const Row *b) { return a->score > b->score; });
    std::vector<Row> out;
    std::transform(order.begin(), order.begin() + n, std::back_inserter(out),
                   [](const Row *r) { return *r; });
    return out;
  }
  std::ptrdiff_t indexOf(const std::string &name) const {
    auto it = std::find_if(rows_.begin(), rows_.end(),
                           [&](const Row &r) { return r.name == name; });
    return std::distance(rows_.begin(), it);
  }
  long total() const {
    return std::accumulate(rows_.begin(), rows_.end(), 0L,
                           [](long s, const Row &r) { return s + r.score; });
  }

private:
  std::vector<Row> rows_;
};
