// RUN: %verify %s
// RUN: %verify %s -std=c++20
#include <cstdarg>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

struct Problem { const char *where; };
struct Ref { Ref(int *p) : p(p) {} int *p; };
struct Derived : Ref { using Ref::Ref; };
struct Guard { int **slot; int *value; ~Guard() { *slot = value; } };
int *global;
template <class T> struct Span { T *first; int n; T *begin() const { return first; } };
template <class T> class Unique {
  T *p = nullptr;
public:
  Unique() = default;
  explicit Unique(T *p) : p(p) {}
  Unique(Unique &&o) : p(o.p) { o.p = nullptr; }
  Unique &operator=(Unique &&o) { T *t = p; p = o.p; o.p = t; return *this; }
  ~Unique() { delete p; }
  T *get() const { return p; }
  T &operator*() const { return *p; }
};
template <class T> class Counted {
  T *p; int *uses;
public:
  Counted(const Counted &o) : p(o.p), uses(o.uses) { ++*uses; }
  ~Counted() { if (--*uses == 0) { delete p; delete uses; } }
  T *operator->() const { return p; }
};
inline void keep(int n, ...) { va_list l; va_start(l, n); global = va_arg(l, int *); va_end(l); }
#define EXPOSE(member) auto &get_##member() { return member; }

class [[conf::owner]] Thing {
  int cells[4];
  std::string text;
  struct { int x, y; } point;
  union { int word; char bytes[4]; };
  Unique<int> sole;
  Counted<Problem> shared;
  [[conf::rep]] Counted<Problem> secret;
  void fail() { throw Problem{text.c_str()}; }
  void deep() { throw Problem{text.c_str()}; } // expected-warning {{[confine-readonly]}}

public:
  Thing(Thing &&) = delete;
  int recover() { try { fail(); } catch (const Problem &p) { return p.where[0]; } return 0; }
  void translate() { try { fail(); } catch (const Problem &p) { throw std::runtime_error(p.where); } }
  Unique<int> give() { return static_cast<Unique<int> &&>(sole); }
  void take(Unique<int> u) { sole = static_cast<Unique<int> &&>(u); }
  Counted<Problem> share() const { return shared; }
  int *overwritten(int *theirs) { int *p = cells; p = theirs; return p; }
  int sum() { auto [x, y] = point; return x + y; }

  void propagate() { try { deep(); } catch (const std::exception &) {} }
  const char *caught() { try { fail(); } catch (Problem &p) { return p.where; } return ""; } // expected-warning {{[confine-readonly]}}
  Derived inherited() { return Derived(cells); } // expected-warning {{[confine-return]}}
  Span<int> span() { return {cells, 4}; } // expected-warning {{[confine-return]}}
  int *bound() { auto &[x, y] = point; return &y; } // expected-warning {{[confine-return]}}
  char *anonymous() { return bytes; } // expected-warning {{[confine-return]}}
  int *pointer() { return sole.get(); } // expected-warning {{[confine-return]}}
  Counted<Problem> expose() const { return secret; } // expected-warning {{[confine-return]}}
  int *chosen(bool c, int *theirs) { return c ? theirs : cells; } // expected-warning {{[confine-return]}}
  int *elvis(int *theirs) { return theirs ?: cells; } // expected-warning {{[confine-return]}}
  int *statement() { return ({ int *p = cells; p; }); } // expected-warning {{[confine-return]}}
  int *looped(int n) { int *a = nullptr, *b = nullptr; while (n--) { b = a; a = cells; } return b; } // expected-warning {{[confine-return]}}
  int *jumped(int n) { int *a = nullptr, *b = nullptr; again: b = a; a = cells; if (n--) goto again; return b; } // expected-warning {{[confine-return]}}
  int *fell(int n) { int *p = nullptr; switch (n) { case 0: p = cells; case 1: return p; } return nullptr; } // expected-warning {{[confine-return]}}
  void guarded() {
    Guard g{&global, cells}; // expected-warning {{[confine-argument]}}
  }
  void forever() { for (;;) global = cells; } // expected-warning {{[confine-store]}}
  void lazily() { static int *once = cells; } // expected-warning {{[confine-store]}}
  void variadic() { keep(1, cells); } // expected-warning {{[confine-unchecked]}}
  void computed(void *to) { a: to = &&a; goto *to; } // expected-warning {{[confine-unchecked]}}
  EXPOSE(text) // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Cursor { // expected-warning {{[confine-copy]}}
  char buffer[8];
  char *at = buffer;
};

class [[conf::owner]] Private : std::vector<int> {
public:
  int first() const { return front(); }
  int *raw() { return data(); } // expected-warning {{[confine-return]}}
};

class Keeps { int *kept; protected: void keep(int *p) { kept = p; } int read() const { return *kept; } };
class Shows { int *kept; protected: void keep(int *p) { kept = p; } public: int *get() const { return kept; } };
class [[conf::owner]] Quiet : public Keeps {
  int n;
public:
  Quiet(const Quiet &) = delete;
  void operator=(const Quiet &) = delete;
  Quiet() { keep(&n); }
};
class [[conf::owner]] Loud : public Shows {
  int n;
public:
  Loud(const Loud &) = delete;
  void operator=(const Loud &) = delete;
  Loud() { keep(&n); } // expected-warning {{[confine-inherit]}}
};
