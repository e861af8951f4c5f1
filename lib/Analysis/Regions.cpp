//===- Regions.cpp - Which nodes are rep, and whose -----------------------===//

#include "Regions.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// Objects that hold each other could follow each other without end.
constexpr unsigned MaxMoves = 64;

static Region plain(Region::Kind K) {
  Region R;
  R.K = K;
  return R;
}

static Region repByClass() { return plain(Region::Rep); }

Regions::Regions(const Roles &Who, const Facts &Known, const Flow::Routine &R,
                 bool CalledByClients, const Snapshot &Heap)
    : Heap(Heap), Who(Who), Known(Known), R(R),
      CalledByClients(CalledByClients) {
  findAdoptions();
}

bool Regions::isHomeOwner(const Class *C) const {
  if (!C)
    return false;
  auto [It, IsNew] = HomeOwners.try_emplace(C);
  if (IsNew)
    It->second = C->isOwner() && R.Inside.covers(C);
  return It->second;
}

Region Regions::classify(Node *N, bool Moved) const {
  if (!Adoptions.empty()) {
    auto It = Adoptions.find(N);
    if (It != Adoptions.end() && (Moved || !It->second.FromIsland))
      return It->second.Into;
  }
  if (N->K == Node::Member)
    return ofMember(N, classify(N->Parent, Moved));
  if (N->K == Node::Target) {
    // What an overwritten slot held did not move with the slot.
    const Cell *C = Moved ? Heap.find(N->Parent) : nullptr;
    return ofTarget(N, classify(N->Parent, Moved && !C), N->Ty.Owned);
  }
  return ofRoot(N);
}

Region Regions::ofRoot(Node *N) const {
  if (Who.isRepOf(N->Ty.target(), R.Inside)) {
    Region Rep = repByClass();
    Rep.Loose = N->K != Node::Parameter || N->Ty.Owned;
    return Rep;
  }
  if (N->K == Node::Variable || N->K == Node::Fresh || N->Ty.Owned)
    return plain(Region::Local);
  if (N->K == Node::Parameter && !CalledByClients)
    return plain(Region::Lent);
  return plain(Region::Client);
}

Region Regions::ofMember(Node *N, Region Object) const {
  const Field *F = N->Field;
  const Class *Declarer = F->Parent;
  if (F->Allowed || Object.K == Region::Allowed)
    return plain(Region::Allowed);
  if (F->M == Field::Client)
    return plain(Region::Client);

  Region Part = Object;
  auto Enter = [&](Region::Kind K) {
    Part = plain(K);
    Part.Why = Note::PrivateField;
    Part.Via = F;
    Part.Island = Object.IsOwnOwner ? Object.Island : N->Parent;
    Part.Entry = N;
  };
  bool InRep = Object.K == Region::Rep && !Object.Loose;
  bool IsPublic = F->Visibility == Access::Public;
  if (isHomeOwner(Declarer) && !IsPublic) {
    Enter(Region::Rep);
  } else if (InRep) {
    // All that a rep contains is rep.
  } else if (Declarer->isOwner() || Declarer->isView()) {
    Enter(IsPublic              ? Region::Public
          : Declarer->isOwner() ? Region::Foreign
                                : Region::View);
    if (Part.K == Region::View)
      Part.Island = Part.Entry = nullptr;
    if (IsPublic && Declarer->isOwner() && !isHomeOwner(Declarer))
      Part = Object;
  } else if (Object.K != Region::Foreign && Who.isRepOf(Declarer, R.Inside)) {
    if (Object.K != Region::Rep) {
      Part = repByClass();
      Part.Loose = Object.K == Region::Local;
    }
  } else if (isHomeOwner(N->Parent->Ty.target()) &&
             N->Parent->Ty.Of->isSubclassOf(Declarer)) {
    Enter(Region::Inherited);
  } else if (Object.K == Region::Local &&
             Who.isRepOf(F->Embedded ? F->Ty.Of : nullptr, R.Inside)) {
    Part = repByClass();
    Part.Loose = true;
  }

  Part.IsOwnOwner = false;
  Part.Key = Object.Key.member(F, N->Parent->K == Node::Member);
  Part.MarkedBy = F->M != Field::Plain ? F : Object.MarkedBy;
  return Part;
}

