//===- PathEvaluator.cpp - Loads, stores and tests on one path ------------===//

#include "PathEvaluator.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

bool PathEvaluator::isNull(const Values &Set) {
  if (Set.empty() || Knows.isNull(Set[0].To))
    return true;
  const Node *N = Set[0].To;
  if (N->Exact || N->K == Node::Member ||
      (N->Var && N->Var->K == Variable::Self) || is_contained(Knows.NotNull, N))
    return false;
  if (choose(2)) {
    Knows.Null.push_back(N);
    return true;
  }
  Knows.NotNull.push_back(N);
  return false;
}

bool PathEvaluator::areDistinct(Node *A, Node *B) const {
  // A new object shares its address with none but its first member.
  if ((A->Exact && B->object() != A) || (B->Exact && A->object() != B) ||
      (is_contained(Knows.Owners, A) && is_contained(Knows.Owners, B)) ||
      Knows.areDifferent(A, B))
    return true;
  if (A == B || A->K != Node::Target || B->K != Node::Target)
    return false;
  // Two sole owners, or the two sides of a tree node, never agree.
  const Field *Left = A->Parent->Field;
  const Field *Right = B->Parent->Field;
  return (A->Ty.Owned && B->Ty.Owned) ||
         (Left != Right && Linked.inverse(Left) &&
          Linked.inverse(Left) == Linked.inverse(Right));
}

bool PathEvaluator::isSame(const Values &Left, const Values &Right) {
  if (Left.empty() || Knows.isNull(Left[0].To))
    return isNull(Right);
  if (Right.empty() || Knows.isNull(Right[0].To))
    return isNull(Left);
  Node *A = Left[0].To;
  Node *B = Right[0].To;
  if (A == B && !A->isMany())
    return true;
  if (areDistinct(A, B))
    return false;
  if (choose(2)) {
    Knows.Guessed = true;
    return true;
  }
  if (A != B)
    Knows.Different.push_back({A, B});
  return false;
}

bool PathEvaluator::test(const Expr *Condition) {
  if (Condition->K == Expr::Constant)
    return Condition->Number;
  if (Condition->K == Expr::Not)
    return !test(Condition->Left);
  if (Condition->K == Expr::Is) {
    Values Object = evaluate(Condition->Left);
    if (Object.empty() || Knows.isNull(Object[0].To))
      return false;
    if (Object[0].To->Exact)
      return Object[0].To->Ty.Of->isSubclassOf(Condition->Tested);
  }
  Knows.Guessed |= Condition->K == Expr::Unknown;
  if (Condition->K != Expr::Equal || !Condition->Left->Ty.isReference())
    return choose(2);
  Values Left = evaluate(Condition->Left);
  return isSame(Left, evaluate(Condition->Right));
}

void PathEvaluator::Knowledge::merge(const Knowledge &Other) {
  intersect(Other);
  erase_if(NotNull,
           [&](const Node *N) { return !is_contained(Other.NotNull, N); });
  erase_if(Items, [&](Pair Item) { return !is_contained(Other.Items, Item); });
  erase_if(Owners, [&](Node *N) { return !is_contained(Other.Owners, N); });
  for (const Stmt *Site : Other.Made)
    if (count(Made, Site) < count(Other.Made, Site))
      Made.push_back(Site);
}

uint64_t
PathEvaluator::fingerprint(function_ref<bool(const Variable *)> Counts) {
  uint64_t Hash = 0;
  auto Add = [&Hash](uint64_t High, uint32_t Low) {
    Hash = (Hash ^ (Hash >> 29) ^ (High << 32 | Low)) * 0x9E3779B97F4A7C15;
  };
  for (auto [Alias, Owner] : Knows.Same)
    Add(Alias->Id, Owner->Id);
  Mem.Now.forEach([&](const Cell &C) {
    bool IsPlain = C.Slot->K == Node::Variable && !C.Slot->Addressed;
    if (IsPlain && (C.Content.empty() || !Counts(C.Slot->Var)))
      return;
    Mem.spend(1);
    Add(C.Slot->Id, C.KeepsInitial ? 1 : 2);
    for (const Value &V : C.Content) {
      Add(V.To->Id, V.Flags);
      if (V.Trace && keepsSites(C.Slot))
        Add(innermost(V.Trace)->At->At.Caret, V.Trace->At->At.Caret);
    }
  });
  return Hash;
}

