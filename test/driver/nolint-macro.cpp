// A comment in the definition of a macro holds for all its uses.
// RUN: %check %s 2>&1 | count 0
// RUN: confine check %s | count 0
// RUN: sed 's/NO[L]INT//' %s > %t.cpp && %check %t.cpp 2>&1 | grep confine-return

#define GETTER(name) int *name() { return &v; } // NOLINT

class [[conf::owner]] Box {
  int v;

public:
  GETTER(get)
};
