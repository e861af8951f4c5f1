// A helper's destructor that releases memory is called, so that the analysis
// sees what the island owns. One that counts references first is not.
// RUN: %check -w %arg-dump-core %s > %t
// RUN: FileCheck %s --implicit-check-not='~Counted' < %t

#include <memory>
#include <vector>

struct Bag {
  std::vector<int *> items;
  ~Bag() { for (int *item : items) delete item; }
};
struct Counted {
  int *count;
  ~Counted() { if (--*count == 0) delete count; }
};
template <class T> void dispose(T *object) { delete object; }
template <class T> struct Scoped {
  // The destructor is not instantiated, so the field says what it does.
  // CHECK-DAG: freed any object
  T *object;
  ~Scoped() { dispose(object); }
};

class [[conf::owner]] Cart {
  // CHECK-DAG: ::`~Bag()`(self.direct)
  Bag direct;
  // CHECK-DAG: ::`~Bag()`(self.boxed)
  std::unique_ptr<Bag> boxed;
  Bag *raw;
  Counted shared;
  Scoped<int> scoped;

public:
  // CHECK-DAG: ::`~Bag()`(self.raw)
  void drop() { delete raw; }
  int peek() { return *scoped.object; }
};
