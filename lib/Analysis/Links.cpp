//===- Links.cpp - How the objects of a rep point at each other -----------===//

#include "Links.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static bool isLink(const Field *F) {
  return F && F->Ty.target() && !F->Parent->isOwner() && !F->Parent->Library;
}

Links::Links(const Flow &Program) {
  for (const Flow::Routine *R : Program.routines()) {
    auto Fill = [&](const Field *F) {
      if (F && !F->Parent->isOwner() && Filled.insert(F).second)
        learnFilled(Program.Who, F);
    };
    // A method of a rep that nothing calls stores nothing.
    const Class *Of = R->F->Parent;
    if (!Of || !Of->isRep() || Of->isOwner() || !R->Callers.empty() ||
        R->F->Purpose == Function::Constructor) {
      for (const Cell &C : R->Does.Ever.Cells)
        Fill(C.Slot->Field);
      forEachStmt(R->F->Body, [&Fill](const Stmt &S) {
        if (S.K == Stmt::Update && S.Operands[1]->K != Expr::Constant)
          Fill(S.Member);
      });
    }
    for (const Field *F : R->Does.SelfLinks)
      if (isLink(F))
        Rings.insert(F);
    for (const Snapshot &Exit : R->Does.Exits)
      learnPairs(Exit);
  }
  // A field that copies a self link of its object is one too, and so is one
  // that is set through such a link.
  auto IsAlias = [this](const Node *Loaded, const Node *Object) {
    return Loaded && Loaded->K == Node::Target &&
           Loaded->Parent->Parent == Object && isRing(Loaded->Parent->Field);
  };
  for (const Flow::Routine *R : Program.routines())
    for (const Cell &C : R->Does.Ever.Cells)
      for (const Value &V : C.Content)
        if (isLink(C.Slot->Field) &&
            (IsAlias(V.To, C.Slot->Parent) || IsAlias(C.Slot->Parent, V.To)))
          Rings.insert(C.Slot->Field);
}

/// \p C and all classes above it but `Object`.
static SmallSetVector<const Class *, 4> lineOf(const Class *C) {
  SmallSetVector<const Class *, 4> Line;
  Line.insert(C);
  for (unsigned I = 0; I < Line.size(); ++I)
    for (const Class *Base : Line[I]->Bases)
      if (!Base->Bases.empty())
        Line.insert(Base);
  return Line;
}

void Links::learnFilled(const Roles &Who, const Field *F) {
  for (const Class *C : lineOf(F->Parent))
    FilledBelow[C].push_back(F);

  const Class *Owner = F->Ty.target();
  if (!Owner || !Owner->isOwner() || Owner->isRep() || F->Embedded ||
      F->Ty.Owned || F->M != Field::Plain || F->Allowed)
    return;
  Home Inside;
  Inside.Owners.push_back(Owner);
  if (!Who.isRepOf(F->Parent, Inside) && !Who.isBaseOfRep(F->Parent))
    return;
  BackPointers.insert(F);
  // A reference of type `Object` may lead to it as well.
  const Class *Root = F->Parent;
  while (!Root->Bases.empty())
    Root = Root->Bases.front();
  FilledBelow[Root].push_back(F);
}

/// The one object that the field \p C of a rep was surely given, if any.
static Node *linkedTo(const Cell *C) {
  if (!C || C->Content.empty() ||
      C->Content.front().To != C->Content.back().To ||
      C->KeepsInitial == Cell::Weak || !isLink(C->Slot->Field) ||
      C->Slot->isMany())
    return nullptr;
  return C->Content[0].To;
}

