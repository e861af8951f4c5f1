// Findings behave like the compiler's own warnings.

// RUN: %check %s 2>&1 | FileCheck %s -DLEVEL=warning
// RUN: not %check -Werror %s 2>&1 | FileCheck %s -DLEVEL=error
// RUN: %check -Werror %arg-no-error %s 2>&1 | FileCheck %s -DLEVEL=warning
// RUN: %check -w -Werror %s 2>&1 | count 0
// RUN: not %check -DBROKEN %s 2>&1 | not grep -F '[confine-'

// A failed compile leaves no object file, though the code was generated.
// RUN: rm -f %t.o && not %clangxx -Werror -c %s -o %t.o && not test -e %t.o

// RUN: %clangxx -c -ftime-trace -ftime-trace-granularity=0 %s -o %t.o
// RUN: cat $(dirname %t)/severity*.json | FileCheck %s --check-prefix=TRACE
// TRACE-DAG: "ConfineAnnotations"
// TRACE-DAG: "ConfineLower"
// TRACE-DAG: "ConfineAnalysis"

class [[conf::owner]] Box {
  int value;

public:
  int *get() { return &value; }
  // CHECK: [[@LINE-1]]:{{[0-9]+}}: [[LEVEL]]: {{.*}} [confine-return]{{$}}
  // CHECK-NEXT: int *get()
  // CHECK-NEXT: {{\^~+|~+\^}}
  // CHECK: [[@LINE-7]]:7: note: 'value' is rep
};

#ifdef BROKEN
int broken = undeclared;
#endif
