// RUN: %verify %s
#include <algorithm>
#include <array>
#include <deque>
#include <forward_list>
#include <iterator>
#include <list>
#include <map>
#include <numeric>
#include <queue>
#include <set>
#include <stack>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

struct Row { std::string name; int id; };
struct Watcher { virtual void see(const Row &); };

class [[conf::owner]] Table {
public:
  Row &first() { return rows.front(); } // expected-warning {{[confine-return]}}
  auto find(int k) { return byId.find(k); } // expected-warning {{[confine-return]}}
  auto add(int k) { return byId.try_emplace(k, Row{}); } // expected-warning {{[confine-return]}}
  auto range(int k) { return byId.equal_range(k); } // expected-warning {{[confine-return]}}
  const Row &top() const { return pile.top(); } // expected-warning {{[confine-readonly]}}
  auto last() { return ring.rbegin(); } // expected-warning {{[confine-return]}}
  auto sink() { return std::back_inserter(rows); } // expected-warning {{[confine-return]}}
  int *cells() { return grid.data(); } // expected-warning {{[confine-return]}}
  const int &least() const { return *ids.begin(); } // expected-warning {{[confine-readonly]}}
  auto before() { return chain.before_begin(); } // expected-warning {{[confine-return]}}
  Row *best() { return &*std::max_element(rows.begin(), rows.end(), [](auto &a, auto &b) { return a.id < b.id; }); } // expected-warning {{[confine-return]}}
  std::vector<std::string_view> keys() const {
    std::vector<std::string_view> out;
    for (const auto &[key, row] : byName)
      out.emplace_back(key);
    return out; // expected-warning {{[confine-readonly]}}
  }
  std::map<int, Row *> index() {
    std::map<int, Row *> out;
    for (Row &r : rows)
      out[r.id] = &r;
    return out; // expected-warning {{[confine-return]}}
  }
  std::set<std::string_view> sorted() const { return {names.begin(), names.end()}; } // expected-warning {{[confine-readonly]}}
  void collect(std::vector<const Row *> &out) const {
    std::transform(rows.begin(), rows.end(), std::back_inserter(out), [](const Row &r) { return &r; }); // expected-warning {{[confine-readonly]}}
  }
  void views(std::vector<std::string_view> &out) const {
    std::copy(names.begin(), names.end(), std::back_inserter(out)); // expected-warning {{[confine-readonly]}}
  }
  void show(Watcher &w) const {
    std::for_each(rows.begin(), rows.end(), [&](const Row &r) { w.see(r); }); // expected-warning {{[confine-readonly]}}
  }

  std::vector<Row> copy() const { return rows; }
  std::vector<Row> part() const { return {rows.begin() + 1, rows.end()}; }
  Watcher *watcher(int i) { return watchers.at(i); }
  Watcher *named(const std::string &n) { return named_[n]; }
  std::vector<Watcher *> all() const { return watchers; }
  template <class Out> Out dump(Out out) const { return std::copy(names.begin(), names.end(), out); }
  char *text(char *out) { return std::copy(label.begin(), label.end(), out); }
  char *bytes(char *out) { return std::copy(raw, raw + 4, out); }
  bool has(const std::vector<Row *> &theirs) { return std::count(theirs.begin(), theirs.end(), &rows[0]); }
  bool in(std::vector<Row *> &theirs) { return std::find(theirs.begin(), theirs.end(), &rows[0]) != theirs.end(); }
  bool known(std::set<Row *> &theirs) { return theirs.find(&rows[0]) != theirs.end(); }
  std::string joined() const { return std::accumulate(names.begin(), names.end(), std::string()); }
  std::string_view pick(std::string_view s) const { return s.substr(s.find(label), size); }
  std::vector<std::string_view> split(const char *s) const {
    std::vector<std::string_view> out;
    out.emplace_back(s, size);
    return out;
  }
  std::map<std::string, std::string_view> echo(std::string_view v) const {
    std::map<std::string, std::string_view> out;
    out[label] = v;
    out.emplace(label, v);
    out.insert_or_assign(label, v);
    out.insert({label, v});
    return out;
  }
  std::vector<Row> ordered() const {
    std::vector<const Row *> order;
    for (const Row &r : rows)
      order.push_back(&r);
    std::sort(order.begin(), order.end(), [](auto *a, auto *b) { return a->id < b->id; });
    std::vector<Row> out;
    for (const Row *r : order)
      out.push_back(*r);
    return out;
  }
  Row pop() {
    Row r = std::move(work.front());
    work.pop();
    return r;
  }
  auto take(int k) { return byId.extract(k); }
  int clamp(int v) const { return std::clamp(v, 0, limit); }

private:
  std::vector<Row> rows;
  std::map<int, Row> byId;
  std::unordered_map<std::string, Row> byName;
  std::stack<Row> pile;
  std::queue<Row> work;
  std::deque<Row> ring;
  std::array<int, 4> grid;
  std::set<int> ids;
  std::forward_list<int> chain;
  std::vector<std::string> names;
  std::vector<Watcher *> watchers;
  std::map<std::string, Watcher *> named_;
  std::string label;
  char raw[4];
  std::size_t size;
  int limit;
};

std::vector<std::string> use(Table &t) {
  std::vector<std::string> out;
  t.dump(std::back_inserter(out));
  return out;
}
