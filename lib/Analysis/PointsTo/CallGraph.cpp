//===- CallGraph.cpp - The functions that island code can run -------------===//

#include "PointsTo/CallGraph.h"
#include "PointsTo/Components.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

CallGraph::CallGraph(const Program &P, const Roles &Who) : Who(Who) {
  for (const Function *F : P.functions())
    if (F->Def == Function::Defined &&
        (!Who.home(*F).empty() || Who.isBaseOfOwner(F->Parent)))
      routine(F);
  for (; !Unscanned.empty(); Unscanned.pop_front())
    scan(*Unscanned.front());

  Components Graph(Routines.size());
  for (const Routine &R : Routines)
    for (const Routine *Callee : R.Callees)
      Graph.addEdge(R.Number, Callee->Number);
  unsigned Cycles = 0;
  Graph.forEach([&](ArrayRef<unsigned> Cycle) {
    for (unsigned Number : Cycle) {
      Routines[Number].Cycle = Cycles;
      Order.push_back(&Routines[Number]);
    }
    ++Cycles;
  });
  markCalled();
}

Routine *CallGraph::routine(const Function *F) {
  Routine *&R = Known[F];
  if (!R) {
    R = &Routines.emplace_back();
    R->F = F;
    R->Number = Routines.size() - 1;
    R->Inside = Who.home(*F);
    R->IsInterface = Who.isInterface(*F);
    R->Serves = R->Inside;
    R->Serves.Anywhere |= R->Inside.empty() && Who.isBaseOfOwner(F->Parent);
    Unscanned.push_back(R);
  }
  return R;
}

/// A function is called if island code that answers for itself leads to it.
void CallGraph::markCalled() {
  SmallVector<Routine *, 16> Pending;
  auto Spread = [&Pending](Routine *From) {
    Pending.push_back(From);
    while (!Pending.empty())
      for (Routine *Callee : Pending.pop_back_val()->Callees)
        if (Callee != From && !std::exchange(Callee->IsCalled, true))
          Pending.push_back(Callee);
  };
  for (Routine *R : Order)
    if (R->IsInterface)
      Spread(R);
  for (Routine *R : reverse(Order))
    if (!R->IsCalled && !R->IsInterface && !R->Inside.empty() &&
        R->F->Purpose != Function::Model)
      Spread(R);
}

bool CallGraph::mayRun(const Routine &Caller, const Function &Overrider) const {
  if (Overrider.Purpose != Function::Model)
    return true;
  Home Made = Who.home(Overrider);
  return Made.empty() ? Caller.Inside.empty() : Made.overlaps(Caller.Serves);
}

/// Adds \p More to \p Served; returns whether that changed it.
static bool widen(Home &Served, const Home &More) {
  // A helper of more islands than this counts as one of all.
  constexpr size_t MaxServed = 8;
  if (Served.Anywhere)
    return false;
  size_t Before = Served.Owners.size();
  for (const Class *Owner : More.Owners)
    if (!is_contained(Served.Owners, Owner))
      Served.Owners.push_back(Owner);
  Served.Anywhere = More.Anywhere || Served.Owners.size() > MaxServed;
  return Served.Anywhere || Served.Owners.size() != Before;
}

static void findAddressed(const Expr *E,
                          SmallVectorImpl<const Variable *> &Addressed) {
  for (; E; E = E->Left) {
    if (E->K == Expr::VarAddress)
      Addressed.push_back(E->Var);
    findAddressed(E->Right, Addressed);
  }
}

void CallGraph::scan(Routine &R) {
  SmallPtrSet<const Routine *, 8> Seen(R.Callees.begin(), R.Callees.end());
  auto Add = [&](const Function *F) {
    if (!F || F->Def != Function::Defined)
      return;
    Routine *Callee = routine(F);
    // A helper that has not been scanned yet is in the queue already.
    if (Callee->Inside.empty() && widen(Callee->Serves, R.Serves) &&
        Callee->Commands)
      Unscanned.push_back(Callee);
    if (Seen.insert(Callee).second) {
      R.Callees.push_back(Callee);
      Callee->Callers.push_back(&R);
    }
  };
  R.Commands = 0;
  R.Addressed.clear();
  forEachStmt(R.F->Body, [&](const Stmt &S) {
    ++R.Commands;
    for (const Expr *E : S.Operands)
      findAddressed(E, R.Addressed);
    if (S.K == Stmt::New && S.Ty.target()) {
      SmallVector<const Class *, 4> Classes{S.Ty.Of};
      while (!Classes.empty()) {
        const Class *C = Classes.pop_back_val();
        Add(C->Con);
        append_range(Classes, C->Bases);
      }
    }
    if (S.K != Stmt::Call)
      return;
    Add(S.Callee);
    if (S.How == Dispatch::Dynamic)
      for (const Function *F : Who.overriders(S.Callee))
        if (mayRun(R, *F))
          Add(F);
  });
}

CallGraph::Targets CallGraph::targets(const Routine &Caller, const Stmt &Call,
                                      const AbstractObject &Receiver) const {
  const Function *Named = Call.Callee;
  const Class *Declarer = Named->Parent;
  // The objects that are folded together need not have one class.
  const Class *C =
      Receiver.K == AbstractObject::Folded ? nullptr : Receiver.Ty.target();
  Targets Found;
  if (Receiver.Exact && C->isSubclassOf(Declarer)) {
    Found.Bodies.push_back(C->dispatch(Named));
  } else {
    const Class *Static = Call.Operands[0]->Ty.target();
    if (!C || (Static && !C->isSubclassOf(Static)))
      C = Static;
    if (!C || !C->isSubclassOf(Declarer))
      C = Declarer;
    const Function *Inherited = C->dispatch(Named);
    Found.Bodies.push_back(Inherited ? Inherited : Named);
    for (const Function *F : Who.overriders(Named))
      if (F != Inherited && F->Parent->isSubclassOf(C) && mayRun(Caller, *F))
        Found.Bodies.push_back(F);
    bool IsIslandsOwn = Declarer->Hidden && !Named->FriendOf.empty();
    Found.IsOpen = !IsIslandsOwn && !C->isRep() &&
                   (!Declarer->isOwner() || Who.isCallableByClients(*Named));
  }
  erase_if(Found.Bodies, [](const Function *Body) {
    return !Body || Body->Def == Function::Abstract;
  });
  return Found;
}

} // namespace confine::analysis
