// A callable that is erased by hand, with its address in an integer.
// RUN: %verify %s -DOWN
// RUN: %verify %s -DKEEPS
// RUN: %verify %s -DCLIENT
#include <cstdint>
#include <functional>
#include <vector>

class Visitor {
  template <class F> static void call(std::intptr_t f, int &x) { (*reinterpret_cast<F *>(f))(x); }
  std::intptr_t object;
  void (*thunk)(std::intptr_t, int &);

public:
  template <class F> Visitor(F *f) : object(reinterpret_cast<std::intptr_t>(f)), thunk(call<F>) {}
  void operator()(int &x) const { thunk(object, x); }
};

class [[conf::owner]] Row {
  std::vector<int> cells;

public:
#ifdef OWN
  // expected-no-diagnostics
  int sum() { int all = 0; auto add = [&](int &x) { all += x; }; each(&add); return all; }
#elif defined KEEPS
  int *last() {
    int *seen = nullptr;
    auto note = [&](int &x) { seen = &x; };
    each(&note);
    return seen; // expected-warning {{[confine-return]}}
  }
#else
  void visit(std::function<void(int &)> f) { each(&f); } // expected-warning@+4 {{[confine-argument]}}
#endif

private:
  void each(Visitor f) { for (int &x : cells) f(x); }
};
