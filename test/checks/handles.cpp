// Library objects that refer to what they were made from.
// RUN: %verify %s
#include <algorithm>
#include <any>
#include <atomic>
#include <bitset>
#include <cwchar>
#include <exception>
#include <functional>
#include <future>
#include <iterator>
#include <memory>
#include <optional>
#include <regex>
#include <sstream>
#include <string>
#include <string_view>
#include <typeindex>
#include <valarray>
#include <vector>

using std::placeholders::_1;
using std::placeholders::_2;

struct Row {
  std::string name;
  const int *key() const { return &id; }
  int id;
};
struct Listener {
  virtual void see(Row &);
  virtual void copy(Row);
};

class [[conf::owner]] Fallbacks {
  std::string text;
  std::optional<std::string> spare;

public:
  std::string_view held(std::string_view other) { return std::optional<std::string_view>(text).value_or(other); } // expected-warning {{[confine-readonly]}}
  std::string_view given(std::optional<std::string_view> first) { return first.value_or(text); } // expected-warning {{[confine-readonly]}}
  std::string copied() { return spare.value_or(text); }
};

class [[conf::owner]] Matches {
  std::string text;
  std::regex word;

public:
  std::smatch found() { std::smatch m; std::regex_search(text, m, word); return m; } // expected-warning {{[confine-readonly]}}
  auto start() { std::smatch m; std::regex_match(text, m, word); return m[1].first; } // expected-warning {{[confine-readonly]}}
  auto all() { return std::sregex_iterator(text.begin(), text.end(), word); } // expected-warning {{[confine-readonly]}}
  std::string group() { std::smatch m; std::regex_search(text, m, word); return m[1]; }
  bool parse(const std::string &line, std::smatch &m) { return std::regex_match(line, m, word); }
  std::vector<std::string> split() { return {std::sregex_token_iterator(text.begin(), text.end(), word, -1), {}}; }
};

class [[conf::owner]] Pool {
  using Lease = std::unique_ptr<Row, std::function<void(Row *)>>;
  std::vector<std::unique_ptr<Row>> idle;
  int count;

public:
  std::shared_ptr<int> alias(std::shared_ptr<int> life) { return {life, &count}; } // expected-warning {{[confine-return]}}
  std::shared_ptr<int> part(std::shared_ptr<Row> row) { return {row, &row->id}; }
  std::shared_ptr<Row> share() { return {new Row, [&to = idle](Row *r) { to.emplace_back(r); }}; } // expected-warning {{[confine-return]}}
  Lease lend() { return {new Row, [&to = idle](Row *r) { to.emplace_back(r); }}; } // expected-warning {{[confine-return]}}
  Lease lease() { return {new Row, [this](Row *r) { idle.emplace_back(r); }}; }
};

class [[conf::owner]] Proxies {
  std::bitset<8> bits;
  std::valarray<int> values;
  std::stringstream log;
  std::string text;
  std::any extra;
  wchar_t wide[8];

public:
  auto bit() { return bits[1]; } // expected-warning {{[confine-return]}}
  bool test() { return bits[1]; }
  auto slice() { return values[std::slice(0, 1, 1)]; } // expected-warning {{[confine-return]}}
  auto writer() { return std::ostream_iterator<int>(log); } // expected-warning {{[confine-return]}}
  auto reader() { return std::istream_iterator<int>(log); } // expected-warning {{[confine-readonly]}}
  auto stream() { return std::make_unique<std::ostream>(log.rdbuf()); } // expected-warning {{[confine-return]}}
  auto searcher() { return std::default_searcher(text.begin(), text.end()); } // expected-warning {{[confine-return]}}
  auto print(std::ostream_iterator<std::string> out) { *out++ = text; return out; }
  std::type_index kind() { return extra.type(); }
  wchar_t *rest() { wchar_t *end; std::wcstol(wide, &end, 10); return end; } // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Later {
  int count;

public:
  std::future<int &> promised() { std::promise<int &> p; p.set_value(count); return p.get_future(); } // expected-warning {{[confine-return]}}
  std::future<int *> task() { std::packaged_task<int *()> t([this] { return &count; }); return t.get_future(); } // expected-warning {{[confine-return]}}
  std::future<int> value() { std::packaged_task<int()> t([this] { return count; }); return t.get_future(); }
  void fail(std::promise<int> &p) { p.set_exception(std::make_exception_ptr(&count)); } // expected-warning {{[confine-return]}}
  void exchange(std::atomic<int *> &to) { std::atomic_exchange(&to, &count); } // expected-warning {{[confine-return]}}
  void publish(int **to) { __sync_bool_compare_and_swap(to, nullptr, &count); } // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Algorithms {
  using Ints = std::vector<int>;
  std::vector<Row> rows;
  Ints ids;

public:
  auto theirs(Ints &in) { return std::mismatch(in.begin(), in.end(), ids.begin()).first; }
  auto ours(Ints &in) { return std::mismatch(in.begin(), in.end(), ids.begin()).second; } // expected-warning {{[confine-return]}}
  void split(std::vector<int *> &yes) {
    std::vector<int *> all{&ids[0]}, no;
    std::partition_copy(all.begin(), all.end(), back_inserter(yes), back_inserter(no), [](int *i) { return *i; }); // expected-warning {{[confine-return]}}
  }
  void trade(std::vector<int *> &in) {
    std::vector<int *> all{&ids[0]};
    std::swap_ranges(in.begin(), in.end(), all.begin()); // expected-warning {{[confine-return]}}
  }
  void keys(const int **out) { std::transform(rows.begin(), rows.end(), out, std::mem_fn(&Row::key)); } // expected-warning {{[confine-readonly]}}
  void views(std::string_view *out) { std::transform(rows.begin(), rows.end(), out, std::mem_fn(&Row::name)); } // expected-warning {{[confine-readonly]}}
  void names(std::string *out) { std::transform(rows.begin(), rows.end(), out, std::mem_fn(&Row::name)); }
  void show(Listener *to) { std::for_each(rows.begin(), rows.end(), std::bind(&Listener::see, to, _1)); } // expected-warning {{[confine-argument]}}
  void send(Listener *to) { std::for_each(rows.begin(), rows.end(), std::bind(&Listener::copy, to, _1)); }
  void flip(std::function<void(int, int &)> f, int &out) { std::bind(f, _2, _1)(out, ids[0]); }
  long misses(std::function<bool(int &)> f) { return std::count_if(ids.begin(), ids.end(), std::not_fn(f)); } // expected-warning {{[confine-argument]}}
};
