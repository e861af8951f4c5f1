//===- Facts.cpp - What island code keeps in each field -------------------===//

#include "Facts.h"
#include "Explorations.h"
#include "Regions.h"
#include "llvm/ADT/Hashing.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// A slot that is aimed at the rep of more owner classes counts for all.
constexpr size_t MaxAimedAt = 32;

/// The top bit is left out, as DenseMap reserves the largest keys.
template <typename T> static size_t extend(size_t Key, T Step) {
  return static_cast<size_t>(hash_combine(Key, Step)) >> 1;
}

SlotKey SlotKey::member(const Field *F, bool OfEmbedded) const {
  const Class *C = F->Parent;
  if (C->Library)
    return {extend(Path, F), extend(Tail, F)};
  size_t Own = extend(0, F);
  bool Restarts = !OfEmbedded || C->isOwner() || C->isRep() || C->isView();
  return {Restarts ? Own : extend(Path, F), Own};
}

SlotKey SlotKey::target() const {
  return {extend(Path, '*'), extend(Tail, '*')};
}

bool SlotFacts::isAimedAt(const Home &H) const {
  return any_of(AimedAt,
                [&H](const Class *Owner) { return !Owner || H.covers(Owner); });
}

template <typename Set, typename Item>
static bool insert(Set &Items, const Item &New) {
  if (is_contained(Items, New))
    return false;
  Items.push_back(New);
  return true;
}

bool SlotFacts::merge(const SlotFacts &Other) {
  bool Changed = false;
  for (const Class *Owner : Other.AimedAt)
    Changed |= insert(AimedAt, AimedAt.size() < MaxAimedAt ? Owner : nullptr);
  for (const Class *C : Other.Classes)
    Changed |= insert(Classes, C);
  for (bool SlotFacts::*Flag :
       {&SlotFacts::HoldsClients, &SlotFacts::HoldsOwnObjects,
        &SlotFacts::HoldsItsOwner})
    if (Other.*Flag)
      Changed |= !std::exchange(this->*Flag, true);
  return Changed;
}

bool isFullyDefined(const Class *C) {
  return none_of(C->Methods, [](const Function *F) {
    return F->Def == Function::External;
  });
}

void Facts::learnSlots(const Flow &Program) {
  Complete = false;
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (const Flow::Routine *R : Program.routines())
      if (!R->Inside.empty() && !R->Does.Ever.Cells.empty())
        Changed |= learnSlots(Program, *R, R->Does.Ever);
  }
  Complete = true;
}

Facts::Facts(const Flow &Program) {
  learnSlots(Program);
  closeCrossings(Program);
  for (const Flow::Routine *R : Program.routines())
    if (Program.Who.isBaseOfOwner(R->F->Parent))
      learnGivenAway(*R);
}

void Facts::finish(const Explorations &Explored) {
  const Flow &Program = Explored.Program;
  // Where two owners are one, a field may get what the summary does not show.
  bool Changed = false;
  for (const Flow::Routine *R : Program.routines())
    if (const Exploration *Paths = Explored.find(*R))
      for (const Stop &Each : Paths->Stops)
        if (!Each.Given.Same.empty())
          Changed |= learnSlots(Program, *R, Each.Heap);
  if (Changed)
    learnSlots(Program);

  for (const Flow::Routine *R : Program.routines()) {
    if (const Exploration *Paths = Explored.find(*R)) {
      for (const Stop &Each : Paths->Stops)
        learnAliases(Program.Who, *R, Each.Heap, Each.Given);
    } else if (!R->Inside.empty()) {
      for (const Snapshot &Exit : R->Does.Exits)
        learnAliases(Program.Who, *R, Exit, {});
    }
  }
  closeAliases();
}

SlotFacts Facts::about(SlotKey Key) const {
  // A pointer can lead to an object that is embedded anywhere.
  if (Key.Path == Key.Tail)
    return ByTail.lookup(Key.Tail);
  SlotFacts Known = ByPath.lookup(Key.Path);
  Known.merge(ByPath.lookup(Key.Tail));
  return Known;
}

bool Facts::learn(SlotKey Key, const SlotFacts &News) {
  bool Changed = ByPath[Key.Path].merge(News);
  return ByTail[Key.Tail].merge(News) || Changed;
}

