//===- Heap.cpp - Loads and stores on the abstract heap -------------------===//

#include "PointsTo/Heap.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

constexpr size_t MaxStateBytes = size_t(512) << 20;

// A command costs up to the square of the size of its operands, so they shrink
// once the function has become costly. Two must stay, as one would be definite.
void Heap::narrow(References &Set) {
  size_t MaxValueSize = Cost.Spent <= Cost.Normal       ? 24
                        : Cost.Spent <= 2 * Cost.Normal ? 6
                                                        : 2;
  if (Set.size() <= MaxValueSize)
    return;
  auto Rank = [](const Reference &R) {
    return std::make_pair(R.To->Depth, R.To->Id);
  };
  SmallVector<std::pair<uint8_t, unsigned>, 32> Ranks(map_range(Set, Rank));
  std::nth_element(Ranks.begin(), Ranks.begin() + MaxValueSize, Ranks.end());
  size_t Before = Set.size();
  // What a parameter or a global names directly always stays.
  erase_if(Set, [&](const Reference &R) {
    return Rank(R) >= Ranks[MaxValueSize] && (R.To->Depth || !R.To->Root->Var);
  });
  IsPartial |= Set.size() != Before;
}

bool Heap::isExhausted() const {
  return Cost.Spent > Cost.Limit ||
         Arena.Memory.getBytesAllocated() > MaxStateBytes;
}

References Heap::members(ArrayRef<Reference> Wholes, const Field *F) {
  References Parts;
  for (const Reference &Whole : Wholes) {
    // After a downcast, an object of known class may lack the field.
    const Class *C = Whole.To->Exact ? Whole.To->Ty.Of : nullptr;
    if (C && Wholes.size() > 1 && !C->Library && !C->isSubclassOf(F->Parent))
      continue;
    Parts.push_back(Whole.derive(Objects.member(Whole.To, F)));
    if (Parts.back().To->Owner != Whole.To->Storage)
      continue;
    // Wherever an owner may have gone, its fields lead to its present rep.
    if (!Whole.To->isPeer())
      Parts.back().Flags &= ~Reference::Stale;
    if (!Whole.To->whole()->Ty.Owned)
      Parts.back().Source = Hold::Held;
  }
  spend(Wholes.size());
  normalize(Parts);
  return Parts;
}

References Heap::load(ArrayRef<Reference> Slots, Type Ty) {
  References Content;
  for (const Reference &Address : Slots) {
    AbstractObject *Slot = Address.To->Storage;
    const Cell *C = Now.find(Slot);
    if (C)
      append_range(Content, C->Content);
    // A new object starts with null references, but with its own buffers.
    bool HasTarget =
        Slot->isShared() || (Ty.Owned && Slot->K != AbstractObject::Variable);
    if (!Ty.isReference() || !HasTarget || (C && !C->holdsMore()))
      continue;
    Content.push_back(Address.derive(Objects.target(Slot, Ty)));
    if (Ty.target() && Ty.Of->isOwner() && Slot->Initial->isPeer())
      PeerSlots[Slot->Field].insert(Slot);
  }
  spend(Slots.size() + Content.size());
  normalize(Content);
  narrow(Content);
  return Content;
}

bool Heap::isDefinite(ArrayRef<Reference> Slots) {
  if (Slots.size() != 1)
    return false;
  // Other threads can see a global at any time, so no store to it is undone.
  const AbstractObject *Slot = Slots.front().To;
  return !Slot->isMany() && Slot->Root->K != AbstractObject::Global;
}

bool Heap::isUncertain(ArrayRef<Reference> Slots, const AbstractObject *Slot,
                       const Reference &What) {
  if (!Slot->Owner)
    return false;
  const AbstractObject *From = What.To->Owner;
  bool IsNew = !From && !What.To->isInput();
  if (Slot->Owner->isMany() && (IsNew || From == Slot->Owner))
    return true;
  if (From == Slot->Owner && From->isPeer() && What.is(Reference::Stale))
    return true;
  // In `x.a := x.b`, where x is one of two owners, it seems that each gets the
  // other's.
  auto IsAnother = [Slot](const Reference &R) {
    return R.To->Owner && R.To->Owner != Slot->Owner;
  };
  return any_of(Slots, [&](const Reference &R) {
    return IsAnother(R) && (IsNew || R.To->Owner == From);
  });
}

void Heap::write(const Cell &C) {
  spend(C.Content.size() + 1);
  Now.set(C, Arena);
  const AbstractObject *Last = nullptr;
  for (const Reference &R : C.Content)
    if (const AbstractObject *First = R.To->FirstTarget;
        First && std::exchange(Last, First) != First)
      Referrers[First].insert(C.Slot);
}

void Heap::store(ArrayRef<Reference> Slots, References Content) {
  if (Slots.size() == 1 && State::isPlainVariable(Slots[0].To)) {
    normalize(Content, sitesOf(Slots[0].To));
    return write({Slots[0].To, Content, AllPaths});
  }
  if (isDefinite(Slots))
    erase(Slots[0].To, Content);
  else
    for (const Reference &Address : Slots)
      mayErase(Address.To->Storage, Content.empty() ? SomePaths : NoPaths);
  for (const Reference &Address : Slots) {
    References Put = Content;
    for (Reference &R : Put) {
      R.Flags |= Address.Flags & Reference::Stale;
      if (isUncertain(Slots, Address.To, R))
        R.Flags |= Reference::Uncertain;
    }
    add(Address.To->Storage, Put);
  }
}

