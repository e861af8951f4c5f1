//===- Partition.cpp - Which objects are rep, and whose -------------------===//

#include "Ownership/Partition.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static Region plain(Region::Kind K) {
  Region R;
  R.K = K;
  return R;
}

static Region looseRep(bool Loose) {
  Region R = plain(Region::Rep);
  R.Loose = Loose;
  return R;
}

static Region unknownFrom(const Stmt *Site) {
  Region R = plain(Region::Unknown);
  R.Unsure = Region::FromUnknown;
  R.Site = Site;
  return R;
}

Partition::Partition(const Roles &Who, const FactTable &Facts, const Routine &R,
                     bool CalledByClients, const Snapshot &Heap)
    : Heap(Heap), Who(Who), Facts(Facts), R(R),
      CalledByClients(CalledByClients) {
  findAdoptions();
}

Region Partition::of(AbstractObject *O) const {
  if (auto It = Adoptions.find(O); It != Adoptions.end())
    return It->second;
  if (auto It = Known.find(O); It != Known.end())
    return It->second;
  Region Found;
  if (O->K == AbstractObject::Member)
    Found = ofMember(O, of(O->Parent));
  else if (O->K == AbstractObject::Target)
    Found = ofTarget(O, of(O->Parent), O->Ty.Owned);
  else
    Found = O->K == AbstractObject::Folded ? ofFolded(O) : ofRoot(O);
  markReleased(O, Found);
  return Known[O] = Found;
}

/// A slot whose target the island releases is as good as marked.
void Partition::markReleased(const AbstractObject *O, Region &Slot) const {
  Slot.OwnsSometimes = false;
  bool IsOwners =
      Slot.isAtHome() || Slot.K == Region::Foreign || Slot.K == Region::Public;
  if (!IsOwners || (Slot.MarkedBy && Slot.MarkedBy->M == Field::Rep))
    return;
  Release How = Facts.release(Slot.Key, R.Inside);
  Slot.OwnsSometimes = How == Release::UnderGuard;
  if (How != Release::Never && !Slot.MarkedBy)
    Slot.MarkedBy = O->declaredSlot() ? O->declaredSlot()->Field : Slot.Via;
}

Region Partition::ofRoot(AbstractObject *O) const {
  if (Who.isRepOf(O->Ty.target(), R.Inside))
    return looseRep(O->K != AbstractObject::Parameter || O->Ty.Owned);
  if (!O->isInput() || O->Ty.Owned)
    return plain(Region::Local);
  // An overrider that is not seen may return a part of its receiver.
  if (O->K == AbstractObject::Unknown ||
      (O->Receiver && !isHomeOwner(O->Receiver->Ty.target()) &&
       of(O->Receiver).K == Region::Rep))
    return unknownFrom(O->Site);
  if (O->K == AbstractObject::Parameter && !CalledByClients)
    return plain(Region::Lent);
  return plain(Region::Client);
}