Region Regions::ofTarget(Node *N, Region Slot, bool Owned) const {
  const Class *C = N->Ty.target();
  bool IsRepClass = Who.isRepOf(C, R.Inside);
  Region Target = Slot;
  Target.Key = Slot.Key.target();
  Target.MarkedBy = nullptr;
  Target.IsOwnOwner = false;

  if (!Slot.isInIsland()) {
    if (Slot.K == Region::Public && !Owned)
      return plain(IsRepClass || Slot.MarkedBy ? Region::Allowed
                                               : Region::Client);
    if (IsRepClass && Slot.K != Region::Allowed) {
      Target = repByClass();
      Target.Loose = Slot.K == Region::Local;
    }
    return Target;
  }
  if (Slot.K == Region::Foreign)
    return Owned || Slot.MarkedBy || (C && C->isRep()) ? Target
                                                       : plain(Region::Client);

  if (Slot.MarkedBy) {
    Target.Why =
        Slot.MarkedBy->M == Field::Freed ? Note::FreedField : Note::MarkedField;
    Target.Via = Slot.MarkedBy;
    // A helper class that frees its buffer is, to an owner, a container.
    if (Slot.K != Region::Rep && Target.Why == Note::FreedField)
      return Target;
  } else if (IsRepClass) {
    Target.Why = Note::RepClass;
  } else if (Owned) {
    return Target;
  } else {
    SlotFacts About = Known.about(Slot.Key);
    const Field *From = N->Parent ? N->Parent->Field : nullptr;
    if (isHomeOwner(C) && !About.isAimedAt(R.Inside)) {
      Region Owner = plain(Region::Client);
      Owner.IsOwnOwner = Slot.K == Region::View ||
                         (From && From->Parent->isRep()) ||
                         (About.HoldsItsOwner && !About.HoldsClients);
      Owner.Island = Slot.Island;
      return Owner;
    }
    // What a view holds is rep unless island code shows otherwise.
    bool IsUnexplained = Slot.K == Region::View && Known.isComplete() &&
                         !About.HoldsClients && !About.HoldsOwnObjects;
    if (!IsUnexplained && !About.isAimedAt(R.Inside))
      return plain(Region::Client);
    Target.Why = Note::AimedField;
    if (From && !From->Parent->Library)
      Target.Via = From;
  }
  Target.K = Region::Rep;
  return Target;
}

bool Regions::owns(const Region &Holder, const Value &V) const {
  const Class *C = V.To->Ty.target();
  if (!Holder.isInIsland() || Holder.Loose)
    return V.is(Value::Owned) && (Holder.K == Region::Local || Holder.Loose);
  return V.is(Value::Owned) || Holder.MarkedBy || (C && C->isRep());
}

bool Regions::adopt(const Node *Slot, const Region &Holder, const Value &V) {
  if (V.To->K == Node::Variable || V.To->Root->K == Node::Global)
    return false;
  Region Before = origin(V.To);
  bool FromIsland = Before.isInIsland() && !Before.Loose && !Before.Adopted;
  if (FromIsland) {
    if (!V.is(Value::Taken) || Holder.K != Region::Rep || !Holder.Island ||
        Holder.Island == Before.Island || Staying.count(V.To))
      return false;
  } else {
    bool IsFree = Before.K == Region::Local || Before.Loose || Before.Adopted ||
                  V.is(Value::Taken);
    if (!IsFree || !owns(Holder, V) || Holder.K == Region::Inherited)
      return false;
  }

  auto Earlier = Adoptions.find(V.To);
  auto Rank = [](const Region &Of) { return Of.Loose ? Region::Local : Of.K; };
  if (Earlier != Adoptions.end()) {
    const Adoption &Old = Earlier->second;
    // It follows the object that holds it, if that has moved since.
    bool Follows = Old.By == Slot && Old.Into.Island != Holder.Island &&
                   Rank(Old.Into) == Rank(Holder) && Moves++ < MaxMoves;
    if (!Follows && Rank(Old.Into) >= Rank(Holder))
      return false;
  }
  Region Into = ofTarget(V.To, Holder, true);
  Into.Adopted = !FromIsland;
  Adoptions[V.To] = {Into, FromIsland, Slot};
  return true;
}

/// Notes if \p V was taken out and put back into its island, which then keeps
/// it whatever else points to it.
bool Regions::stays(const Region &Holder, const Value &V) {
  return V.is(Value::Taken) && Holder.Island && !Adoptions.count(V.To) &&
         origin(V.To).Island == Holder.Island && Staying.insert(V.To).second;
}

void Regions::forEachCell(Node *Object,
                          function_ref<void(const Cell &)> Visit) const {
  Object->forEachPart([&](Node *Part) {
    const Cell *C = Heap.find(Part);
    if (C)
      Visit(*C);
    Node *Buffer = Part->Initial;
    if (Buffer && Buffer->Ty.Owned && Buffer->Parent == Part &&
        (!C || C->KeepsInitial))
      forEachCell(Buffer, Visit);
    return true;
  });
}

