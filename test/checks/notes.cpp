// Notes say why the object is rep, and walk the path to the leak.
// RUN: %check %s 2>&1 | FileCheck %s
int *global;
static void keep(int *p) { global = p; }

class [[conf::owner]] Buffer {
  int *data = new int[4];
  int *first() { return data; }

public:
  Buffer(Buffer &&) = delete;
  ~Buffer() { delete[] data; }
  void publish() {
    int *alias = first();
    keep(alias);
  }
};
// CHECK:      warning: rep 'data' of 'Buffer' is passed to 'keep', which keeps it [confine-argument]
// CHECK-NEXT: {{^[ 0-9|]*}}keep(alias);
// CHECK-NEXT: {{^[ |]*}}^~~~~~~~~~~
// CHECK:      note: the target of 'data' is rep because the class releases it
// CHECK:      note: returned from 'first' here
// CHECK:      note: assigned to 'alias' here
// CHECK:      note: stored in 'global' here
// CHECK:      1 warning generated
