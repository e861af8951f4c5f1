//===- LinkGroups.cpp - Fields of an owner that lead to one rep -----------===//

#include "Ownership/LinkGroups.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

LinkGroups::Group &LinkGroups::note(const Region &Behind) {
  if (Slots.size() <= Behind.EntrySlot) {
    Slots.resize(Behind.EntrySlot + 1);
    Classes.grow(Slots.size());
  }
  Slots[Behind.EntrySlot].Entry = Behind.Entry;
  return Slots[Behind.EntrySlot].Traits;
}

void LinkGroups::link(const Region &A, const Region &B) {
  note(A).IsTangled = true;
  note(B).IsTangled = true;
  Classes.join(A.EntrySlot, B.EntrySlot);
}

void LinkGroups::loseTrack(const Routine &R) {
  Untracked.insert(R.Inside.Owners.begin(), R.Inside.Owners.end());
}

void LinkGroups::learn(const Routine &R, const Partition &Regions,
                       ArrayRef<Edge> Edges, bool Decides) {
  // The first edge to each object that had no place in an island before.
  SmallDenseMap<const AbstractObject *, const Edge *, 4> Newcomers;
  for (const Edge &E : Edges) {
    const Region &Holder = E.Holder;
    if (!Holder.isAtHome() || E.What.is(Reference::Element))
      continue;
    AbstractObject *To = E.What.To;
    Region From = Regions.of(To);
    bool IsNew = From.Adopted || From.Loose || From.K == Region::Local;
    if (!Holder.Entry) {
      if (Decides && From.K == Region::Rep && !IsNew)
        loseTrack(R);
      continue;
    }
    const Field *Into = E.Slot->Field;
    if (!Holder.IsInline && (Regions.isOwnerOf(To, Holder) || From.IsOwnOwner ||
                             (From.K != Region::Rep && Into &&
                              Regions.isHomeOwner(Into->Ty.target()))))
      note(Holder).PointsAtOwner = true;

    bool IsOwned = E.What.is(Reference::Owned);
    if (IsNew) {
      const Edge &First = *Newcomers.try_emplace(To->whole(), &E).first->second;
      bool IsAlone = First.Slot == E.Slot && First.Holder.Entry == Holder.Entry;
      note(Holder);
      // An object that is no rep matters only if it leads to some.
      if (From.K != Region::Rep || (IsOwned && First.What.is(Reference::Owned)))
        Moves.push_back({First.Holder.EntrySlot, Holder.EntrySlot});
      else if (!IsAlone || E.Slot->isMany())
        link(First.Holder, Holder);
    } else if (From.K != Region::Rep) {
      continue;
    } else if (!From.Entry) {
      if (Decides)
        loseTrack(R);
    } else if (From.IsInline) {
      note(Holder).IsPinned = true;
      Addressed.insert(From.Entry);
    } else if (IsOwned && To->Ty.Owned) {
      note(From);
      note(Holder);
      Moves.push_back({From.EntrySlot, Holder.EntrySlot});
    } else {
      link(From, Holder);
    }
  }
}

void LinkGroups::collect() {
  Groups.assign(Slots.size(), {});
  for (unsigned I = 0; I < Slots.size(); ++I) {
    const Slot &Each = Slots[I];
    if (!Each.Entry)
      continue;
    Group &All = Groups[Classes.findLeader(I)];
    All.Slots.push_back({I, Each.Entry});
    All.IsTangled |= Each.Traits.IsTangled;
    All.IsPinned |= Each.Traits.IsPinned || Addressed.count(Each.Entry);
    All.PointsAtOwner |= Each.Traits.PointsAtOwner;
  }
}

// A sole owner that moves from one field to another joins their groups only if
// other pointers come along.
void LinkGroups::finish() {
  for (bool Changed = true; Changed;) {
    Changed = false;
    collect();
    auto HasLinks = [this](unsigned Leader) {
      const Group &G = Groups[Leader];
      return G.IsTangled || G.IsPinned || G.PointsAtOwner;
    };
    for (auto [From, To] : Moves) {
      unsigned A = Classes.findLeader(From);
      unsigned B = Classes.findLeader(To);
      if (A != B && (HasLinks(A) || HasLinks(B))) {
        Classes.join(A, B);
        Changed = true;
      }
    }
  }
}

const LinkGroups::Group *LinkGroups::of(const Region &Rep) const {
  // Nothing is ever stored behind such a slot.
  static const Group Empty;
  if (!Rep.Entry || Rep.IsInline || Rep.Unsure == Region::Blurred ||
      any_of(Untracked, [&Rep](const Class *C) {
        return C->isSubclassOf(Rep.owner()) || Rep.owner()->isSubclassOf(C);
      }))
    return nullptr;
  if (Rep.EntrySlot >= Slots.size() || !Slots[Rep.EntrySlot].Entry)
    return Addressed.count(Rep.Entry) ? nullptr : &Empty;
  return &Groups[Classes.findLeader(Rep.EntrySlot)];
}

} // namespace confine::analysis
