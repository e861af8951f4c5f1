//===- UpdateRule.cpp - Rep is stored only in its own island --------------===//

#include "Rules/Rules.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

void checkUpdateByType(TypeContext &Types, const Stmt &S) {
  const Expr &Object = *S.Operands[0];
  const Expr &Value = *S.Operands[1];
  const Field &Member = *S.Member;
  if (Member.Allowed)
    return;
  Side Holder = holderOf(Object, Member);
  if (Types.Code == Side::Owner && Types.Reps.contains(Object) &&
      Types.Owners.contains(Value) && !Types.isOwnSelf(Value) &&
      Holder != Side::Owner)
    Types.fail(Premise::CallC, Member.display());
  if (!Types.mayBeRep(Value) || Holder == Side::Rep)
    return;
  if (Holder == Side::Client)
    Types.fail(Premise::CallA, Member.display());
  else if (!isTopmost(Member.Parent))
    Types.fail(Premise::WriteSubOwner, Member.display());
  else if (Types.Code != Side::Rep && !Types.isOwnSelf(Object))
    Types.fail(Premise::WriteOtherOwner, Member.display());
}

/// Whether \p Slot is part of a plain value that the caller passed to be
/// filled, and not of an object with behaviour of its own.
static bool isOutParameter(const AbstractObject *Slot) {
  if (Slot->Root->K != AbstractObject::Parameter ||
      Slot->Root->Var->K == Variable::Self)
    return false;
  for (const AbstractObject *Up = Slot; Up; Up = Up->Parent)
    if (Up->Field && !Up->Field->Parent->Library &&
        Up->Field->Visibility != Access::Public)
      return false;
  return true;
}

/// The edge by which the island adopts what a client's function made and kept
/// by \p E, if that is how it came about.
static const Edge *findAdoption(const FlowContext &Flow, const Edge &E) {
  const Step *Call = E.First.Trace;
  if (E.Holder.K != Region::Client || Call->K != Note::Passed ||
      E.What.Trace->Previous || E.What.To->K != AbstractObject::Fresh ||
      !Call->Inner || !Flow.Program.Who.home(*Call->Inner->In).empty())
    return nullptr;
  for (const Edge &Kept : Flow.Point->Edges)
    if (Kept.What.To == E.What.To && Kept.Holder.K == Region::Rep &&
        Kept.What.Trace->Number > Call->Number &&
        Kept.What.Trace->At != Call->At)
      return &Kept;
  return nullptr;
}

/// \p E puts \p Rep in a global, a client's object or another class's island.
static void checkStoredOutside(FlowContext &Flow, const Edge &E,
                               const Region &Rep) {
  if (const Edge *Kept = Rep.Adopted ? findAdoption(Flow, E) : nullptr) {
    if (!Flow.isHistory())
      Flow.report({Check::Capture, Fault::Captured, Kept->What,
                   Kept->What.Trace, Rep, nameOf(Kept->Slot)});
    return;
  }
  // An object can be given out first and get the rep afterwards.
  bool IsLate = E.What.Trace->Number > E.First.Trace->Number;
  Violation V{Check::Store, Fault::StoredInClient,
              E.What,       IsLate ? E.What.Trace : E.First.Trace,
              Rep,          nameOf(E.FirstSlot)};
  const AbstractObject *Root = E.FirstSlot->Root;
  if (Root->K == AbstractObject::Global) {
    V.How = Fault::StoredInGlobal;
    V.Target = Root->Var->display();
  } else if (isOutParameter(E.FirstSlot)) {
    V.Kind = Check::Return;
    V.How = Fault::OutParameter;
    V.Target = Root->Var->display();
  }
  if (E.What.is(Reference::Element) || E.First.is(Reference::Element)) {
    if (Rep.Loose)
      return;
    V.Kind = Check::Element;
  }
  Flow.reportUnlessTransfer(E, V);
}

/// Whether \p E is one of the ways to fill a slot that owns or borrows, as in
/// `text = other.owns ? strdup(other.text) : other.text`.
static bool mayShareOnlyBorrowed(const FlowContext &Flow, const Edge &E) {
  const Cell *C = Flow.Function.history().Regions.Heap.find(E.Slot);
  return E.Holder.OwnsSometimes && !E.What.isTaken() && C &&
         Flow.Program.Known.Facts.about(E.Holder.Key).HoldsClients &&
         any_of(C->Content,
                [](const Reference &R) { return !R.To->isInput(); });
}