static bool isGuarded(const Value &Moved, const Roles &Who) {
  for (const Step *S = Moved.Trace; S->Inner && !S->FromArgument; S = S->Inner)
    if (Who.isInterface(*S->Inner->In))
      return true;
  return Moved.is(Value::Owned);
}

/// The field that \p V was read from, or else its node.
static const void *sourceOf(const Value &V) {
  if (V.To->K == Node::Target && V.To->Parent->Field)
    return V.To->Parent->Field;
  return V.To;
}

static Facts::Crossing crossingOf(const Regions &Of, ArrayRef<Edge> Edges,
                                  const Roles &Who) {
  SmallPtrSet<const void *, 4> Crossed;
  for (const Edge &E : Edges) {
    if (!E.Holder.Island || E.Holder.K == Region::Foreign ||
        !E.Holder.isInIsland() || E.What.is(Value::Element))
      continue;
    Region From = Of.origin(E.What.To);
    if (From.K == Region::Rep && From.Island &&
        (From.Island->Folded || !Of.isSameIsland(From, E.Holder) ||
         !Of.isSameIsland(From, Of.origin(E.Slot))))
      Crossed.insert(sourceOf(E.What));
  }
  if (Crossed.empty())
    return Facts::Never;
  // The function may also keep what a guarded step hands on, or what the same
  // field of an owner that may be the same one held.
  return any_of(Edges,
                [&](const Edge &E) {
                  return E.Slot && Crossed.count(sourceOf(E.What)) &&
                         !isGuarded(E.What, Who);
                })
             ? Facts::Raw
             : Facts::Guarded;
}

/// Whether \p R overwrites the same raw pointer in two owners, which may be
/// one.
static bool writesTwoOwners(const Flow::Routine &R) {
  SmallPtrSet<const Field *, 8> Written;
  return any_of(R.Does.Visible.Released, [&](const Node *Slot) {
    const Field *F = Slot->Field;
    return F && F->Parent->isOwner() && !F->Ty.Owned &&
           !Written.insert(F).second && R.Inside.covers(F->Parent);
  });
}

/// Whether \p R sets one owner's pointer to a peer, and stores through that of
/// another owner, which may be the same.
static bool redirectsPeer(const Flow::Routine &R) {
  SmallDenseMap<const Field *, const Node *, 4> Set;
  for (const Cell &C : R.Does.Ever.Cells)
    if (const Field *F = C.Slot->Field;
        F && C.Slot->isInput() && !F->Embedded && F->Ty.target() &&
        F->Ty.Of->isOwner() && R.Inside.covers(F->Ty.Of))
      Set[F] = C.Slot;
  auto IsBehindAnother = [&Set](const Node *Up) {
    while ((Up = Up->Parent))
      if (const Node *Written = Up->Field ? Set.lookup(Up->Field) : nullptr;
          Written && Written != Up)
        return true;
    return false;
  };
  return !Set.empty() && any_of(R.Does.Ever.Cells, [&](const Cell &C) {
    return !C.Content.empty() && IsBehindAnother(C.Slot);
  });
}

/// A summary leaves out what a callee does among its own local owners.
void Facts::closeCrossings(const Flow &Program) {
  SmallVector<const Flow::Routine *, 16> Pending;
  for (const Flow::Routine *R : Program.routines()) {
    if (writesTwoOwners(*R) || redirectsPeer(*R))
      Crossings.try_emplace(R, Guarded);
    if (crossing(*R) != Never)
      Pending.push_back(R);
  }
  while (!Pending.empty()) {
    const Flow::Routine *Callee = Pending.pop_back_val();
    // An interface method answers for itself.
    if (Program.Who.isInterface(*Callee->F))
      continue;
    Crossing Passed = crossing(*Callee);
    for (const Flow::Routine *Caller : Callee->Callers)
      if (crossing(*Caller) < Passed &&
          Caller->Inside.overlaps(Callee->Inside)) {
        Crossings[Caller] = Passed;
        Pending.push_back(Caller);
      }
  }
}

