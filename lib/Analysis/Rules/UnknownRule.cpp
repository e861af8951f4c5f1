//===- UnknownRule.cpp - Nothing unknown passes in silence ----------------===//
//
// By type, whatever the paper's language lacks must not touch a rep. By flow,
// what is not known becomes an assumption where it meets a boundary.
//
//===----------------------------------------------------------------------===//

#include "Rules/Rules.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

void checkExtensionByType(TypeContext &Types, const Stmt &S) {
  bool ToGlobal = S.Target && S.Target->K == Variable::Global;
  if (ToGlobal && Types.Code != Side::Client &&
      (S.K == Stmt::Assign ? Types.Reps.contains(*S.Operands[0])
                           : Types.Reps.contains(S.Target->Ty)))
    Types.fail(Premise::Extension, "global " + S.Target->display());
  auto MayBeRep = [&Types](const Expr *E) { return Types.mayBeRep(*E); };
  if ((S.K == Stmt::Store || S.K == Stmt::Throw) && !S.Operands.empty() &&
      MayBeRep(S.Operands.back()))
    Types.fail(Premise::Extension, S.K == Stmt::Throw ? "throw" : "a slot");
  else if (S.K == Stmt::Try && S.Target)
    Types.receive(S.Target->Ty, "catch");
  else if ((S.K == Stmt::Untranslated && Types.Code != Side::Client) ||
           (S.K == Stmt::Unknown && any_of(S.Operands, MayBeRep)))
    Types.fail(Premise::Extension, S.Text);
}

/// Makes \p V the assumption about what \p Site yields or does.
static void assumeUnknown(FlowContext &Flow, Violation V, const Stmt &Site) {
  V.Target = Site.Callee ? Site.Callee->display() : Site.Text;
  Flow.assume(V, Site.Callee ? Fault::UnknownCall : Fault::Unknown);
}

/// A function outside the islands that is given no reference has no way to rep.
static bool canReachRep(const Roles &Who, const Stmt &Site) {
  return !Site.Callee || !Who.home(*Site.Callee).empty() ||
         any_of(Site.Operands, [](const Expr *E) {
           return E->Ty.isReference() && E->K != Expr::Constant;
         });
}

/// Whether an object of class \p C holds a reference that it does not own.
static bool borrows(const Class *C, unsigned Depth = 0) {
  constexpr unsigned MaxDepth = 4;
  if (!C || C->isOwner() || C->isView())
    return false;
  return Depth == MaxDepth ||
         any_of(C->Bases, [](const Class *Base) { return borrows(Base); }) ||
         any_of(C->Fields, [Depth](const Field *F) {
           return F->Embedded || F->Ty.Owned
                      ? borrows(F->Ty.Of, Depth + 1)
                      : F->Ty.isReference() && F->M == Field::Plain;
         });
}

void checkUnknownValue(FlowContext &Flow, const Reference &What,
                       const Step *Crossing) {
  Region Is = Flow.regions().of(What.To);
  if (What.To->K == AbstractObject::Unknown && Is.K == Region::Local &&
      borrows(What.To->Ty.Of)) {
    Is.Unsure = Region::FromUnknown;
    Is.Site = What.To->Site;
  }
  if (Is.K == Region::Rep || What.is(Reference::Element) ||
      Flow.regions().isHomeOwner(What.To->Ty.target()))
    return;
  Violation V{Check::Assumed, Fault::Unknown, What, Crossing, Is, ""};
  V.Rep.Why = Note::UnknownField;
  if (Is.Unsure == Region::FromUnknown &&
      canReachRep(Flow.Program.Who, *Is.Site))
    assumeUnknown(Flow, V, *Is.Site);
  else if (Is.Unsure == Region::Managed && !What.isTaken())
    Flow.assume(V, Fault::UnknownOwnership);
  else if (Is.Unsure == Region::UnseenStores)
    Flow.assume(V, Fault::UnseenStores);
}

/// Whether the island releases the pointers in the container that \p Slot
/// holds.
static bool ownsItemsOf(const FlowContext &Flow, const Region &Slot) {
  const FactTable &Facts = Flow.Program.Known.Facts;
  bool Owns = false;
  SlotKey Items = Facts.target(Slot.Key);
  Facts.forEachBehind(Items, Items, [&](SlotKey Key, SlotKey) {
    Owns |= Facts.release(Key, Flow.R.Inside) != Release::Never;
  });
  return Owns;
}