/// Whether the owner that had \p Rep is told that it only borrows it now, as in
/// `data = other.data; other.owns = false`.
static bool disownsSource(const FlowContext &Flow, const Edge &E,
                          const Region &Rep) {
  return E.Holder.OwnsSometimes && Rep.Island &&
         any_of(Flow.R.Does.Effects, [&](const Effect &Change) {
           const AbstractObject *Slot = Change.What.To;
           return Change.Does == Action::Write && Slot->isUnder(Rep.Island) &&
                  Flow.Program.Known.isOwnershipFlag(Slot->Field);
         });
}

/// \p E puts \p Rep in an island, which has to be its own.
static void checkStoredInside(FlowContext &Flow, const Edge &E,
                              const Region &Rep) {
  if (E.What.is(Reference::Element))
    return;
  Violation V{Check::Shared, Fault::SharedRep,   E.What, E.First.Trace,
              Rep,           nameOf(E.FirstSlot)};
  V.Taker = E.Holder.Island;
  bool IsUncertain =
      Rep.Island && E.Holder.Island &&
      (E.What.is(Reference::Uncertain) || E.First.is(Reference::Uncertain));
  if (IsUncertain || !Flow.regions().isSameIsland(Rep, E.Holder)) {
    if (mayShareOnlyBorrowed(Flow, E) || disownsSource(Flow, E, Rep))
      Flow.assume(V, Fault::Guarded);
    else
      Flow.reportUnlessTransfer(E, V);
  }
  // A client may pass the view of any island.
  const AbstractObject *Source = E.What.To->Root;
  if (Flow.isHistory() && Flow.Function.IsInterface && !Rep.Island &&
      Source->K == AbstractObject::Parameter && Source != E.FirstSlot->Root &&
      Source->Ty.target() && Source->Ty.Of->isView())
    Flow.assume(V, Fault::ForeignView);
  checkInheritanceByFlow(Flow, E, Rep);

  if (Flow.isHistory() && !E.What.is(Reference::Vouched) &&
      Flow.Prover.mayBeStale(E.What, Rep)) {
    Flow.Program.StaleStores.push_back(
        {Flow.Program.Violations.size(), Flow.Program.Known.Groups.of(Rep)});
    Flow.assume(V, Fault::Stale);
  }
}

/// An object that the client can still reach must not become rep.
static void checkCapture(FlowContext &Flow, const Edge &E) {
  AbstractObject *To = E.What.To;
  Region From = Flow.regions().of(To);
  if (From.Adopted && To->Root->K == AbstractObject::Parameter &&
      Flow.Function.IsInterface)
    Flow.noteTransfer(E.What.Trace);
  if (!From.isOutside() || From.IsOwnOwner || E.What.isTaken() ||
      !Partition::owns(E.Holder, E.What) || To == E.Holder.Island)
    return;
  AbstractObject *Maker = To->Root->Receiver;
  if (Maker && ((Maker->Var && Maker->Var == Flow.R.F->self()) ||
                Flow.Function.isOwnCode(Flow.regions(), Maker)))
    return;
  Region Becomes = E.Holder;
  if (const Field *Mark = E.Holder.MarkedBy) {
    Becomes.Via = Mark;
    Becomes.Why = E.Holder.whyMarked();
  }
  Violation V{Check::Capture, Fault::Captured, E.What,
              E.What.Trace,   Becomes,         nameOf(E.Slot)};
  if (!Flow.isNews(E, V.How))
    return;
  // A method of the rep, such as `clone`, is no client.
  bool IsMadeByRep = Maker && Flow.regions().of(Maker).K == Region::Rep;
  if (E.Holder.OwnsSometimes && !E.What.is(Reference::Owned))
    Flow.assume(V, Fault::Guarded);
  else if (!IsMadeByRep && !Flow.isHistory())
    Flow.report(V);
  else if (IsMadeByRep || !E.What.is(Reference::Owned))
    Flow.assume(V, Fault::Unproved);
}

