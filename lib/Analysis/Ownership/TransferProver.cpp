//===- TransferProver.cpp - Proves that an island let go ------------------===//

#include "Ownership/TransferProver.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

TransferProver::TransferProver(const Boundary &Function) : Function(Function) {
  Region Client;
  Client.K = Region::Client;
  for (const Escape &E : Function.R.Does.Escapes)
    if (E.What.isTaken() && E.K != Escape::ToBodiless &&
        Function.reachesClient(Function.history().Regions, E))
      Given.push_back({nullptr, E.What, Client, nullptr, E.What});
}

const LinkGroups::Group *TransferProver::groupOf(const Region &From) const {
  // Code that is not visible may make any link.
  if (!From.Entry || !Function.Known.Facts.seesAllStores(From.owner()))
    return nullptr;
  return Function.Known.Groups.of(From);
}

SmallVector<unsigned, 2> TransferProver::slotsOf(const Group &G,
                                                 const Region &From) {
  SmallVector<unsigned, 2> Slots;
  const Class *Static = From.Island ? From.Island->Ty.target() : nullptr;
  for (auto [Slot, Entry] : G.Slots)
    if (!Static || Static->isSubclassOf(Entry->Parent) ||
        Entry->Parent->isSubclassOf(Static))
      Slots.push_back(Slot);
  return Slots;
}

/// Two parameters may be one owner. That does no harm if rep only passes
/// between the two, but a third party could get what one of them has kept.
bool TransferProver::isSafeFromAliases(const Group &G,
                                       const Region &Receiver) const {
  const Checkpoint &History = Function.history();
  SmallPtrSet<const AbstractObject *, 4> Owners;
  for (const Edge &E : concat<const Edge>(History.Edges, Given)) {
    Region From = History.Regions.of(E.What.To);
    if (From.K != Region::Rep || Function.Known.Groups.of(From) != &G)
      continue;
    for (const AbstractObject *Owner : {From.Island, E.Holder.Island}) {
      if (Owner && Owner->isMany())
        return false;
      if (Owner && Owner->isShared())
        Owners.insert(Owner);
    }
  }
  return Owners.size() < 2 || (Owners.size() == 2 && Receiver.isAtHome() &&
                               Owners.count(Receiver.Island));
}

/// Whether a party other than the holder of \p E has a way into what moves.
bool TransferProver::hasRival(const Checkpoint &Point, const Edge &E,
                              const Region &From, const Group &G) const {
  auto IsRival = [&](const Partition &Regions, const Edge &Other) {
    if (Other.Holder.K == Region::Allowed || Other.Holder.K == Region::View)
      return false;
    // A client's object knows the island that points at it, but is not in it.
    bool IsSameParty =
        Other.Holder.isAtHome() == E.Holder.isAtHome() &&
        (!E.Holder.isAtHome() || Other.Holder.Island == E.Holder.Island);
    if (!G.IsTangled)
      // Two sole owners cannot hold one object; they stem from different paths.
      return !IsSameParty && Other.What.isTaken() &&
             !(E.What.is(Reference::Owned) &&
               Other.What.is(Reference::Owned)) &&
             (Other.What.To->isUnder(E.What.To->Storage) ||
              E.What.To->isUnder(Other.What.To->Storage) ||
              Other.What.To->Storage == E.What.To->Storage);
    auto Moves = [&](const Region &Of) {
      return Of.K == Region::Rep && Of.Island == From.Island && !Of.Adopted &&
             Function.Known.Groups.of(Of) == &G;
    };
    Region Held = Regions.of(Other.What.To);
    // A store into the structure may tie it to what stays behind.
    return Moves(Held) ? !IsSameParty
                       : Held.K == Region::Rep && Moves(Other.Holder);
  };
  auto HasOne = [&](const Checkpoint &At, ArrayRef<Edge> Edges) {
    return any_of(
        Edges, [&](const Edge &Other) { return IsRival(At.Regions, Other); });
  };
  if (HasOne(Point, Given))
    return true;
  // A client keeps what it is given, whichever way the function goes on.
  bool IsArgument = !E.FirstSlot && E.First.Trace->K != Note::Returned;
  return any_of(Function.checkpoints(), [&](const Checkpoint &At) {
    return (IsArgument || &At == &Point) && HasOne(At, At.Edges);
  });
}