Values PathEvaluator::members(const Expr *Object, const Field *F) {
  Values Objects = evaluate(Object);
  // A method may be called on an object that has no node.
  if (Objects.empty())
    IsDead |= !F->Parent->Library &&
              !(Object->K == Expr::Read && Object->Var->K == Variable::Self);
  else if (Knows.isNull(Objects[0].To))
    IsDead = true;
  else if (Objects[0].To->K != Node::Member &&
           !is_contained(Knows.NotNull, Objects[0].To))
    Knows.NotNull.push_back(Objects[0].To);
  return Mem.members(Objects, F);
}

/// Whether another parameter or pointer may lead to \p Owner as well.
bool PathEvaluator::mayHaveAlias(const Node *Owner) const {
  if (Owner->Ty.Owned || Owner->isMany() || !Owner->isInput() ||
      (Owner->Ty.Of && Owner->Ty.Of->isRep()))
    return false;
  if (Owner->K == Node::Target)
    return !Owner->Parent->Field || Owner->Parent->Field->M == Field::Plain;
  Function::Role Purpose = Entered.F->Purpose;
  return Owner->K != Node::Member &&
         (Owner->Var != Entered.F->self() ||
          (Purpose != Function::Constructor && Purpose != Function::Copier));
}

/// Decides whether \p Owner, of class \p C, is one that the path has met. A
/// path has at most one such coincidence.
Node *PathEvaluator::identify(Node *Owner, const Class *C) {
  if (is_contained(Knows.Owners, Owner) || !mayHaveAlias(Owner))
    return Owner;
  SmallVector<Node *, 4> Candidates{Owner};
  for (Node *Met : Knows.Owners)
    if (const Class *Its = Met->Ty.target();
        Knows.Same.empty() &&
        (!Its || Its->isSubclassOf(C) || C->isSubclassOf(Its)))
      Candidates.push_back(Met);
  Node *Chosen = Candidates[choose(Candidates.size())];
  if (Chosen == Owner)
    Knows.Owners.push_back(Owner);
  else
    Knows.Same.push_back({Owner, Chosen});
  return Chosen;
}

void PathEvaluator::narrow(Values &Set, Type Ty) {
  if (Set.size() > 1)
    Set = {Value(Set[choose(Set.size())])};
  if (Set.empty())
    return;
  Node *&To = Set[0].To;
  for (auto [Alias, Owner] : Knows.Same)
    if (To == Alias)
      To = Owner;
  const Class *C = Ty.target();
  if (C && C->isOwner() && Entered.Inside.covers(C))
    To = identify(To, C);
}

Node *PathEvaluator::make(const Node &Model, const void *Detail) {
  Knows.Made.push_back(Model.Site);
  return Mem.Nodes.made(count(Knows.Made, Model.Site), Detail, Model);
}

/// What \p Slot held on entry, if the way to it tells: the `prev` of a `next`
/// is where one came from, and a back pointer is the owner that one began at.
Node *PathEvaluator::impliedTarget(const Node *Slot) const {
  if (!Slot->Field)
    return nullptr;
  if (Linked.isBackPointer(Slot->Field)) {
    Node *Up = Slot->Parent;
    while (Up && !(Up->Field && Up->Field->Parent->isOwner()))
      Up = Up->Parent;
    return Up && Entered.Inside.covers(Up->Field->Parent) ? Up->Parent
                                                          : nullptr;
  }
  const Node *Object = Slot->Parent;
  if (Object->K == Node::Target && Object->Parent->Field &&
      Linked.inverse(Object->Parent->Field) == Slot->Field)
    return Object->Parent->Parent;
  return nullptr;
}

