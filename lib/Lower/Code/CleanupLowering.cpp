//===- CleanupLowering.cpp - Destructors that a function runs -------------===//

#include "CleanupLowering.h"

using namespace clang;

namespace confine::lower {

void CleanupLowering::destroyLocals(size_t From) {
  for (const VarDecl *Local :
       llvm::reverse(llvm::drop_begin(Fn.Destructible, From))) {
    Builder::At Here(B, spanOf(Local));
    B.call(Table.require(Table.Destroying.of(Local->getType())),
           Store.address(Fn.Bound.lookup(Local)));
  }
}

void CleanupLowering::abandonLocals() {
  for (const VarDecl *Local : Fn.Destructible)
    if (Table.Destroying.passingOn(Local->getType()))
      B.assume("the destructor of '" + nameOf(Local) +
                   "', which is not followed on this way out",
               Store.address(Fn.Bound.lookup(Local)));
}

void CleanupLowering::destroyTemporaries(size_t From) {
  for (auto [E, Object] :
       llvm::reverse(llvm::drop_begin(Fn.Temporaries, From))) {
    Builder::At Here(B, E);
    B.call(Table.require(Table.Destroying.of(E->getType())), Object);
  }
}

} // namespace confine::lower
