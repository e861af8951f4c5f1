// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:
// RUN: not confine check %s | FileCheck %s --implicit-check-not=warning:

// With Windows line ends.
// RUN: sed 's/$/\r/' %s > %t.cpp
// RUN: %check %t.cpp 2>&1 | FileCheck %s --implicit-check-not=warning:

// Preprocessing drops the comments, but they are looked up in the original.
// RUN: clang++ -E %s -o %t.ii
// RUN: %check %t.ii 2>&1 | FileCheck %s --implicit-check-not=warning:

#define LOUD(name) int *name() { return &v; }

class [[conf::owner]] Box {
  int v;

public:
  int *a() { return &v; } // NOLINT
  int *b() { return &v; } // NOLINT(confine-return)
  int *c() { return &v; } /* NOLINT(misc-other, confine-*): deliberate */
  // NOLINTNEXTLINE
  int *d() { return &v; }
  // NOLINTBEGIN(confine-return)
  int *e() { return &v; }
  // NOLINTEND(confine-return)
  LOUD(f) // NOLINT

  // CHECK: [[@LINE+1]]:{{[0-9]+}}: warning:
  int *g() { return &v; } // NOLINT(confine-store)
  // CHECK: [[@LINE+1]]:{{[0-9]+}}: warning:
  int *h() { return &v; } // NOLINTNEXTLINE(confine-store)
  // CHECK: [[@LINE+1]]:{{[0-9]+}}: warning:
  int *i() { return &v; }
};