/// What \p Slot holds that the path has not put there.
Value PathEvaluator::resident(const Value &Slot, Type Ty) {
  Node *Implied = impliedTarget(Slot.To);
  // A back pointer need not have been set.
  if (Implied && (!Linked.isBackPointer(Slot.To->Field) ||
                  !isNull({{Mem.Nodes.target(Slot.To, Ty)}}))) {
    bool IsTaken = any_of(Knows.Gone, [Implied](const Node *Lost) {
      return Implied->isUnder(Lost);
    });
    return {Implied, Slot.Trace, IsTaken ? Value::Taken : Value::Flag()};
  }
  unsigned Lost = count_if(
      Knows.Gone, [&Slot](const Node *N) { return N->Parent == Slot.To; });
  return Slot.derive(Lost ? Mem.Nodes.laterTarget(Slot.To, Lost)
                          : Mem.Nodes.target(Slot.To, Ty));
}

Values PathEvaluator::load(const Values &Slots, Type Ty) {
  if (Slots.empty())
    return {};
  const Value &Slot = Slots[0];
  const Cell *C = Mem.Now.find(Slot.To);
  Values Content;
  if (C)
    append_range(Content, C->Content);
  bool HasResident = Memory::hasInitial(Slot.To, Ty) && (!C || C->KeepsInitial);
  if (Mem.isDefinite(Slots)) {
    if (!HasResident)
      return Content;
    // Client code may have called back and filled a slot that was emptied.
    if (!C || (Content.empty() && choose(2)))
      Content = {resident(Slot, Ty)};
    if (!C)
      return Content;
    for (Value &V : Content)
      if (!V.Trace)
        V.Trace =
            Mem.step({Note::Assigned, false, false, &command(), running().F});
    Mem.write(Slot.To, Content, 0);
    return Content;
  }

  unsigned Choice = choose(Content.size() + 1);
  if (Choice < Content.size())
    Content = {Value(Content[Choice])};
  else if (HasResident)
    Content = {resident(Slot, Ty)};
  else
    return {};
  erase_if(Knows.Items, [&Slot](auto Item) { return Item.first == Slot.To; });
  Knows.Items.push_back({Slot.To, Content[0].To});
  return Content;
}

void PathEvaluator::letGo(const Node *Target, Values &InFlight) {
  if (!Target || !Target->isInput() || is_contained(Knows.Gone, Target))
    return;
  Knows.Gone.push_back(Target);
  Mem.markTaken(Target, InFlight, Memory::WithAllBelow);
}

/// Which item of an array is written is not known. If it is emptied, or gets
/// what followed the item that was last read, it is taken to be that one.
void PathEvaluator::storeItem(Node *Slot, Values Content) {
  auto *Read =
      find_if(Knows.Items, [Slot](auto Item) { return Item.first == Slot; });
  const Node *Item = Read == Knows.Items.end() ? nullptr : Read->second;
  if (Item && !Content.empty() && Content[0].To == Item)
    return;
  if (Item && (Content.empty() || Content[0].To->isUnder(Item))) {
    Knows.Items.erase(Read);
    if (Item->Parent == Slot)
      letGo(Item, Content);
    if (const Cell *C = Mem.Now.find(Slot)) {
      Values Rest(C->Content.begin(), C->Content.end());
      erase_if(Rest, [Item](const Value &V) { return V.To == Item; });
      Mem.write(Slot, Rest, C->KeepsInitial);
    }
  }
  Mem.add(Slot, Content);
}

void PathEvaluator::store(const Values &Slots, Values Content) {
  if (Slots.empty())
    return;
  Node *Slot = Slots[0].To;
  if (Slot->Root->K == Node::Global)
    return Mem.add(Slot, Content);
  if (Slot->isMany())
    return storeItem(Slot, std::move(Content));

  if (const Cell *Old = Mem.Now.find(Slot)) {
    if (!Old->Content.empty() && Old->Content[0].To->Parent == Slot)
      letGo(Old->Content[0].To, Content);
  } else {
    letGo(Slot->Initial, Content);
    // A node that was not found along the links is unlinked by its neighbour.
    const Node *Way = Slot->Field && Slot->Parent->K == Node::Target
                          ? Slot->Parent->Parent
                          : nullptr;
    if (Way && Linked.arePaired(Way->Field, Slot->Field) &&
        Way->Parent->K == Node::Target &&
        !Linked.isPaired(Way->Parent->Parent->Field))
      Mem.markTaken(Way->Parent, Content, Memory::Alone);
  }
  Mem.mayRelease(Slot);
  Mem.write(Slot, Content, 0);
}

} // namespace confine::analysis
