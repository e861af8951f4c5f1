//===- Views.cpp - The views of code without annotations ------------------===//

#include "confine/Project/Views.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::project {

/// The classes that clients get objects of from \p Owner, and from the views
/// among those.
static SmallSetVector<const Class *, 8> resultsOf(const Class &Owner) {
  SmallSetVector<const Class *, 8> Found;
  Found.insert(&Owner);
  for (size_t I = 0; I < Found.size(); ++I) {
    const Class *C = Found[I];
    if (!I || C->Borrower) {
      for (const Function *Method : C->Methods)
        if (Type Result = Method->Result->Ty;
            Method->Visibility == Access::Public && Result.Owned &&
            Result.target())
          Found.insert(Result.Of);
    } else if (!C->isOwner()) {
      for (const Field *F : C->Fields)
        if ((F->Embedded || F->Ty.Owned) && F->Ty.target())
          Found.insert(F->Ty.Of);
    }
  }
  return Found;
}

static void addBases(const Class &C, DenseSet<const Class *> &Bases) {
  for (const Class *Base : C.Bases)
    if (Bases.insert(Base).second)
      addBases(*Base, Bases);
}

std::vector<HandedOut> chooseViews(Program &P) {
  if (none_of(P.classes(), [](const Class *C) { return C->Borrower; }))
    return {};
  // A subclass of a view is a view, whose copies nobody would check.
  DenseSet<const Class *> BasesOfOwners;
  for (const Class *C : P.classes())
    if (C->isOwner())
      addBases(*C, BasesOfOwners);

  std::vector<HandedOut> Chosen;
  DenseSet<const Class *> Views;
  for (const Class *Owner : P.classes())
    if (Owner->isOwner())
      for (const Class *C : resultsOf(*Owner))
        if (C->Borrower && !BasesOfOwners.count(C)) {
          Chosen.push_back({C, Owner});
          Views.insert(C);
        }
  for (Class *C : P.classes())
    if (C->Borrower)
      C->View = Views.count(C);
  return Chosen;
}

} // namespace confine::project
