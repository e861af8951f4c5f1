// Each way of giving memory back is the effect `release`.
// RUN: %check -w %arg-dump-core %s | FileCheck %s

#include <cstdlib>
#include <memory>

class [[conf::owner]] Pool {
  int *one, *many, *raw, *fromOperator, *fromMember, *fromTraits;
  std::allocator<int> allocator;

public:
  void drop() {
    // CHECK: effect release(self.one)
    delete one;
    // CHECK: effect release(self.many)
    delete[] many;
    // CHECK: effect release(self.raw)
    std::free(raw);
    // CHECK: effect release(self.fromOperator)
    ::operator delete(fromOperator);
    // CHECK: effect release(self.fromMember)
    allocator.deallocate(fromMember, 1);
    // CHECK: effect release(self.fromTraits)
    std::allocator_traits<std::allocator<int>>::deallocate(allocator, fromTraits, 1);
    // CHECK-NOT: effect
    ::operator delete(raw, one);
  }
};
