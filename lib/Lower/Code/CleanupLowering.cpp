//===- CleanupLowering.cpp - Destructors that a function runs -------------===//

#include "CleanupLowering.h"

using namespace clang;

namespace confine::lower {

void CleanupLowering::destroyLocals(size_t From) {
  for (const VarDecl *Local :
       llvm::reverse(llvm::drop_begin(Fn.Destructible, From))) {
    Builder::At Here(B, spanOf(Local));
    if (auto Guard = Fn.Guards.find(Local); Guard != Fn.Guards.end())
      B.effect(core::Action::Unlock, Guard->second);
    else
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

void CleanupLowering::releaseParts(const Place &Object) {
  for (const Place &Part : Store.parts(Object))
    if (!Chosen.isChosen(Part.Ty))
      release(Part);
}

void CleanupLowering::release(const Place &Object) {
  if (Object.isNowhere() || !Table.Destroying.leadsToReleasing(Object.Ty) ||
      llvm::is_contained(Open, bareType(Object.Ty)))
    return;
  Open.push_back(bareType(Object.Ty));
  const Shape &S = Store.shape(Object);
  if (const CXXDestructorDecl *Own = Table.Destroying.releasing(Object.Ty))
    B.call(Table.require(Own), Store.address(Object));
  if (S.Inner.isNull() && !S.isOwning())
    releaseParts(Object);
  else if (Place Held =
               S.Inner.isNull() ? Store.target(Object) : Store.inner(Object);
           !Chosen.isChosen(Held.Ty))
    release(Held);
  Open.pop_back();
}

} // namespace confine::lower