bool Facts::learnSlots(const Flow &Program, const Flow::Routine &R,
                       const Snapshot &Stores) {
  Regions Of(Program.Who, *this, R, Program.Who.isInterface(*R.F), Stores);
  // New owners and views count whether or not this function lets them out.
  Values Made;
  for (const Cell &C : Stores.Cells)
    if (C.Slot->Root->K == Node::Fresh)
      Made.push_back({C.Slot->Root});
  normalize(Made);

  std::vector<Edge> Edges = Of.edges(Made);
  if (Crossing Kind = crossingOf(Of, Edges, Program.Who); Kind > crossing(R))
    Crossings[&R] = Kind;
  bool Changed = false;
  for (const Edge &E : Edges) {
    if (!E.Holder.isInIsland() || E.Holder.K == Region::Foreign)
      continue;
    Node *To = E.What.To;
    Region From = Of.origin(To);
    SlotFacts News;
    Region Source = To->K == Node::Target ? Of.origin(To->Parent) : Region();
    if (Source.isInIsland())
      News = about(Source.Key);
    News.AimedAt.clear();

    bool IsElement = E.What.is(Value::Element);
    const Field *Into = E.Slot ? E.Slot->Field : nullptr;
    bool WantsOwner = Into && Of.isHomeOwner(Into->Ty.target());
    // A downcast lets through only what has the class of the field.
    bool Fits = !WantsOwner || !To->Ty.target() || To->Ty.Of->isOwner();
    if (From.K == Region::Rep && !IsElement && Fits) {
      const Class *Owner = E.Holder.K == Region::View ? nullptr : From.owner();
      News.AimedAt.push_back(Owner);
      // A slot that leads to rep through a new object is aimed at rep as well.
      if (E.FirstSlot && E.FirstSlot != E.Slot) {
        SlotFacts Leads;
        Leads.AimedAt.push_back(Owner);
        Changed |= learn(Of.place(E.FirstSlot).Key, Leads);
      }
    }
    if (Of.isOwnerOf(To, E.Holder))
      News.HoldsItsOwner = true;
    else if (To->Root->K == Node::Fresh && !Of.isHomeOwner(To->Ty.target()))
      News.HoldsOwnObjects = true;
    else if (From.K == Region::Lent)
      News.HoldsClients |= !R.IsCalled && E.Holder.K != Region::View;
    else if (To->K == Node::Parameter && !Program.Who.isInterface(*R.F))
      News.HoldsClients |= !R.IsCalled && From.K != Region::Rep;
    else if (From.K != Region::Rep || From.Adopted || IsElement)
      News.HoldsClients |=
          !Source.isInIsland() || IsElement || Of.isHomeOwner(To->Ty.target());
    if (To->Exact && To->Ty.Of->Hidden)
      insert(News.Classes, To->Ty.Of);
    Changed |= learn(E.Holder.Key, News);
  }
  return Changed;
}

/// The key of the slot in the owner itself that leads to \p N, in \p Its
/// island.
static size_t keyOfRoot(const Regions &Of, Node *N, const Region &Its) {
  while (N && N->object() != Its.Entry->object())
    N = N->Parent;
  return Of.origin(N ? N : Its.Entry).Key.Path;
}

bool Facts::pointsInto(const Regions &Of, Node *Object, const Field *F) const {
  return Anchors.count({keyOfRoot(Of, Object, Of.origin(Object)), F});
}