Region Partition::ofMember(AbstractObject *O, const Region &Whole) const {
  const Field *F = O->Field;
  const Class *Declarer = F->Parent;
  if (F->Allowed || Whole.K == Region::Allowed)
    return plain(Region::Allowed);
  if (F->M == Field::Client)
    return plain(Region::Client);

  Region Part = Whole;
  auto Enter = [&](Region::Kind K) {
    Part = plain(K);
    Part.Why = Note::PrivateField;
    Part.Via = Part.Entry = F;
    Part.Island = Whole.IsOwnOwner ? Whole.Island : O->Parent;
    Part.IsInline = true;
  };
  const Class *Static = O->Parent->Ty.target();
  bool IsPublic = F->Visibility == Access::Public;
  if (isHomeOwner(Declarer) && !IsPublic) {
    Enter(Region::Rep);
  } else if (Whole.K == Region::Rep && !Whole.Loose) {
    // All that a rep contains is rep, and no client has a rep's fields.
    if (Declarer->isRep())
      Part.Unsure = Region::Sure;
  } else if (Declarer->isOwner() || Declarer->isView()) {
    Enter(IsPublic              ? Region::Public
          : Declarer->isOwner() ? Region::Foreign
                                : Region::View);
    if (Part.K == Region::View) {
      Part.Island = nullptr;
      Part.Entry = nullptr;
    }
    if (IsPublic && Declarer->isOwner() && !isHomeOwner(Declarer))
      Part = Whole;
  } else if (Whole.K != Region::Foreign && Who.isRepOf(Declarer, R.Inside)) {
    if (Whole.K != Region::Rep)
      Part = looseRep(Whole.K == Region::Local);
  } else if (isHomeOwner(Static) && Static->isSubclassOf(Declarer)) {
    Enter(Region::Inherited);
  } else if (Whole.K == Region::Local &&
             Who.isRepOf(F->Embedded ? F->Ty.Of : nullptr, R.Inside)) {
    Part = looseRep(true);
  }

  Part.IsOwnOwner = false;
  Part.WantsRep = !F->Embedded && F->Ty.target() && F->Ty.Of->isRep();
  Part.Key = Facts.member(Whole.Key, F,
                          O->Parent->K == AbstractObject::Member && Static);
  if (Part.IsInline)
    Part.EntrySlot = Facts.extend(Part.EntrySlot, F);
  Part.MarkedBy = F->M != Field::Plain ? F : Whole.MarkedBy;
  return Part;
}

Region Partition::ofTarget(AbstractObject *O, const Region &Slot,
                           bool Owned) const {
  const Class *C = O->Ty.target();
  bool IsRepClass = Who.isRepOf(C, R.Inside);
  Region Target = Slot;
  Target.Key = Facts.target(Slot.Key);
  Target.MarkedBy = nullptr;
  Target.IsOwnOwner = Target.IsInline = Target.WantsRep = false;

  if (!Slot.isInIsland()) {
    if (Slot.K == Region::Public && !Owned)
      return plain(IsRepClass || Slot.MarkedBy ? Region::Allowed
                                               : Region::Client);
    if (IsRepClass && Slot.K != Region::Allowed)
      return looseRep(Slot.K == Region::Local);
    if (Slot.K != Region::Local || Owned)
      return Target;
    // Somebody else has put it in a local object.
    if (O->Root->FilledBy || O->Root->K == AbstractObject::Unknown)
      return unknownFrom(O->Root->FilledBy ? O->Root->FilledBy : O->Root->Site);
    if (O->Root->K == AbstractObject::Parameter && !CalledByClients)
      return plain(Region::Lent);
    return plain(Region::Client);
  }
  if (Slot.K == Region::Foreign)
    return Owned || Slot.MarkedBy || (C && C->isRep()) ? Target
                                                       : plain(Region::Client);

  if (Slot.MarkedBy) {
    Target.Why = Slot.whyMarked();
    Target.Via = Slot.MarkedBy;
    // A helper class that frees its buffer is, to an owner, a container.
    if (Slot.K != Region::Rep && Target.Why != Note::MarkedField)
      return Target;
  } else if (IsRepClass) {
    Target.Why = Note::RepClass;
    Target.Unsure = Region::Sure;
  } else if (Owned) {
    return Target;
  } else {
    return ofPlainTarget(O, Slot, Target);
  }
  Target.K = Region::Rep;
  return Target;
}

