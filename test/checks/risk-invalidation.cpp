// What frees or moves a target, and what makes two owners.
// RUN: %check -Wno-everything -Xclang -verify=high -Xclang -verify-ignore-unexpected=note %arg-risk=high %s
// RUN: %check -Wno-everything -Xclang -verify=high,medium -Xclang -verify-ignore-unexpected=note %arg-risk=medium %s
// RUN: %check -Wno-everything -Xclang -verify=high,medium,low -Xclang -verify-ignore-unexpected=note %s
#include <array>
#include <cstdlib>
#include <deque>
#include <list>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

struct Row { std::string name; int size; };

class [[conf::owner]] Handles {
  std::unordered_map<int, int> table;
  std::deque<int> queue;
  std::list<int> chain;
  std::vector<int> swapped, movedFrom, dead;
  std::vector<std::unique_ptr<Row>> rows, others;
  std::array<int, 4> fixed;
  Row row;
  int *raw;
  void never() { dead.clear(); }

public:
  Handles(Handles &&) = delete;
  ~Handles() { free(raw); }
  void change(const Row &given) {
    table.emplace(1, 2);
    queue.push_back(1);
    chain.push_back(1);
    std::vector<int>().swap(swapped);
    std::vector<int> old = std::move(movedFrom);
    others.clear();
    fixed.fill(0);
    row = given;
    raw = static_cast<int *>(realloc(raw, 8));
  }
  auto rehashed() const { return table.begin(); } // medium-warning {{}}
  const int &mapped() const { return table.begin()->second; } // low-warning {{}}
  auto inQueue() const { return queue.begin(); } // medium-warning {{}}
  auto inChain() const { return chain.begin(); } // low-warning {{}}
  const int &one() const { return swapped[0]; } // medium-warning {{}}
  const int &two() const { return movedFrom[0]; } // medium-warning {{}}
  const int &three() const { return dead[0]; } // low-warning {{}}
  const int &four() const { return fixed[0]; } // low-warning {{}}
  std::string_view name() const { return row.name; } // medium-warning {{}}
  const int &size() const { return row.size; } // low-warning {{}}
  const int *numbers() const { return raw; } // medium-warning {{}}
  const Row &add() { rows.push_back(std::make_unique<Row>()); return *rows.back(); } // low-warning {{}}
};

struct Observer { const int *seen; };
const int *renewed;

class [[conf::owner]] Keeps {
  std::vector<int> items, careful;
  Observer *observer;

public:
  void grow() {
    items.push_back(1);
    careful.push_back(1);
    renewed = &careful[0]; // medium-warning {{}}
  }
  void tell() { observer->seen = &items[0]; } // high-warning {{}}
  void attach(Observer &other) { other.seen = &items[0]; } // high-warning {{}}
  void fill(const int **result) { *result = &items[0]; } // medium-warning {{}}
};

class [[conf::owner]] Gives {
  int *own = new int;
  const int *seen;

public:
  Gives(Gives &&) = delete;
  ~Gives() { delete own; }
  void twice(Gives &other) { other.own = own; } // high-warning {{}}
  void once(Gives &other) { other.seen = own; } // medium-warning {{}}
};

class [[conf::owner]] Counted {
  struct Block { int users; } *block;

public:
  Counted(const Counted &other) : block(other.block) { ++block->users; } // medium-warning {{}}
  void operator=(const Counted &) = delete;
  ~Counted() { if (--block->users == 0) delete block; }
};

class [[conf::owner]] Worst {
  int calm;
  std::vector<int> moving;

public:
  void grow() { moving.push_back(1); }
  const int &either(bool b) const { return b ? calm : moving[0]; } // medium-warning {{}}
};

class [[conf::owner]] Text {
  std::string text;

public:
  void set(const char *to) { text = to; }
  const char *all() const { return text.c_str(); } // medium-warning {{}}
  const char &first() const { return text[0]; } // medium-warning {{}}
  auto begin() const { return text.begin(); } // medium-warning {{}}
};

// Only a friend aims this, so a copy points into no source.
class [[conf::owner]] Position { // medium-warning {{[confine-copy]}}
  friend void pair(Position &a, Position &b) { a.at = &b.offset; } // medium-warning {{}}
  int *at;
  int offset;
};

// Either of these may be reported, but neither releases twice.
class [[conf::owner]] Blob {
  char *data;
  bool owned;

public:
  ~Blob() { if (owned) free(data); }
  Blob(Blob &&other) : data(other.data), owned(other.owned) { other.owned = false; } // medium-warning 0-1 {{}}
};
class [[conf::owner]] Message { // medium-warning 0-1 {{}}
  char *data;

public:
  void close() { free(data); }
  void take(Message &from) { close(); *this = from; from.data = nullptr; }
};
