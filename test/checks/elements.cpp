// RUN: %verify %s
#include <functional>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <vector>

template <class T> struct Cell { T value; Cell *next; };

template <class T> class [[conf::owner]] Bag {
  std::vector<T> items;
  std::map<std::string, T> named;
  std::optional<T> spare;
  std::unique_ptr<T> single;
  std::unique_ptr<T[]> many;
  std::unique_ptr<Cell<T>> cell;
  struct Slot { alignas(T) char bytes[sizeof(T)]; std::string tag; };
  Slot slots[4];
  T inlined[4];
  T plain;
  [[conf::rep]] T hidden;
  std::string label;
  std::vector<std::string> labels;
  T &at(int i) { return items[i]; }

public:
  T &front() { return items.front(); }
  T *find(const std::string &k) { auto it = named.find(k); return it == named.end() ? nullptr : &it->second; }
  T &orElse() { return spare ? *spare : plain; }
  T *only() { return single.get(); }
  T &nth(int i) { return many[i]; }
  T &linked() { return cell->value; }
  T *slot(int i) { return std::launder(reinterpret_cast<T *>(slots[i].bytes)); }
  T *create(int i) { return new (slots[i].bytes) T; }
  T &added() { return items.emplace_back(); }
  T &viaHelper() { return at(0); }
  std::optional<std::reference_wrapper<T>> maybe() { return inlined[0]; }
  std::vector<T *> pointers() { std::vector<T *> out; for (auto &x : items) out.push_back(&x); return out; }
  void each(const std::function<void(T &)> &f) { for (auto &[k, v] : named) f(v); }

  T *data() { return items.data(); } // expected-warning {{[confine-return]}}
  T *array() { return many.get(); } // expected-warning {{[confine-return]}}
  T *firstOfAll() { return &items[0]; } // expected-warning {{[confine-return]}}
  T *decayed() { return inlined; } // expected-warning {{[confine-return]}}
  auto begin() { return items.begin(); } // expected-warning {{[confine-return]}}
  T &marked() { return hidden; } // expected-warning {{[confine-return]}}
  std::string &name() { return label; } // expected-warning {{[confine-return]}}
  std::string &name(int i) { return labels[i]; } // expected-warning {{[confine-return]}}
  std::string &tag() { return slots[0].tag; } // expected-warning {{[confine-return]}}
  Cell<T> *node() { return cell.get(); } // expected-warning {{[confine-return]}}
  const std::string &firstKey() { return named.begin()->first; } // expected-warning {{[confine-readonly]}}
};
template class Bag<std::string>;
template class Bag<int>;

struct Row { int n; };
class [[conf::owner]] Sheet {
  Bag<Row> rows;

public:
  Row copy() { return rows.front(); }
  Row &leak() { return rows.front(); } // expected-warning {{[confine-return]}}
};

template <class T> class [[conf::owner]] NeverUsed { // expected-warning {{[confine-copy]}}
  struct [[conf::rep]] Node { T value; };
  Node *head;

public:
  Node *first(); // expected-warning {{[confine-return]}}
  std::vector<Node *> all(); // expected-warning {{[confine-return]}}
  T &front();
  Node *visible; // expected-warning {{[confine-field]}}
};