/// Whether all slots of \p G are overwritten on the paths on which \p E exists.
bool TransferProver::isCutOff(const Checkpoint &Point, const Edge &E,
                              const Region &From, const Group &G) const {
  const AbstractObject *First = E.What.To->FirstTarget;
  if (E.What.Source != Hold::Cut || !First ||
      First->Parent->Owner != From.Island)
    return false;
  SmallVector<unsigned, 2> Slots = slotsOf(G, From);
  if (Slots.size() == 1)
    return true;
  // A callback may copy a slot that is still to be overwritten.
  const Cell *Entry = Point.Regions.Heap.find(First->Parent);
  if (Function.R.Does.RunsClientCode || !Entry || &Point == &Function.history())
    return false;
  for (const Cell &C : Point.Regions.Heap.Cells)
    if (C.Overwritten == AllPaths ||
        (C.Overwritten > SomePaths && C.Overwritten == Entry->Overwritten))
      if (Region Slot = Point.Regions.of(C.Slot);
          Slot.IsInline && Slot.Island == From.Island)
        erase_if(Slots, [&Slot](unsigned N) { return N == Slot.EntrySlot; });
  return Slots.empty();
}

bool TransferProver::provesTransfer(const Checkpoint &Point, const Edge &E,
                                    const Region &From) const {
  bool IsOwned = E.What.is(Reference::Owned);
  // A sole owner that the caller passed, or that is new, has no links yet.
  if (!From.Entry)
    return E.What.isTaken() && E.What.To->whole()->Ty.Owned;
  const Group *G = groupOf(From);
  if (!G || G->IsPinned || (G->PointsAtOwner && E.Holder.isAtHome()))
    return false;
  if (!G->IsTangled && IsOwned && (E.What.isTaken() || From.Adopted))
    return !hasRival(Point, E, From, *G);
  if (!E.What.isTaken() || E.What.is(Reference::Stale) ||
      E.What.is(Reference::Uncertain) || !isSafeFromAliases(*G, E.Holder) ||
      hasRival(Point, E, From, *G))
    return false;
  return !G->IsTangled || (!From.Adopted && isCutOff(Point, E, From, *G));
}

bool TransferProver::provesUndone(const Edge &E, const Region &From) const {
  if (!From.Entry)
    return E.What.is(Reference::Owned);
  const Group *G = groupOf(From);
  if (!G)
    return false;
  if (!G->IsTangled && (E.What.is(Reference::Owned) || E.What.isTaken()))
    return true;
  // Between two owners that are one, it was a store within an island.
  return E.Holder.isAtHome() && !From.Adopted &&
         isSafeFromAliases(*G, E.Holder);
}

bool TransferProver::mayBeStale(const Reference &What,
                                const Region &From) const {
  if (What.is(Reference::Owned))
    return false;
  if (What.is(Reference::Stale))
    return true;
  if (!What.isTaken() || !Function.R.Does.RunsClientCode)
    return false;
  const Group *G = groupOf(From);
  return !G || (G->IsTangled &&
                (What.Source != Hold::Cut || slotsOf(*G, From).size() > 1));
}

bool TransferProver::touches(const Region &From) const {
  const Partition &Regions = Function.history().Regions;
  const Group *G = Function.Known.Groups.of(From);
  return any_of(Regions.Heap.Cells, [&](const Cell &C) {
    if (!C.Slot->isInput() && C.Slot->Owner != From.Island)
      return false;
    Region Slot = Regions.of(C.Slot);
    if (!Slot.isAtHome() || (Slot.Island && Slot.Island != From.Island))
      return false;
    Slot.IsInline = false;
    return !G || !Slot.Entry || Function.Known.Groups.of(Slot) == G;
  });
}

} // namespace confine::analysis
