// A member that releases after counting down is shared, also where a method
// does the counting.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

struct Block {
  int users;
  bool deref() { return --users; }
  bool isBusy() { return users; }
};
struct Shared {
  Block *block;
  Shared(const Shared &other) : block(other.block) { ++block->users; }
  ~Shared() { if (!block->deref()) delete block; }
};
struct Sole {
  Block *block;
  Sole(Sole &&) = delete;
  ~Sole() { if (!block->isBusy()) delete block; }
};

class [[conf::owner]] Holder {
  Shared shared;
  Sole sole;

public:
  Shared copy() const { return shared; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  Block *block() { return sole.block; }
};