/// What a plain pointer in an island points to depends on what is put there.
Region Partition::ofPlainTarget(AbstractObject *O, const Region &Slot,
                                Region Target) const {
  SlotFacts About = Facts.about(Slot.Key);
  const Field *From = O->Parent->Field;
  if (From && !From->Parent->Library)
    Target.Via = From;
  bool IsAimed = About.isAimedAt(R.Inside);
  if (isHomeOwner(O->Ty.target()) && !IsAimed) {
    Region Owner = plain(Region::Client);
    Owner.IsOwnOwner = Slot.K == Region::View ||
                       (From && From->Parent->isRep()) ||
                       (About.HoldsItsOwner && !About.HoldsClients);
    Owner.Island = Slot.Island;
    return Owner;
  }
  // What a view holds is rep unless island code shows otherwise.
  if (IsAimed || (Slot.K == Region::View && Facts.IsComplete &&
                  !About.HoldsClients && !About.HoldsOwnObjects)) {
    Target.K = Region::Rep;
    Target.Why = Note::AimedField;
    Target.MarkedBy = About.AtMarked;
    if (!About.IsAimedSurely && About.Guess)
      Target.Guess = About.Guess;
    if (!Target.Unsure && (About.HoldsClients || About.HoldsItsOwner))
      Target.Unsure = Region::Either;
    return Target;
  }

  Region Client = plain(Region::Client);
  Client.Via = Target.Via;
  Client.Island = Slot.Island;
  Client.Site = About.Unknown;
  if (About.Unknown)
    Client.Unsure = Region::FromUnknown;
  else if (About.IsManaged)
    Client.Unsure = Region::Managed;
  else if (Slot.Entry && !Facts.seesAllStores(Slot.owner()))
    Client.Unsure = Region::UnseenStores;
  return Client;
}

/// It is rep if any way to it leads to rep.
Region Partition::ofFolded(AbstractObject *O) const {
  Region All = of(O->Sources.front());
  for (bool Changed = true; Changed;) {
    Changed = false;
    // The later ways may lead through the object itself.
    Known[O] = All;
    for (AbstractObject *Source : drop_begin(O->Sources)) {
      Region One = of(Source);
      Region Both = One.K > All.K ? One : All;
      if (One.K != All.K || One.Island != All.Island)
        Both.Unsure = Both.K == Region::Rep ? Region::Blurred : Both.Unsure;
      else if (!Both.Unsure && One.Unsure)
        Both = One;
      Both.IsOwnOwner =
          All.IsOwnOwner && One.IsOwnOwner && One.Island == All.Island;
      Changed |= Both.K != All.K || Both.Unsure != All.Unsure ||
                 Both.IsOwnOwner != All.IsOwnOwner;
      All = Both;
    }
    if (Changed)
      for (auto It = Known.begin(); It != Known.end(); ++It)
        if (It->first->Id > O->Id)
          Known.erase(It);
  }
  return All;
}

bool Partition::owns(const Region &Holder, const Reference &R) {
  const Class *C = R.To->Ty.target();
  if (!Holder.isInIsland() || Holder.Loose)
    return R.is(Reference::Owned) &&
           (Holder.K == Region::Local || Holder.Loose);
  // Raw memory has no class, and takes that of the slot.
  return R.is(Reference::Owned) || Holder.MarkedBy ||
         (C ? C->isRep() : Holder.WantsRep && !R.To->isInput());
}

bool Partition::adopt(const Region &Holder, const Reference &What) {
  AbstractObject *O = What.To;
  if (O->K == AbstractObject::Variable ||
      O->Root->K == AbstractObject::Global || !owns(Holder, What) ||
      Holder.K == Region::Inherited)
    return false;
  Region Before = of(O);
  bool IsFree = Before.K == Region::Local || Before.K == Region::Unknown ||
                Before.Loose || Before.Adopted ||
                (!Before.isInIsland() && What.isTaken());
  if (!IsFree)
    return false;
  auto Rank = [](const Region &Of) {
    return std::make_pair(Of.Loose ? Region::Local : Of.K,
                          Of.Island != nullptr);
  };
  if (auto Earlier = Adoptions.find(O);
      Earlier != Adoptions.end() && Rank(Earlier->second) >= Rank(Holder))
    return false;
  Region Into = ofTarget(O, Holder, true);
  Into.Adopted = true;
  markReleased(O, Into);
  Adoptions[O] = Into;
  for (auto It = Known.begin(); It != Known.end(); ++It)
    if (It->first->Root == O->Root)
      Known.erase(It);
  return true;
}

void Partition::forEachCell(AbstractObject *Object,
                            function_ref<void(const Cell &)> Visit) const {
  Object->forEachPart([&](AbstractObject *Part) {
    const Cell *C = Heap.find(Part);
    if (C)
      Visit(*C);
    AbstractObject *Buffer = Part->Initial;
    if (Buffer && Buffer->Ty.Owned && (!C || C->holdsMore()) &&
        !Part->isUnder(Buffer->Storage) &&
        (Buffer->Storage == Buffer || Buffer->Storage->Sources[0] == Buffer))
      forEachCell(Buffer, Visit);
    return true;
  });
}

