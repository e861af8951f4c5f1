//===- FlowRules.cpp - Section 11, answered from flow ---------------------===//

#include "Rules/FlowRules.h"
#include "Ownership/TransferSearch.h"
#include "Rules/Rules.h"
#include "llvm/ADT/MapVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static void checkRoutine(ProgramContext &Program, const Routine &R,
                         bool IsInterface) {
  const Behavior &Does = R.Does;
  if (Does.Escapes.empty() && Does.Ever.Cells.empty() &&
      Does.Ever.Result.empty())
    return;
  FlowContext Flow(Program, R, IsInterface);
  for (const Escape &E : Does.Escapes) {
    Flow.Point = &Flow.Function.whereRep(E.What.To);
    checkCallByFlow(Flow, E);
  }
  auto CheckEdges = [&Flow](const Checkpoint &Point) {
    Flow.Point = &Point;
    for (const Edge &E : Point.Edges)
      checkUpdateByFlow(Flow, E);
  };
  for_each(Flow.Function.checkpoints(), CheckEdges);
  CheckEdges(Flow.Function.history());
}

/// Whether \p F merely calls a closure, which answers for itself.
static bool forwardsToClosure(const Function &F) {
  return F.Purpose == Function::Model &&
         any_of(F.Parent->Fields,
                [](const Field *Held) { return Held->Embedded; });
}

static void checkRoutines(ProgramContext &Program) {
  const CallGraph &Calls = Program.Known.Calls;
  for (const Routine *R : Calls.routines())
    if (!R->Inside.empty() && R->F->Purpose != Function::Model)
      checkRoutine(Program, *R,
                   R->IsInterface || (R->F->Parent && R->F->Parent->isOwner() &&
                                      (Program.Known.isHook(R->F) ||
                                       Program.Known.isGivenAway(R->F))));
  // Checking these can expose more classes.
  for (size_t I = 0; I < Program.Exposed.size(); ++I)
    for (const Function *Method : Program.Exposed[I]->Methods)
      if (const Routine *R = Calls.find(Method))
        if (!R->Inside.empty() && Program.Who.isCallableByClients(*Method) &&
            Method->Purpose != Function::Constructor &&
            Method->Purpose != Function::Copier && !forwardsToClosure(*Method))
          checkRoutine(Program, *R, true);
}

/// The one of \p Suspects that \p Found shows to be a leak.
static Violation *match(const Witness &Found, ArrayRef<Violation *> Suspects) {
  auto Fitting = make_filter_range(Suspects, [&Found](const Violation *V) {
    return !Found.ToClient || V->Kind != Check::Shared;
  });
  for (const Stmt *Command : Found.Commands)
    for (Violation *V : Fitting)
      if (V->How != Fault::ForeignOwner &&
          (V->Crossing->At == Command || V->What.Trace->At == Command))
        return V;
  for (const Stmt *Command : Found.Commands)
    for (Violation *V : Fitting)
      if (V->Crossing->At == Command)
        return V;
  return nullptr;
}

/// Makes each transfer that is not proved a leak or an assumption. Returns
/// those that add nothing to a leak in the same function.
static DenseSet<const Violation *> searchTransfers(ProgramContext &Program,
                                                   size_t Fuel) {
  MapVector<const Routine *, SmallVector<Violation *, 4>> ByRoutine;
  DenseSet<const Function *> Suspects;
  for (size_t Position : Program.Unproved) {
    Violation &V = Program.Violations[Position];
    ByRoutine[V.In].push_back(&V);
    Suspects.insert(V.In->F);
  }
  TransferSearch Search(Program.Known, std::move(Suspects), Fuel);
  DenseSet<const Violation *> Needless;
  for (auto &[R, Unproved] : ByRoutine) {
    SmallPtrSet<const Violation *, 4> Leaks;
    for (const Witness &Found : Search.search(*R)) {
      Violation *V = match(Found, Unproved);
      if (!V || !Leaks.insert(V).second)
        continue;
      V->StillHeldBy = Found.StillHeldBy;
      if (Found.BackPointer) {
        V->Kind = Check::Shared;
        V->How = Fault::ForeignOwner;
        V->Target = Found.BackPointer->display();
      }
    }
    for (Violation *V : Unproved) {
      if (Leaks.count(V))
        continue;
      V->Kind = Check::Assumed;
      V->How = Fault::Unproved;
      if (!Leaks.empty())
        Needless.insert(V);
    }
  }
  return Needless;
}

static void checkDeclarations(const core::Program &P, ProgramContext &Program) {
  for (const Class *C : P.classes())
    if (C->isOwner() || C->isView())
      for (const Field *F : C->Fields)
        checkFieldDeclaration(Program, *F);
  for (const Function *F : P.functions()) {
    if (F->Allowed)
      continue;
    checkResultType(Program, *F);
    checkUnknownCode(Program, *F);
    forEachStmt(F->Body, [&](const Stmt &S) {
      if (S.K == Stmt::New)
        checkNewByFlow(Program, *F, S);
      else if (S.K == Stmt::Call)
        checkModuleByFlow(Program, *F, S);
    });
  }
}

void applyFlowRules(const core::Program &P, ProgramContext &Program,
                    size_t SearchFuel) {
  checkRoutines(Program);
  DenseSet<const Violation *> Needless = searchTransfers(Program, SearchFuel);
  // A callback can take away only what some method hands over.
  for (auto [Position, Group] : Program.StaleStores)
    if (Group ? !Program.Transferred.count(Group) : Program.Transferred.empty())
      Needless.insert(&Program.Violations[Position]);
  std::vector<Violation> Kept;
  for (const Violation &V : Program.Violations)
    if (!Needless.count(&V))
      Kept.push_back(V);
  Program.Violations = std::move(Kept);
  checkDeclarations(P, Program);
}

} // namespace confine::analysis
