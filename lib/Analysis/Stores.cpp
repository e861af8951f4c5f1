//===- Stores.cpp - The rules on results and updates ----------------------===//

#include "Judge.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static StringRef nameOf(const Node *Slot) {
  const Node *Declared = Slot ? Slot->declaredSlot() : nullptr;
  return Declared ? Declared->Field->display() : "";
}

void Judge::checkEdge(const Situation &Now, const Edge &E) {
  const Region &Holder = E.Holder;
  if (Holder.K == Region::Allowed || Holder.K == Region::Lent)
    return;
  if (Holder.isOutside())
    markEscaped(Now.Of, E.What);
  if (Holder.K == Region::Rep && E.Slot == E.FirstSlot)
    checkCapture(Now, E);
  if (Holder.K == Region::Inherited ||
      (Holder.K == Region::Rep && E.Slot == E.FirstSlot))
    checkForeignOwner(Now, E);
  Region Rep = repRegion(Now.Of, E.What);
  if (Rep.K != Region::Rep || Holder.K == Region::View)
    return;
  if (Holder.K == Region::Rep || Holder.K == Region::Inherited)
    checkKeptInIsland(Now, E, Rep);
  else if (Holder.K != Region::Foreign || !Rep.Loose)
    checkGivenOut(Now, E, Rep);
}

/// Reports \p B unless it is a completed transfer.
void Judge::reportUnlessTransfer(const Situation &Now, const Edge &E,
                                 Breach B) {
  bool ToClient = !E.Holder.isInIsland();
  if (isTakenFromOwner(E.What, B.Rep, ToClient) &&
      !(ToClient && exposesRepClass(E.What)) &&
      !Now.hasRival(E.What, E.Holder)) {
    B.StillHeldBy = Now.staleAlias(E.What, B.Rep);
    if (!B.StillHeldBy && !ToClient)
      B.StillHeldBy = Now.staleLink(E.What, E.Holder);
    if (!B.StillHeldBy) {
      const Field *Back =
          ToClient ? nullptr : Now.staleBackPointer(E.What, B.Rep, E.Holder);
      if (!Back)
        return;
      B.How = Fault::ForeignOwner;
      B.Target = Back->display();
    }
  }
  report(B);
}

/// Whether \p Slot is part of a plain value that the caller passed to be
/// filled, and not of an object with behaviour of its own.
static bool isOutParameter(const Node *Slot) {
  if (Slot->Root->Var->K == Variable::Self)
    return false;
  for (const Node *Up = Slot; Up; Up = Up->Parent)
    if (Up->Field && !Up->Field->Parent->Library &&
        Up->Field->Visibility != Access::Public)
      return false;
  return true;
}

void Judge::checkGivenOut(const Situation &Now, const Edge &E,
                          const Region &Rep) {
  // An owner that is also rep is public to the island that holds it.
  const Class *C = E.What.To->Ty.target();
  if (!E.FirstSlot && !Rep.Entry && C && C->isOwner() && R.F->Parent &&
      C->isSubclassOf(R.F->Parent))
    return;

  // What a client's function made and kept is captured by whoever adopts it.
  if (const Step *Call = E.First.Trace;
      Rep.Adopted && E.Holder.K == Region::Client && Call->K == Note::Passed &&
      !E.What.Trace->Previous && E.What.To->K == Node::Fresh && Call->Inner &&
      Who.home(*Call->Inner->In).empty())
    for (const Edge &Kept : Now.edges())
      if (Kept.What.To == E.What.To && Kept.Holder.K == Region::Rep &&
          Kept.What.Trace->Number > Call->Number &&
          Kept.What.Trace->At != Call->At)
        return report({Check::Capture, Fault::Captured, Kept.What,
                       Kept.What.Trace, Rep, nameOf(Kept.Slot)});

  // An object can be given out first and get the rep afterwards.
  bool IsLate = E.FirstSlot && E.What.Trace->Number > E.First.Trace->Number;
  Breach B{Check::Store, Fault::StoredInClient,
           E.What,       IsLate ? E.What.Trace : E.First.Trace,
           Rep,          nameOf(E.FirstSlot)};
  if (E.Holder.K == Region::Public && !E.What.is(Value::Element)) {
    reportPublicField(E.Holder.Via, Rep, E.What.Trace);
    return;
  }
  if (!E.FirstSlot) {
    bool IsResult = E.First.Trace->K == Note::Returned;
    B.Kind = IsResult ? Check::Return : Check::Argument;
    B.How = IsResult ? Fault::Returned : Fault::PassedToClient;
    B.Target = E.First.Trace->What->display();
  } else if (const Node *Root = E.FirstSlot->Root; Root->K == Node::Global) {
    B.How = Fault::StoredInGlobal;
    B.Target = Root->Var->display();
  } else if (Root->K == Node::Parameter && isOutParameter(E.FirstSlot)) {
    B.Kind = Check::Return;
    B.How = Fault::OutParameter;
    B.Target = Root->Var->display();
  }
  if (E.What.is(Value::Element) || E.First.is(Value::Element)) {
    if (Rep.Loose)
      return;
    B.Kind = Check::Element;
  }
  reportUnlessTransfer(Now, E, B);
}