void Partition::findAdoptions() {
  // An island that was there before has the first claim.
  SmallVector<const Cell *, 16> Pending;
  for (bool IsInput : {false, true})
    for (const Cell &C : reverse(Heap.Cells))
      if (!C.Content.empty() && C.Slot->isInput() == IsInput)
        Pending.push_back(&C);
  while (!Pending.empty()) {
    const Cell *C = Pending.pop_back_val();
    Region Holder = of(C->Slot);
    for (const Reference &What : C->Content)
      if (adopt(Holder, What))
        forEachCell(What.To,
                    [&](const Cell &Below) { Pending.push_back(&Below); });
  }
}

bool Partition::isInside(AbstractObject *Inner,
                         const AbstractObject *Outer) const {
  // Adoptions can make the chain of islands circular.
  constexpr unsigned MaxNesting = 8;
  for (unsigned Depth = 0; Inner && Depth < MaxNesting; ++Depth) {
    Region Around = of(Inner);
    if (Around.K != Region::Rep || Around.Loose || Around.Unsure ||
        Around.Why == Note::AimedField)
      return false;
    if (!Around.Island || Around.Island == Outer)
      return true;
    Inner = Around.Island;
  }
  return false;
}

bool Partition::isSameIsland(const Region &A, const Region &B) const {
  return !A.Island || !B.Island || A.Island == B.Island ||
         isInside(A.Island, B.Island) || isInside(B.Island, A.Island);
}

bool Partition::isOwnerOf(AbstractObject *O, const Region &Holder) const {
  if (O->Storage == Holder.Island)
    return true;
  Region Is = of(O);
  return Is.IsOwnOwner && isSameIsland(Is, Holder);
}

std::vector<Edge> Partition::edges(ArrayRef<Reference> GivenOut) const {
  std::vector<Edge> All;
  auto IsLocal = [](const Region &Of) {
    return Of.K == Region::Local || Of.Loose;
  };
  SmallPtrSet<const Cell *, 16> Placed;
  auto Place = [&](const Cell &C, const Region &Holder) {
    if (Placed.insert(&C).second)
      for (const Reference &What : C.Content)
        All.push_back({C.Slot, What, Holder, C.Slot, What});
  };
  for (const Cell &C : Heap.Cells)
    if (C.Slot->isInput() && !C.Content.empty())
      if (Region Holder = of(C.Slot); !IsLocal(Holder) && !Holder.Adopted)
        Place(C, Holder);
  for (const Reference &What : GivenOut)
    All.push_back({nullptr, What, plain(Region::Client), nullptr, What});

  // An object that two holders reach is seen once for each, and for each place
  // that gives it to a client.
  using Party = std::pair<const void *, unsigned>;
  DenseSet<std::pair<const AbstractObject *, Party>> Seen;
  for (size_t I = 0; I < All.size(); ++I) {
    const Edge From = All[I];
    Party By{From.Holder.Island, From.Holder.EntrySlot};
    if (!From.Holder.isInIsland())
      By = {From.First.Trace ? From.First.Trace->At : nullptr, 0};
    if (From.Holder.K == Region::Allowed ||
        !Seen.insert({From.What.To->Storage, By}).second)
      continue;
    forEachCell(From.What.To, [&](const Cell &C) {
      Region Holder = of(C.Slot);
      if (!IsLocal(Holder) && Holder.K != Region::Public)
        return Place(C, Holder);
      if (Holder.K != Region::Public) {
        SlotKey Key = Holder.Key;
        Holder = From.Holder;
        Holder.Key = Key;
        Holder.MarkedBy = nullptr;
        Holder.IsInline = Holder.WantsRep = false;
      }
      for (const Reference &What : C.Content)
        All.push_back({C.Slot, What, Holder, From.FirstSlot, From.First});
    });
  }
  return All;
}

} // namespace confine::analysis