void Facts::learnAliases(const Roles &Who, const Flow::Routine &R,
                         const Snapshot &Exit, const Assumptions &Given) {
  if (Exit.Cells.empty())
    return;
  auto Link = [this](const Region &A, const Region &B) {
    if (!A.Entry || !B.Entry || A.Island != B.Island || A.Entry == B.Entry)
      return;
    insert(Aliases[A.Entry->Field], B.Entry->Field);
    insert(Aliases[B.Entry->Field], A.Entry->Field);
  };
  Regions Of(Who, *this, R, Who.isInterface(*R.F), Exit);
  SmallMapVector<const Node *, Region, 2> Takers;
  std::vector<Edge> Edges = Of.edges(Exit.Result);
  for (const Edge &E : Edges) {
    Region From = Of.origin(E.What.To);
    if ((E.Holder.K != Region::Rep && E.Holder.K != Region::Inherited) ||
        From.K != Region::Rep || Given.isNull(E.What.To))
      continue;
    // What was unlinked further down may still hang on the same field
    // elsewhere.
    bool LeftItsField =
        E.What.is(Value::Taken) && !From.Adopted &&
        (!From.Entry || Exit.find(From.Entry) || !From.Entry->Initial ||
         E.What.is(Value::Owned) || From.Entry->Initial->Ty.Owned);
    if (LeftItsField && From.Entry && E.Holder.Entry &&
        From.Island == E.Holder.Island)
      insert(Moves, std::make_pair(From.Entry->Field, E.Holder.Entry->Field));
    if (E.Slot && E.Holder.Entry && From.Entry &&
        From.Island == E.Holder.Island && E.What.To->isUnder(From.Entry) &&
        E.What.To->object() == From.Entry->object() &&
        E.Slot->object() != From.Entry->object())
      Anchors.insert({keyOfRoot(Of, E.Slot, E.Holder), From.Entry->Field});
    if (LeftItsField)
      Link(Takers.insert({E.What.To, E.Holder}).first->second, E.Holder);
    else if (!E.What.is(Value::Owned))
      Link(From, E.Holder);
  }
  auto LinkTakersAbove = [&](const Node *Up, const Region &Below) {
    while (Up->Parent && !(Up->K == Node::Target && Exit.find(Up->Parent))) {
      Up = Up->Parent;
      if (auto *Above = Takers.find(Up); Above != Takers.end())
        Link(Above->second, Below);
    }
  };
  // One field may have taken what still hangs on that of another,
  for (const auto &[Taken, Holder] : Takers)
    LinkTakersAbove(Taken, Holder);
  // or what now points to a new object of another.
  for (const Edge &E : Edges)
    if (Region From = Of.origin(E.What.To); E.Slot && From.K == Region::Rep &&
                                            From.Adopted &&
                                            !E.What.is(Value::Owned))
      LinkTakersAbove(E.Slot, From);
}

/// Two fields that lead to the rep of a third may lead to the same, unless they
/// own what they lead to.
void Facts::closeAliases() {
  // What moves from one field to another takes its aliases along.
  for (auto [From, To] : Moves)
    for (const Field *Alias : Aliases.lookup(From))
      if (Alias != To && (!Alias->Ty.Owned || !To->Ty.Owned)) {
        insert(Aliases[To], Alias);
        insert(Aliases[Alias], To);
      }
  for (auto &[From, Reached] : Aliases)
    for (size_t I = 0; I < Reached.size(); ++I)
      for (const Field *Next : aliases(Reached[I]))
        if (Next != From && !Next->Embedded && !Next->Ty.Owned &&
            Next->M == Field::Plain)
          insert(Reached, Next);
}

void Facts::learnGivenAway(const Flow::Routine &R) {
  auto GiveAway = [this](ArrayRef<Value> Set) {
    for (const Value &V : Set)
      for (const Node *Up = V.To; Up; Up = Up->Parent)
        if (Up->Field)
          GivenAway.insert(Up->Field);
        else if (Up->K == Node::Outside && Up->Site)
          GivenAway.insert(Up->Site->Callee);
  };
  const Effects &Does = R.Does.Visible;
  for (const Escape &E : R.Does.Escapes)
    if (E.K != Escape::ToUnknown)
      GiveAway(E.What);
  if (R.F->Visibility == Access::Public)
    GiveAway(Does.AtExit.Result);
  for (const Cell &C : Does.AtExit.Cells)
    if (!C.Slot->isInput())
      GiveAway(C.Content);
  for (const Cell &C : R.Does.Ever.Cells)
    if (C.Slot->isInput() &&
        (C.Slot->object()->Var != R.F->self() || !R.F->self()))
      GiveAway(C.Content);
}

bool Facts::isGivenAway(const Field *F) const {
  return F->Visibility == Access::Public || GivenAway.count(F) ||
         !isFullyDefined(F->Parent);
}

bool Facts::isGivenAway(const Function *F) const {
  return any_of(F->Overrides, [this](const Function *Base) {
    return GivenAway.count(Base) || isGivenAway(Base);
  });
}

ArrayRef<const Field *> Facts::aliases(const Field *F) const {
  auto It = Aliases.find(F);
  if (It == Aliases.end())
    return {};
  return It->second;
}

} // namespace confine::analysis