void Heap::erase(AbstractObject *Slot, References &InFlight) {
  assert(!Slot->isMany() && "the other slots would lose their content too");
  const Cell *Old = Now.find(Slot);
  if (!Old || Old->holdsMore())
    letGo(Slot, Slot->FirstTarget ? Hold::Taken : Hold::Cut, InFlight);
  write({Slot, {}, AllPaths});
  if (State::isPlainVariable(Slot))
    return;
  for (AbstractObject *Up = Slot; Up; Up = Up->Parent)
    Up->Erased = true;
  Erased[Slot->Field].insert(Slot);
  if (Slot->isInput())
    History[Slot];
}

void Heap::mayErase(AbstractObject *Slot, PathSet Paths) {
  if (!Slot->isInput())
    return;
  History[Slot];
  if (Paths == NoPaths)
    return;
  References None;
  if (Slot->isInArray() || (Slot->Initial && Slot->Initial->Ty.Owned))
    letGo(Slot, Hold::Doubtful, None);
  const Cell *Old = Now.find(Slot);
  Cell New = Old ? *Old : Cell{Slot, {}};
  if (New.Overwritten == AllPaths || New.Overwritten == SomePaths)
    return;
  New.Overwritten = New.Overwritten == NoPaths ? Paths : SomePaths;
  Now.set(New, Arena);
}

void Heap::add(AbstractObject *Slot, ArrayRef<Reference> Content) {
  if (Content.empty())
    return;
  const Cell *Old = Now.find(Slot);
  Cell New = Old ? *Old : Cell{Slot, {}};
  References All(New.Content.begin(), New.Content.end());
  spend(All.size() + Content.size());
  if (join(All, Content, sitesOf(Slot))) {
    New.Content = All;
    write(New);
  }
  remember(Slot, Content);
}

void Heap::remember(AbstractObject *Slot, ArrayRef<Reference> Content) {
  if (Content.empty() || State::isPlainVariable(Slot))
    return;
  join(History[Slot], Content, Sites::Keep);
  if (!Slot->isShared())
    return;
  disturbAliases(Slot);
  for (const Reference &R : Content)
    publish(R.To);
}

void Heap::publish(AbstractObject *Object) {
  SmallVector<AbstractObject *, 4> Pending{Object};
  while (!Pending.empty()) {
    AbstractObject *Root = Pending.pop_back_val()->Root;
    if (Root->isShared())
      continue;
    Root->Published = true;
    ++Publications;
    auto Visit = [&](AbstractObject *Part, auto &Self) -> void {
      Part->forEachPart([&](AbstractObject *Slot) {
        if (const Cell *C = Now.find(Slot))
          for (const Reference &R : C->Content)
            Pending.push_back(R.To);
        if (Slot->Initial && Slot->Initial->Storage == Slot->Initial)
          Self(Slot->Initial, Self);
        return true;
      });
    };
    Visit(Root, Visit);
  }
}

void Heap::disturb(ArrayRef<AbstractObject *> Slots,
                   const AbstractObject *Except) {
  spend(Slots.size());
  for (const AbstractObject *Slot : Slots) {
    if (Slot == Except || !Slot->isShared())
      continue;
    // Two new objects are never one.
    if (Except && !Slot->isInput() && !Except->isInput() &&
        !Slot->FirstTarget && !Except->FirstTarget)
      continue;
    if (const Cell *C = Now.find(Slot); C && !C->holdsMore())
      Now.set({C->Slot, C->Content, AllPaths, true}, Arena);
  }
}

// A slot without a field was reached by its address, and may be any field.
void Heap::disturbAliases(const AbstractObject *Slot) {
  if (auto *Alike = PeerSlots.find(Slot->Field); Alike != PeerSlots.end())
    for (const AbstractObject *Other : Alike->second)
      if (Other != Slot)
        changeReferencesTo(Other->Initial,
                           [](Reference &R) { R.Flags |= Reference::Stale; });
  auto DisturbField = [&](const Field *F) {
    if (auto *Alike = Erased.find(F); Alike != Erased.end())
      disturb(Alike->second.getArrayRef(), Slot);
  };
  if (Slot->Field || Slot->Ty.Owned || Slot->K == AbstractObject::Global) {
    DisturbField(nullptr);
    if (Slot->Field)
      DisturbField(Slot->Field);
    return;
  }
  for (const auto &Alike : Erased)
    disturb(Alike.second.getArrayRef(), Slot);
}

void Heap::disturbSlots() {
  for (const auto &Alike : Erased)
    disturb(Alike.second.getArrayRef(), nullptr);
}

void Heap::disturbAll() {
  disturbSlots();
  Now.Variables.markStale(Arena);
  Now.Slots.markStale(Arena);
}

void Heap::changeReferencesTo(const AbstractObject *Target,
                              function_ref<void(Reference &)> Change) {
  for (AbstractObject *Referrer : Referrers[Target->FirstTarget]) {
    const Cell *C = Now.find(Referrer);
    spend(C ? C->Content.size() + 1 : 1);
    if (!C)
      continue;
    auto IsNews = [&](const Reference &R) {
      Reference New = R;
      Change(New);
      return !(New == R) && R.To->isUnder(Target);
    };
    if (none_of(C->Content, IsNews))
      continue;
    References Changed(C->Content.begin(), C->Content.end());
    for (Reference &R : make_filter_range(Changed, IsNews))
      Change(R);
    Now.set({Referrer, Changed, C->Overwritten, C->Disturbed}, Arena);
  }
}

void Heap::letGo(const AbstractObject *Slot, Hold How, References &InFlight) {
  const AbstractObject *Lost = Slot->Initial;
  if (!Lost || !Slot->isInput())
    return;
  auto Mark = [How, Lost](Reference &R) {
    if (!R.isTaken() && R.To->hangsOn(Lost))
      R.Source = std::max(R.Source, How);
  };
  for_each(InFlight, Mark);
  changeReferencesTo(Lost, Mark);
}

} // namespace confine::analysis