void Judge::reportPublicField(const Field *F, const Region &Rep,
                              const Step *Store) {
  if (Store->In->Allowed || R.F->System || OnPaths)
    return;
  Shared.Findings.push_back(
      {Check::Field,
       Fault::PublicField,
       F->At,
       nullptr,
       Rep.owner() ? Rep.owner() : F->Parent,
       F,
       F->display().str(),
       F->display().str(),
       {{Note::Stored, Store->At->At, F->display().str()}}});
}

/// Whether \p Rep belongs to a class that \p Subclass is derived from.
bool Judge::isRepOfBase(const Value &V, const Region &Rep,
                        const Class *Subclass) const {
  const Class *Owner = Rep.owner();
  const Class *C = V.To->Ty.target();
  return (Owner && Owner != Subclass && Owner->isOwner() &&
          Subclass->isSubclassOf(Owner)) ||
         (C && C->isRep() && Who.isHeldAbove(C, Subclass));
}

/// A node that stands for a chain of owners may be two of them, unless a
/// callee stored \p V within one.
static bool mayBeTwoOwners(const Node *Owner, const Value &V) {
  return Owner && Owner->Folded && Owner->K == Node::Target &&
         !Owner->Ty.Owned && (!V.Trace->Inner || V.is(Value::Crossed));
}

void Judge::checkKeptInIsland(const Situation &Now, const Edge &E,
                              const Region &Rep) {
  const Region &Holder = E.Holder;
  if (E.What.is(Value::Element))
    return;
  Breach B{Check::Shared, Fault::SharedRep,   E.What, E.First.Trace,
           Rep,           nameOf(E.FirstSlot)};
  bool MayDiffer = !Rep.Adopted && mayBeTwoOwners(Rep.Island, E.First);
  if (!Now.Of.isSameIsland(Rep, Holder) || MayDiffer) {
    reportUnlessTransfer(Now, E, B);
    return;
  }
  if (!Holder.Entry)
    return;
  B.Target = Holder.Entry->Field->display();
  if (Holder.K == Region::Inherited) {
    B.Kind = Check::Inherit;
    B.How = Fault::StoredInBase;
    if (Known.isGivenAway(Holder.Entry->Field))
      report(B);
  } else if (isRepOfBase(E.What, Rep, Holder.owner()) &&
             (!E.What.is(Value::Taken) || exposesRepClass(E.What))) {
    B.Kind = Check::Store;
    B.How = Fault::StoredInSubclass;
    report(B);
  }
}

void Judge::checkCapture(const Situation &Now, const Edge &E) {
  Node *To = E.What.To;
  Region From = Now.Of.origin(To);
  if (!From.isOutside() || From.IsOwnOwner || E.What.is(Value::Taken) ||
      !Now.Of.owns(E.Holder, E.What) || To == E.Holder.Island)
    return;
  if (To->Root->Receiver && (To->Root->Receiver->Var == R.F->self() ||
                             isOwnCode(Now.Of, To->Root->Receiver)))
    return;
  Region Becomes = E.Holder;
  if (const Field *Mark = E.Holder.MarkedBy) {
    Becomes.Via = Mark;
    Becomes.Why =
        Mark->M == Field::Freed ? Note::FreedField : Note::MarkedField;
  }
  report({Check::Capture, Fault::Captured, E.What, E.What.Trace, Becomes,
          nameOf(E.Slot)});
}

void Judge::checkForeignOwner(const Situation &Now, const Edge &E) {
  const Node *Slot = E.Slot->declaredSlot();
  if (!Slot || Slot->Field->Parent->isOwner())
    return;
  // The field may be one that the rep inherits.
  const Class *Object = Slot->Parent->Ty.target();
  if (!Slot->Field->Parent->isRep() &&
      !(Object && Object->isRep() && !Object->isOwner() &&
        Now.Of.isHomeOwner(Slot->Field->Ty.target())))
    return;
  Node *To = E.What.To;
  if (!Now.Of.isHomeOwner(To->Ty.target()) &&
      !Now.Of.isHomeOwner(Slot->Field->Ty.target()))
    return;
  Region From = Now.Of.origin(To);
  // A field that is aimed at rep may hold an owner at other times.
  bool IsRep = From.K == Region::Rep &&
               !(From.Why == Note::AimedField && To->K == Node::Target &&
                 Shared.Explored.Linked.isBackPointer(Slot->Field) &&
                 Known.about(Now.Of.origin(To->Parent).Key).HoldsClients);
  if (IsRep || (Now.Of.isOwnerOf(To, E.Holder) &&
                !mayBeTwoOwners(E.Holder.Island, E.What)))
    return;
  // Code that does not know its island cannot tell which owner is its own.
  if (!E.Holder.Island && To->K == Node::Parameter)
    return;
  report({Check::Shared, Fault::ForeignOwner, E.What, E.What.Trace, E.Holder,
          Slot->Field->display()});
}

} // namespace confine::analysis
