// A table of owner-chosen rows sorts and filters through private spans and
// returns only copies.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <concepts>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <vector>

struct Row {
  std::string player;
  int score = 0;
  bool operator==(const Row &) const = default;
};

class [[conf::owner]] Leaderboard {
public:
  void submit(Row row);
  std::vector<Row> top(std::size_t n) const {
    auto best = prefix(n);
    return {best.begin(), best.end()};
  }
  std::optional<Row> find(const std::string &player) const;
  int total(std::size_t n) const {
    auto best = prefix(n);
    return std::accumulate(best.begin(), best.end(), 0,
                           [](int sum, const Row &r) { return sum + r.score; });
  }
  void each(const std::function<void(Row)> &f) const {
    for (const Row &r : rows_)
      f(r);
  }
  void fill(std::span<int> scores) const {
    std::ranges::transform(prefix(scores.size()), scores.begin(), &Row::score);
  }
  bool operator==(const Leaderboard &) const = default;

private:
  std::span<const Row> prefix(std::size_t n) const {
    return std::span<const Row>(rows_).first(std::min(n, rows_.size()));
  }
  std::vector<Row> rows_;
};

void Leaderboard::submit(Row row) {
  std::erase_if(rows_, [&](const Row &r) { return r.player == row.player; });
  rows_.push_back(std::move(row));
  std::ranges::stable_sort(rows_, std::greater<>{}, &Row::score);
}

std::optional<Row> Leaderboard::find(const std::string &player) const {
  auto it = std::ranges::find(rows_, player, &Row::player);
  if (it == rows_.end())
    return std::nullopt;
  return *it;
}
