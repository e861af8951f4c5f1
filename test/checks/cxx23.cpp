// UNSUPPORTED: llvm-14
// RUN: %verify %s -std=c++23
// RUN: %if libc++ %{ %verify %s -std=c++23 -stdlib=libc++ %}
#include <algorithm>
#include <expected>
#include <functional>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <vector>

struct Row { std::string name; int id; };
struct Pair { int *first; int second; };

class [[conf::owner]] Table {
  std::vector<Row> rows;
  std::optional<Row> spare;
  int count = 0;

public:
  auto &&front(this auto &&self) { return self.rows.front(); } // expected-warning {{[confine-return]}}
  int size(this const Table &self) { return self.count; }
  int &operator[](int row, int) { return rows[row].id; } // expected-warning {{[confine-return]}}
  Pair parenthesized() { return Pair(&count, 1); } // expected-warning {{[confine-return]}}
  std::expected<Row *, int> lookup() { return &rows[0]; } // expected-warning {{[confine-return]}}
  std::expected<Row, int> fetch() { return rows[0]; }
  std::expected<int, int *> failed() { return std::unexpected(&count); } // expected-warning {{[confine-return]}}
  auto search(std::vector<int> &in) { return std::ranges::find(in, count); }
  auto one() { return std::views::single(rows[0].name); }
  void ids(std::string_view *out) { std::ranges::transform(rows, out, &Row::name); } // expected-warning {{[confine-readonly]}}
  void sift(std::function<bool(Row &)> keep) { (void)(rows | std::views::filter(keep)).begin(); } // expected-warning {{[confine-argument]}}
  auto odd() { return rows | std::views::filter([](const Row &r) { return r.id % 2; }); } // expected-warning {{[confine-return]}}
  auto names() { return std::views::transform(rows, &Row::name); } // expected-warning {{[confine-return]}}
  auto found(int id) { return std::ranges::find(rows, id, &Row::id); } // expected-warning {{[confine-return]}}
  void each(const std::function<void(Row &)> &f) { std::ranges::for_each(rows, f); } // expected-warning {{[confine-argument]}}
  Row *viaView() {
    for (Row &r : rows | std::views::reverse | std::views::take(2))
      return &r; // expected-warning {{[confine-return]}}
    return nullptr;
  }
  std::vector<const Row *> pointers() const {
    std::vector<const Row *> out;
    std::ranges::transform(rows, std::back_inserter(out), [](const Row &r) { return &r; });
    return out; // expected-warning {{[confine-readonly]}}
  }
  std::vector<int> ids() const {
    auto view = rows | std::views::transform(&Row::id);
    return {view.begin(), view.end()};
  }
  void order() { std::ranges::sort(rows, {}, &Row::id); }
  std::span<char> fill(std::span<char> out) const {
    std::ranges::copy(rows[0].name, out.begin());
    return out.first(count);
  }
  Row copy() { return auto(rows[0]); }
  int constant() { if consteval { return 0; } else { return count; } }
};
Row &use(Table &t) { return t.front(); }
