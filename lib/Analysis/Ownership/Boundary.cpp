//===- Boundary.cpp - The heaps at which clients take over ----------------===//

#include "Ownership/Boundary.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Boundary::Boundary(const Inference &Known, const Routine &R, bool IsInterface)
    : Known(Known), R(R), IsInterface(IsInterface) {
  const Behavior &Does = R.Does;
  Points.reserve(Does.Returns.size() + 3);
  for (const Snapshot &Heap : Does.Returns)
    add(Heap, false);
  // A constructor that throws leaves no object.
  if (Does.Throws && R.F->Purpose != Function::Constructor)
    add(Does.AtThrow, false);
  if (!Does.AtClientCalls.Cells.empty())
    add(Does.AtClientCalls, true);
  add(Does.Ever, false);
}

void Boundary::add(const Snapshot &Heap, bool CountsLocalOwners) {
  Points.push_back(
      {Partition(Known.Calls.Who, Known.Facts, R, IsInterface, Heap), {}});
  if (!decides())
    return;
  const Partition &Regions = Points.back().Regions;
  auto IsLocal = [&Regions](AbstractObject *O) {
    return O->K == AbstractObject::Fresh && Regions.of(O).K == Region::Local;
  };
  References GivenOut;
  // A base class may use the result of its hook and keep it to itself.
  if (IsInterface &&
      (R.IsInterface || !Known.isHook(R.F) || Known.isGivenAway(R.F)))
    append_range(GivenOut, Heap.Result);
  for (const Escape &E : R.Does.Escapes) {
    if (!IsLocal(E.What.To))
      continue;
    bool IsThrownOwner = E.K == Escape::Thrown && IsInterface &&
                         Regions.isHomeOwner(E.What.To->Ty.target());
    if (E.K == Escape::ToClient ? reachesClient(Regions, E)
                                : E.K == Escape::ToKeeper || IsThrownOwner)
      GivenOut.push_back(E.What);
  }
  // While client code runs, an owner in a local variable is alive as well.
  if (CountsLocalOwners)
    for (const Cell &C : Heap.Cells)
      if (AbstractObject *Root = C.Slot->Root;
          !C.Content.empty() && IsLocal(Root) &&
          Regions.isHomeOwner(Root->Ty.target()))
        GivenOut.push_back({Root, C.Content.front().Trace});
  Points.back().Edges = Regions.edges(GivenOut);
}

const Checkpoint &Boundary::whereRep(AbstractObject *O) const {
  for (const Checkpoint &Point : checkpoints())
    if (Region Is = Point.Regions.of(O); Is.K == Region::Rep)
      return Point;
  bool WasRep = history().Regions.of(O).K == Region::Rep;
  return WasRep && !O->isInput() && Points.size() > 1 ? history()
                                                      : Points.front();
}

bool Boundary::isOwnCode(const Partition &Regions,
                         AbstractObject *Receiver) const {
  if (Receiver->K == AbstractObject::Fresh)
    return true;
  Region Is = Regions.of(Receiver);
  // The class of a member is known, but a client's object runs client code.
  if (Receiver->K == AbstractObject::Member)
    return Is.K != Region::Client && Is.K != Region::Unknown;
  // The callers know what they put into an argument, by value or not.
  if (Is.K == Region::Lent || (Is.K == Region::Local && !IsInterface &&
                               Receiver->Root->K == AbstractObject::Parameter))
    return R.IsCalled;
  if (Receiver->K == AbstractObject::Folded)
    return all_of(Receiver->Sources,
                  [&](AbstractObject *Way) { return isOwnCode(Regions, Way); });
  if (Receiver->K != AbstractObject::Target)
    return false;
  if (!Receiver->isInput() && Receiver->Ty.Owned)
    return true;
  Region Slot = Regions.of(Receiver->Parent);
  if (Slot.K != Region::Rep || (Is.Adopted && Receiver->isInput()))
    return false;
  SlotFacts About = Known.Facts.about(Slot.Key);
  if (About.HoldsItsOwner)
    return false;
  // What the client handed over may hold more of the client's objects.
  for (AbstractObject *Up = Receiver; Up; Up = Up->Parent)
    if (Up->K == AbstractObject::Target)
      if (Region Above = Regions.of(Up->Parent);
          Above.K == Region::Rep && Known.Facts.about(Above.Key).HoldsClients)
        return false;
  bool SeesAllStores = !Slot.Entry || Known.Facts.seesAllStores(Slot.owner());
  return Is.K == Region::Rep ? About.HoldsOwnObjects || SeesAllStores
                             : About.HoldsOwnObjects && SeesAllStores;
}

bool Boundary::mayRunUnseenCode(const Partition &Regions,
                                const Escape &E) const {
  if (!E.Receiver || E.Receiver->Exact)
    return false;
  AbstractObject *Way = E.Receiver->K == AbstractObject::Folded
                            ? E.Receiver->Sources.front()
                            : E.Receiver;
  if (Way->K != AbstractObject::Target)
    return false;
  if (!Way->isInput() && Way->Root->Published)
    return true;
  Region Slot = Regions.of(Way->Parent);
  if (Slot.K != Region::Rep)
    return false;
  SlotFacts About = Known.Facts.about(Slot.Key);
  return About.Unknown || any_of(About.Classes, [&](const Class *C) {
           const Function *Body = C->isSubclassOf(E.Callee->Parent)
                                      ? C->dispatch(E.Callee)
                                      : nullptr;
           return Body && !Known.Calls.mayRun(R, *Body);
         });
}

bool Boundary::reachesClient(const Partition &Regions, const Escape &E) const {
  // To the island that wrote it, a functor is no client.
  if (!E.Receiver)
    return E.K != Escape::ToClient ||
           !Known.Calls.Who.home(*E.Callee).overlaps(R.Inside);
  const Stmt *Call = E.What.Trace->innermost()->At;
  if (!Regions.isHomeOwner(E.Callee->Parent) &&
      !Regions.isHomeOwner(Call->Operands[0]->Ty.target()))
    return !isOwnCode(Regions, E.Receiver);
  // The overriders of an owner's method are owner code.
  Region Rep = Regions.of(E.What.To);
  if (!Rep.Island)
    return !(R.F->self() && E.Receiver->Var == R.F->self()) &&
           !Regions.of(E.Receiver).IsOwnOwner &&
           !isOwnCode(Regions, E.Receiver);
  return !Regions.isOwnerOf(E.Receiver, Rep) &&
         !(Regions.of(E.Receiver).K == Region::Rep &&
           isOwnCode(Regions, E.Receiver));
}

} // namespace confine::analysis