void Regions::findAdoptions() {
  auto Claim = [this](ArrayRef<const Cell *> Cells, bool Anchors) {
    SmallVector<const Cell *, 16> Pending(Cells.rbegin(), Cells.rend());
    while (!Pending.empty()) {
      const Cell *C = Pending.pop_back_val();
      Region Holder = place(C->Slot);
      for (const Value &V : C->Content)
        if (adopt(C->Slot, Holder, V) || (Anchors && stays(Holder, V)))
          forEachCell(V.To,
                      [&](const Cell &Below) { Pending.push_back(&Below); });
    }
  };
  // An island that was there before has the first claim, and within it the
  // slots that cannot have changed hands themselves.
  SmallVector<const Cell *, 8> Fixed;
  SmallVector<const Cell *, 8> Movable;
  SmallVector<const Cell *, 8> New;
  SmallPtrSet<const Node *, 8> Taken;
  for (const Cell &C : Heap.Cells)
    for (const Value &V : C.Content)
      if (V.is(Value::Taken))
        Taken.insert(V.To);
  for (const Cell &C : Heap.Cells) {
    const Node *Up = C.Slot;
    while (Up && !(Up->K == Node::Target &&
                   (Heap.find(Up->Parent) || Taken.count(Up))))
      Up = Up->Parent;
    if (!C.Content.empty())
      (Up ? Movable : C.Slot->isInput() ? Fixed : New).push_back(&C);
  }
  Claim(Fixed, true);
  // Where two nodes were linked both ways, the one that moved is taken to be
  // from the island that has lost others.
  if (Movable.size() > 1 && !Adoptions.empty()) {
    SmallPtrSet<const Node *, 2> Donors;
    for (const auto &[N, Moved] : Adoptions)
      if (Moved.FromIsland)
        Donors.insert(origin(N).Island);
    std::stable_partition(Movable.begin(), Movable.end(), [&](const Cell *C) {
      return !Donors.count(origin(C->Slot).Island);
    });
  }
  Claim(Movable, false);
  Claim(New, false);
}

bool Regions::isInside(Node *Inner, const Node *Outer) const {
  // Adoptions can make the chain of islands circular.
  constexpr unsigned MaxNesting = 8;
  for (unsigned Depth = 0; Inner && Depth < MaxNesting; ++Depth) {
    Region Around = place(Inner);
    if (Around.K != Region::Rep || Around.Loose ||
        Around.Why == Note::AimedField)
      return false;
    if (!Around.Island || Around.Island == Outer)
      return true;
    Inner = Around.Island;
  }
  return false;
}

bool Regions::isSameIsland(const Region &A, const Region &B) const {
  return !A.Island || !B.Island || A.Island == B.Island ||
         isInside(A.Island, B.Island) || isInside(B.Island, A.Island);
}

bool Regions::isOwnerOf(Node *N, const Region &Holder) const {
  if (N == Holder.Island)
    return true;
  Region Of = origin(N);
  return Of.IsOwnOwner && isSameIsland(Of, Holder);
}

std::vector<Edge> Regions::edges(ArrayRef<Value> GivenOut) const {
  std::vector<Edge> All;
  auto IsLocal = [](const Region &Of) {
    return Of.K == Region::Local || Of.Loose;
  };
  SmallPtrSet<const Cell *, 16> Placed;
  for (const Cell &C : Heap.Cells) {
    if (!C.Slot->isInput() || C.Content.empty())
      continue;
    Region Holder = place(C.Slot);
    if (IsLocal(Holder) || Holder.Adopted)
      continue;
    Placed.insert(&C);
    for (const Value &V : C.Content)
      All.push_back({C.Slot, V, Holder, C.Slot, V});
  }
  for (const Value &V : GivenOut)
    All.push_back({nullptr, V, plain(Region::Client), nullptr, V});

  // An object that two holders reach is seen once for each, and for each place
  // that gives it to a client.
  DenseSet<std::pair<const Node *, const void *>> Seen;
  for (size_t I = 0; I < All.size(); ++I) {
    const Edge From = All[I];
    const void *Party = From.Holder.Island;
    if (!From.Holder.isInIsland())
      Party = From.First.Trace ? From.First.Trace->At : nullptr;
    if (From.Holder.K == Region::Allowed ||
        !Seen.insert({From.What.To, Party}).second)
      continue;
    forEachCell(From.What.To, [&](const Cell &C) {
      Region Holder = place(C.Slot);
      if (!IsLocal(Holder) && Holder.K != Region::Public) {
        if (Placed.insert(&C).second)
          for (const Value &V : C.Content)
            All.push_back({C.Slot, V, Holder, C.Slot, V});
        return;
      }
      if (Holder.K != Region::Public) {
        SlotKey Key = Holder.Key;
        Holder = From.Holder;
        Holder.Key = Key;
        Holder.MarkedBy = nullptr;
      }
      for (const Value &V : C.Content)
        All.push_back({C.Slot, V, Holder, From.FirstSlot, From.First});
    });
  }
  return All;
}

} // namespace confine::analysis