void Links::learnPairs(const Snapshot &Heap) {
  for (const Cell &C : Heap.Cells) {
    const Node *To = linkedTo(&C);
    if (!To || To->isMany())
      continue;
    const Field *There = C.Slot->Field;
    const Node *From = C.Slot->Parent;
    for (const Node *Slot = To->FirstMember; Slot; Slot = Slot->NextMember) {
      if (Slot->Field == There || Slot->Field->Ty.Of != There->Ty.Of ||
          To == From || !isLink(Slot->Field))
        continue;
      const Cell *Back = Heap.find(Slot);
      // Two stores on different paths close no cycle.
      if (Back ? linkedTo(Back) == From &&
                     (!C.KeepsInitial || !Back->KeepsInitial ||
                      C.KeepsInitial == Back->KeepsInitial)
               : Slot->Initial == From) {
        Pairs += Partners[There].insert(Slot->Field);
        Partners[Slot->Field].insert(There);
      }
    }
  }
}

void Links::learnRings(const Snapshot &Heap) {
  constexpr unsigned MaxLength = 8;
  for (const Cell &C : Heap.Cells) {
    const Node *At = linkedTo(&C);
    for (unsigned Length = 0; At && Length < MaxLength; ++Length) {
      if (At == C.Slot->Parent) {
        Rings.insert(C.Slot->Field);
        break;
      }
      const Node *Slot = At->findMember(C.Slot->Field);
      const Cell *Next = Slot ? Heap.find(Slot) : nullptr;
      At = Next || !Slot ? linkedTo(Next) : Slot->Initial;
    }
  }
}

void Links::learnShortcuts(const Snapshot &Heap) {
  for (const Cell &C : Heap.Cells) {
    const Node *To = linkedTo(&C);
    if (!To || !To->Ty.target() || !To->Ty.Of->isRep())
      continue;
    const Field *F = C.Slot->Field;
    // A new node is as a rule held twice while it is the tail.
    bool IsNew = To->K == Node::Fresh && !F->Ty.Of->isRep();
    if (!IsNew && (To->K != Node::Target || !To->isInput()))
      continue;
    auto HoldsItToo = [&](const Cell &Other) {
      return Other.Slot->Field != F && !Other.Content.empty() &&
             Other.Content[0].To == To;
    };
    if (F->M == Field::Plain && !F->Ty.Owned &&
        (IsNew || C.Content[0].is(Value::Taken) ? any_of(Heap.Cells, HoldsItToo)
                                                : To->Parent->Field != F))
      Shortcuts.insert(F);
  }
}

const Field *Links::inverse(const Field *F) const {
  auto It = Partners.find(F);
  return It != Partners.end() && It->second.size() == 1 ? It->second[0]
                                                        : nullptr;
}

bool Links::arePaired(const Field *F, const Field *Back) const {
  auto It = Partners.find(F);
  return It != Partners.end() && It->second.count(Back);
}

Links::Fields Links::fieldsOf(const Class *C) const {
  Fields All;
  if (!C || C->isOwner())
    return All;
  for (const Class *Above : lineOf(C))
    for (const Field *F : Above->Fields)
      if (F->Embedded || Filled.count(F) || F->Ty.Owned)
        All.insert(F);
  if (auto Below = FilledBelow.find(C); Below != FilledBelow.end())
    All.insert(Below->second.begin(), Below->second.end());
  return All;
}

static bool leadsToRep(const Field *F) {
  return F->Ty.Of && !F->Allowed && F->M != Field::Client &&
         (F->Embedded || F->Ty.Owned || F->M != Field::Plain ||
          F->Ty.Of->isRep());
}

Links::Fields Links::onwardFrom(const Class *C) const {
  Fields Onward = fieldsOf(C);
  Onward.remove_if([](const Field *F) { return !leadsToRep(F); });
  return Onward;
}

Links::Fields Links::backPointersFrom(const Class *C) const {
  Fields Found;
  if (BackPointers.empty())
    return Found;
  SmallSetVector<const Class *, 4> Reached;
  Reached.insert(C);
  for (unsigned I = 0; I < Reached.size(); ++I)
    for (const Field *F : fieldsOf(Reached[I]))
      if (isBackPointer(F))
        Found.insert(F);
      else if (leadsToRep(F))
        Reached.insert(F->Ty.Of);
  return Found;
}

} // namespace confine::analysis