/// A rep may point at its own owner, but not at another (condition (c)).
static void checkForeignOwner(FlowContext &Flow, const Edge &E) {
  const Partition &Regions = Flow.regions();
  const AbstractObject *Slot = E.Slot->declaredSlot();
  if (!Slot)
    return;
  const Field *F = Slot->Field;
  if (F->Parent->isOwner() && !F->Parent->isRep())
    return;
  // A node that is an owner too is not the owner of the nodes beside it.
  auto IsOuterOwner = [&](const Class *C) {
    return Regions.isHomeOwner(C) && !(C->isRep() && F->Parent->isOwner());
  };
  bool WantsOwner = IsOuterOwner(F->Ty.target());
  // The field may be one that the rep inherits.
  const Class *Object = Slot->Parent->Ty.target();
  if (!F->Parent->isRep() &&
      !(Object && Object->isRep() && !Object->isOwner() && WantsOwner))
    return;
  AbstractObject *To = E.What.To;
  if (!WantsOwner && !IsOuterOwner(To->Ty.target()))
    return;
  Region From = Regions.of(To);
  // Code that does not know its island cannot tell which owner is its own.
  if ((From.K == Region::Rep && !From.Unsure) ||
      (!E.Holder.Island && To->K == AbstractObject::Parameter))
    return;
  bool IsUncertain = E.Holder.Island && E.Holder.Island->isMany();
  if (Regions.isOwnerOf(To, E.Holder) &&
      (!IsUncertain || E.What.is(Reference::Vouched)))
    return;
  Violation V{Check::Shared, Fault::ForeignOwner, E.What, E.What.Trace,
              E.Holder,      F->display()};
  if (!Flow.isNews(E, V.How))
    return;
  // In a transfer, a node that moves is given its new owner.
  if (IsUncertain || Flow.MovesRep || Flow.isHistory() ||
      E.What.is(Reference::Uncertain) || E.What.is(Reference::Vouched))
    Flow.suspect(V);
  else
    Flow.report(V);
}

/// A copy or a move must not leave an owner pointing at its source's element.
static void checkCopiedElement(FlowContext &Flow, const Edge &E) {
  const Function &F = *Flow.R.F;
  AbstractObject *To = E.What.To;
  if (F.Params.size() != 2 || To->Root->Var != F.Params[1] ||
      To->K != AbstractObject::Target || Flow.isHistory() ||
      Flow.regions().of(To).K == Region::Rep)
    return;
  Region Source = Flow.regions().of(To->Parent);
  if (Source.K != Region::Rep || Source.Island == E.Holder.Island)
    return;
  // A move takes along all that does not lie in the source itself.
  SlotFacts About = Flow.Program.Known.Facts.about(Source.Key);
  Violation V{Check::Shared, Fault::SharedRep, E.What,
              E.First.Trace, Source,           nameOf(E.FirstSlot)};
  V.Taker = E.Holder.Island;
  if (F.Params.back()->Ty.ReadOnly ? About.AtElement : About.AtInlineElement)
    Flow.report(V);
}

void checkUpdateByFlow(FlowContext &Flow, const Edge &E) {
  const Region &Holder = E.Holder;
  if (Holder.K == Region::Allowed || Holder.K == Region::Lent)
    return;
  // What an unseen function returns is taken to be new, if the island owns it.
  if (E.What.Trace && E.What.Trace->Guess && Holder.K == Region::Rep &&
      Holder.MarkedBy)
    return;
  if (Holder.isOutside() || Holder.K == Region::Foreign ||
      Holder.K == Region::Inherited)
    Flow.expose(E.What);
  bool IsDirect = Holder.K == Region::Rep && E.Slot == E.FirstSlot;
  if (IsDirect) {
    checkCapture(Flow, E);
    checkCopiedElement(Flow, E);
  }
  if (IsDirect || Holder.K == Region::Inherited)
    checkForeignOwner(Flow, E);
  checkUnknownByFlow(Flow, E);

  Region Rep = Flow.repRegion(E.What);
  if (Rep.K != Region::Rep || Holder.K == Region::View ||
      Holder.K == Region::Unknown || (Holder.K == Region::Foreign && Rep.Loose))
    return;
  if (Holder.isAtHome())
    checkStoredInside(Flow, E, Rep);
  else if (Flow.isHandedOutAsView(E.What))
    return;
  else if (Holder.K == Region::Public && !E.What.is(Reference::Element))
    checkPublicFieldByFlow(Flow, E, Rep);
  else if (E.FirstSlot)
    checkStoredOutside(Flow, E, Rep);
  else
    checkResultByFlow(Flow, E, Rep);
}

} // namespace confine::analysis
