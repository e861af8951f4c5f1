// Messages use the user's names, and say where they rest on a guess.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning: --implicit-check-not="'callback'"
// RUN: %check %s %arg-risk=medium 2>&1 | not grep ' may '

#include <functional>
#include <vector>

int *chosen(int *);
struct Helper {
  int *pick(int *);
};
struct Registry {
  static Registry &instance();
  int *latest;
};

class [[conf::owner]] Meter {
  int level;
  int *cursor;
  [[conf::rep]] int *samples;
  std::function<void(int &)> onChange;
  std::vector<void (*)(int *)> hooks;

public:
  Meter(Meter &&) = delete;
  // CHECK: :[[#@LINE+1]]:{{.*}} is passed to client code 'onChange' [confine-argument]
  void notify() { onChange(level); }
  // CHECK: :[[#@LINE+1]]:{{.*}} is passed to client code 'hook' [confine-argument]
  void run() { for (auto hook : hooks) hook(&level); }
  // CHECK: :[[#@LINE+1]]:{{.*}} is passed to client code 'visitor' [confine-argument]
  template <class F> void visit(F visitor) { visitor(level); }

  // CHECK: :[[#@LINE+1]]:{{.*}} rep 'level' of 'Meter' may be returned to the caller; the body of 'chosen' was not seen [confine-return]
  int *byFunction() { return chosen(&level); }
  // CHECK: :[[#@LINE+1]]:{{.*}} may be returned to the caller; the body of 'pick' was not seen
  int *byMethod(Helper &helper) { return helper.pick(&level); }
  // CHECK: :[[#@LINE+1]]:{{.*}} may be stored in global {{.*}}; the body of 'instance' was not seen
  void enrol() { Registry::instance().latest = &level; }
  void adopt(int *theirs) { samples = chosen(theirs); }
  void aim() { cursor = chosen(&level); }
  // CHECK: :[[#@LINE+1]]:{{.*}} may be returned to the caller; the body of 'chosen' was not seen
  int *aimed() { return cursor; }
  // CHECK: :[[#@LINE+1]]:{{.*}} rep 'level' of 'Meter' is returned to the caller [confine-return]
  int *either(bool guess) { return guess ? chosen(&level) : &level; }

  // CHECK: :[[#@LINE+1]]:{{.*}} through 'samples': from 'this' as well as from 'other' [confine-shared]
  void alias(Meter &other) { samples = other.samples; }
};

void use(Meter &meter) { meter.visit([](int &) {}); }
