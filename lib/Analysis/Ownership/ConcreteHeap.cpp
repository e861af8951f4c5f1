//===- ConcreteHeap.cpp - A heap of single objects ------------------------===//

#include "Ownership/ConcreteHeap.h"
#include "llvm/ADT/STLExtras.h"
#include <tuple>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Address ConcreteHeap::create(const Class *Of, uint8_t Outside) {
  Location &New = Locations.emplace_back();
  New.Of = Of;
  New.Outside = Outside;
  return Locations.size() - 1;
}

Address ConcreteHeap::member(Address Object, const Field *F) {
  Address Last = 0;
  for (Address M = Locations[Object].FirstMember; M;
       M = Locations[Last = M].NextMember)
    if (Locations[M].Field == F)
      return M;
  Address New =
      create(F->Embedded ? F->Ty.target() : nullptr, Locations[Object].Outside);
  Locations[New].Field = F;
  Locations[New].Parent = Object;
  Locations[New].Island = Locations[Object].Island;
  (Last ? Locations[Last].NextMember : Locations[Object].FirstMember) = New;
  return New;
}

Address ConcreteHeap::whole(Address A) const {
  while (Locations[A].Parent)
    A = Locations[A].Parent;
  return A;
}

bool ConcreteHeap::isOwner(Address A) const {
  const Class *C = Locations[A].Of;
  return C && C->isOwner() && Islands.covers(C);
}

bool ConcreteHeap::isInArray(Address A) const {
  return A && (Locations[A].IsArray || isInArray(Locations[A].Parent));
}

Address ConcreteHeap::import(const ConcreteHeap &Other, Address Root) {
  std::vector<Address> Copies(Other.size());
  SmallVector<Address, 16> Order;
  auto Copy = [&](Address Old, auto &Self) -> Address {
    if (!Old || Copies[Old])
      return Copies[Old];
    const Location &From = Other[Old];
    Address New = From.Parent ? member(Self(From.Parent, Self), From.Field)
                              : create(From.Of, From.Outside);
    Locations[New].IsArray = From.IsArray;
    Locations[New].IsReleased = From.IsReleased;
    Order.push_back(Old);
    return Copies[Old] = New;
  };
  Copy(Root, Copy);
  for (size_t I = 0; I < Order.size(); ++I) {
    const Location &From = Other[Order[I]];
    // What the island merely read in a client's object is no part of its state.
    if (From.Outside && !From.WrittenBy && !From.FirstMember)
      continue;
    if (From.IsSet && (From.Value || From.Owns)) {
      Address Value = Copy(From.Value, Copy);
      Location &To = Locations[Copies[Order[I]]];
      To.Value = Value;
      To.IsSet = true;
      To.Owns = From.Owns;
    }
    for (Address M = From.FirstMember; M; M = Other[M].NextMember)
      if (Other[M].Value || Other[M].Owns || Other[M].FirstMember)
        Copy(M, Copy);
  }
  return Copies[Root];
}

bool ConcreteHeap::operator==(const ConcreteHeap &Other) const {
  auto Form = [](const Location &L) {
    return std::tie(L.Of, L.Field, L.Parent, L.Value, L.IsSet, L.IsReleased);
  };
  return std::equal(
      Locations.begin(), Locations.end(), Other.Locations.begin(),
      Other.Locations.end(),
      [&](const Location &A, const Location &B) { return Form(A) == Form(B); });
}

} // namespace confine::analysis
