// Code that runs without a call in the source is followed, or is `unknown`.
// RUN: %check -w %arg-dump-core %s > %t
// RUN: FileCheck %s --implicit-check-not='unknown "' < %t
// RUN: confine core print %t > /dev/null

#include <algorithm>
#include <iterator>
#include <ostream>
#include <vector>

const void *seen;
template <int> struct Tells {
  int *value;
  ~Tells() { seen = value; }
};
struct Derived : Tells<1> {};
struct Outer { Tells<2> inner; };
struct Leaves { ~Leaves() { seen = this; } };
void tell(int **slot) { seen = *slot; }

struct Ranked {
  bool operator<(const Ranked &) const { return seen = this; }
};
struct Swapped {
  friend void swap(Swapped &a, Swapped &) { seen = &a; }
};
struct Printed {};
std::ostream &operator<<(std::ostream &out, const Printed &p) { return seen = &p, out; }
struct Enrolled { Enrolled() { seen = this; } };
struct Quiet {
  Quiet *next = nullptr;
  Quiet() { next = this; }
  bool operator<(const Quiet &other) const { return next < other.next; }
};

class [[conf::owner]] Keeper {
  int total;
  std::vector<Ranked> ranked;
  std::vector<Swapped> swapped;
  std::vector<Printed> printed;
  std::vector<Enrolled> enrolled;
  std::vector<Quiet> quiet;
  static Keeper one;

public:
  void followed() {
    quiet.resize(2);
    std::sort(quiet.begin(), quiet.end());
  }

  // CHECK-DAG: unknown "the destructor of 'Tells', {{.*}}"() @{{.*}}[[#@LINE+1]]:
  void base() { Derived d; }
  // CHECK-DAG: unknown "the destructor of 'Tells', {{.*}}"() @{{.*}}[[#@LINE+1]]:
  void member() { Outer o; }
  // CHECK-DAG: unknown "the destructor of 'Tells', {{.*}}"() @{{.*}}[[#@LINE+1]]:
  void array() { Tells<3> two[2]; }
  // CHECK-DAG: unknown "the destructor of 'Tells', {{.*}}"() @{{.*}}[[#@LINE+1]]:
  void captured() { auto f = [t = Tells<4>{&total}] {}; }
  // CHECK-DAG: unknown "the cleanup function of 'p', which is not followed"()
  void cleanup() { int *p __attribute__((cleanup(tell))) = &total; }
  // CHECK-DAG: unknown "the default argument for 'p', which a client's call evaluates"()
  static void byDefault(int *p = &one.total) {}

  // CHECK-DAG: unknown "code of 'Ranked' that the library calls, {{.*}}"(self.ranked)
  void compare(const Ranked &r) { ranked.push_back(std::max(r, r)); }
  // CHECK-DAG: unknown "code of 'Swapped' that the library calls, {{.*}}"(self.swapped)
  void exchange(Swapped &s) { swapped.push_back(s), swap(s, s); }
  // CHECK-DAG: unknown "code of 'Enrolled' that the library calls, {{.*}}"(self.enrolled)
  void grow() { enrolled.resize(2); }
  // CHECK-DAG: unknown "code of 'Printed' that the library calls, {{.*}}"({{.+}})
  void print(std::ostream &out) {
    std::copy_n(printed.begin(), 1, std::ostream_iterator<Printed>(out));
  }
};

class [[conf::owner]] WithoutReferences {
  // CHECK-DAG: unknown "the destructor of 'Leaves', {{.*}}"()
  Leaves leaves;
  // CHECK-DAG: ::`Enrolled()`({{.*}}) @[[#@LINE+1]]:
  Enrolled enrolled;
};

class [[conf::owner]] Filled {
  // CHECK-DAG: ::`Enrolled()`(self.pair[])
  Enrolled pair[2] = {};
};