void checkUnknownByFlow(FlowContext &Flow, const Edge &E) {
  // Every store is in the history, whether or not it lasts.
  if (!Flow.isHistory() || E.Holder.K == Region::View)
    return;
  const Region &Holder = E.Holder;
  AbstractObject *To = E.What.To;
  Region From = Flow.regions().of(To);
  bool IsElsewhere = From.Island && Holder.Island != From.Island;
  if (!Holder.isAtHome() || IsElsewhere)
    checkUnknownValue(Flow, E.What, E.First.Trace);
  if (From.K != Region::Rep || E.What.is(Reference::Element))
    return;

  Violation V{Check::Assumed, Fault::Unknown, E.What,
              E.First.Trace,  From,           nameOf(E.FirstSlot)};
  bool IsAdopted = Holder.K == Region::Rep && Partition::owns(Holder, E.What);
  if (Holder.K == Region::Unknown)
    assumeUnknown(Flow, V, *Holder.Site);
  else if (Holder.K == Region::Rep && Holder.Unsure)
    Flow.assume(V, Fault::UnknownHolder);
  else if (IsAdopted && From.Adopted && !To->Ty.Owned &&
           To->Root->K == AbstractObject::Unknown)
    assumeUnknown(Flow, V, *To->Root->Site);
  // The client may have another pointer to what a raw one has let go of, or to
  // an item of a container that it hands over.
  else if (IsAdopted && From.Adopted && To->isInput() &&
           ((!To->Ty.Owned && E.What.isTaken()) || ownsItemsOf(Flow, Holder)))
    Flow.assume(V, Fault::Unproved);
  else if (IsAdopted && From.Unsure == Region::Either &&
           !(To->Ty.target() && To->Ty.Of->isRep()) &&
           (Holder.MarkedBy || E.What.is(Reference::Owned)))
    Flow.assume(V, Fault::UnknownOwnership);
}

/// Reports something about all of \p R, at \p At or, if the user cannot see
/// that, at the nearest caller.
static void reportInUserCode(ProgramContext &Program, const Routine &R,
                             Check Kind, Fault How, Span At, StringRef What) {
  SmallSetVector<const Routine *, 8> Reached;
  Reached.insert(&R);
  for (size_t I = 0; I < Reached.size(); ++I) {
    const Function *F = Reached[I]->F;
    if (!F->System && F->Purpose != Function::Model) {
      Program.add(Kind, How, I ? F->At : At, F, R.F->display(), What);
      return;
    }
    Reached.insert(Reached[I]->Callers.begin(), Reached[I]->Callers.end());
  }
}

void checkUnknownCode(ProgramContext &Program, const Function &F) {
  if (F.Def == Function::External && !F.System && F.At.Caret &&
      !Program.Who.home(F).empty())
    Program.add(Check::Assumed, Fault::UnseenBody, F.At, &F, F.display(),
                F.display());
  const Routine *R = Program.Known.Calls.find(&F);
  if (!R)
    return;
  // A base class whose code is not visible may hand the result on.
  if (!R->IsInterface && !R->Inside.empty() && !R->Does.AtExit.Result.empty())
    for (const Function *Base : F.Overrides)
      if (!Base->Parent->isOwner() && F.Parent->isOwner() &&
          !Program.Known.Facts.seesAllStores(Base->Parent))
        Program.add(Check::Assumed, Fault::UnseenBody, F.At, &F,
                    Base->Parent->display(), Base->Parent->display());
  if (R->Shows.IsUnknown)
    reportInUserCode(Program, *R, Check::Unchecked, Fault::TooComplex, F.At,
                     "");
  else if (R->Shows.IsPartial || R->Does.IsPartial)
    reportInUserCode(Program, *R, Check::Assumed, Fault::Partial, F.At, "");
  forEachStmt(F.Body, [&](const Stmt &S) {
    if (!S.Operands.empty() || S.Target ||
        (F.Purpose == Function::Patterns && Program.Defined.count(S.At.Caret)))
      return;
    if (S.K == Stmt::Untranslated)
      reportInUserCode(Program, *R, Check::Unchecked, Fault::Untranslated, S.At,
                       S.Text);
    else if (S.K == Stmt::Unknown)
      reportInUserCode(Program, *R, Check::Assumed, Fault::Unknown, S.At,
                       S.Text);
  });
}

} // namespace confine::analysis
