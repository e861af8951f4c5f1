// RUN: %verify %s %arg-checks=all
// RUN: %check %s 2>&1 | count 0
#include <string>
#include <vector>

void record(const std::string &);
void peek([[clang::noescape]] const std::string &);

template <class T> class [[conf::owner]] Named {
  std::string name;
  std::vector<T> items;

public:
  void log() const { record(name); } // expected-warning {{[confine-opaque]}}
  void glance() const { peek(name); }
  void logCopy() const { record(name + "!"); }
  T &front() { return items.front(); } // expected-warning {{[confine-element]}}
  T copy() { return items.front(); }
};
template class Named<long>;
