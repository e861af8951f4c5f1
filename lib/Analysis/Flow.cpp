//===- Flow.cpp - The call graph and the order of summaries ---------------===//

#include "Flow.h"
#include "llvm/ADT/GraphTraits.h"
#include "llvm/ADT/SCCIterator.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;
using Routine = confine::analysis::Flow::Routine;

template <> struct llvm::GraphTraits<Routine *> {
  using NodeRef = Routine *;
  using ChildIteratorType = std::vector<Routine *>::iterator;
  static NodeRef getEntryNode(Routine *R) { return R; }
  // NOLINTBEGIN(readability-identifier-naming)
  static ChildIteratorType child_begin(NodeRef R) { return R->Callees.begin(); }
  static ChildIteratorType child_end(NodeRef R) { return R->Callees.end(); }
  // NOLINTEND(readability-identifier-naming)
};

namespace confine::analysis {

/// A recursive function whose summary changes more often is too complex.
constexpr unsigned MaxRounds = 40;

Flow::Flow(const Program &P, const Roles &Who, size_t WorkLimit)
    : Who(Who), WorkLimit(WorkLimit) {
  Routine Start;
  for (const Function *F : P.functions())
    if (F->Def == Function::Defined &&
        (!Who.home(*F).empty() || Who.isBaseOfOwner(F->Parent)))
      Start.Callees.push_back(routine(F));
  for (size_t I = 0; I < Found.size(); ++I)
    findCallees(*Found[I]);

  unsigned Cycles = 0;
  for (auto It = scc_begin(&Start); (*It)[0] != &Start; ++It) {
    ++Cycles;
    for (Routine *R : *It)
      R->Cycle = Cycles;
    summarizeCycle(*It);
    append_range(Order, *It);
  }
  std::vector<bool> IsEntered(Cycles + 1);
  for (const Routine *R : reverse(Order))
    if (IsEntered[R->Cycle] ||
        (!R->Inside.empty() && R->F->Purpose != Function::Model))
      for (const Routine *Callee : R->Callees)
        if (Callee->Cycle != R->Cycle)
          IsEntered[Callee->Cycle] = true;
  // A cycle that no other code calls may still be entered through its
  // interface.
  for (const Routine *R : Order)
    if (Who.isInterface(*R->F))
      IsEntered[R->Cycle] = true;
  for (Routine *R : Found)
    R->IsCalled = IsEntered[R->Cycle] && !R->Callers.empty();
}

Routine *Flow::routine(const Function *F) {
  Routine *&R = Known[F];
  if (!R) {
    R = new (Routines.Allocate()) Routine;
    R->F = F;
    R->Number = Found.size();
    R->Inside = Who.home(*F);
    Found.push_back(R);
  }
  return R;
}

/// A callable that is made inside one island does not run in another.
bool Flow::mayRun(const Routine &Caller, const Function &Overrider) const {
  return Overrider.Purpose != Function::Model || Caller.Inside.empty() ||
         Who.home(Overrider).overlaps(Caller.Inside);
}

SmallVector<const Function *, 4> Flow::candidates(const Routine &Caller,
                                                  const Stmt &Call,
                                                  const Class *Receiver) const {
  const Function *Named = Call.Callee;
  if (!Receiver || !Receiver->isSubclassOf(Named->Parent))
    Receiver = Named->Parent;
  const Function *Inherited = Receiver->dispatch(Named);
  SmallVector<const Function *, 4> Bodies{Inherited ? Inherited : Named};
  for (const Function *F : Who.overriders(Named)) {
    if (F == Bodies[0] || !F->Parent->isSubclassOf(Receiver))
      continue;
    // To all but its own class, the interface of an owner is client code.
    if (F->Parent->isOwner() && !F->Parent->isRep() && !Receiver->isOwner() &&
        Who.isInterface(*F))
      continue;
    if (mayRun(Caller, *F))
      Bodies.push_back(F);
  }
  return Bodies;
}

void Flow::findCallees(Routine &R) {
  SmallPtrSet<const Function *, 8> Seen;
  auto Add = [&](const Function *F) {
    if (!F || F->Def != Function::Defined || !Seen.insert(F).second)
      return;
    Routine *Callee = routine(F);
    R.Callees.push_back(Callee);
    Callee->Callers.push_back(&R);
  };
  forEachStmt(R.F->Body, [&](const Stmt &S) {
    ++R.Commands;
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

void Flow::summarizeCycle(ArrayRef<Routine *> Cycle) {
  struct Progress {
    Graph Nodes;
    unsigned Rounds = 0;
    bool Queued = true;
  };
  SmallDenseMap<Routine *, Progress, 2> Open;
  SmallVector<Routine *, 4> Queue(Cycle.begin(), Cycle.end());
  for (Routine *R : Cycle)
    Open.try_emplace(R, Progress{Graph(Nodes, R->Commands)});

  for (size_t Next = 0; Next < Queue.size(); ++Next) {
    Routine *R = Queue[Next];
    Progress &P = Open.find(R)->second;
    P.Queued = false;
    if (R->Does.TooComplex)
      continue;
    size_t Before = R->Does.Visible.fingerprint();
    P.Nodes.rewind();
    R->Does = summarize(*this, *R, P.Nodes, Lasting);
    R->Does.TooComplex |= ++P.Rounds == MaxRounds;
    if (R->Does.Visible.fingerprint() == Before)
      continue;
    for (Routine *Caller : R->Callers)
      if (Caller->Cycle == R->Cycle &&
          !std::exchange(Open.find(Caller)->second.Queued, true))
        Queue.push_back(Caller);
  }
}

} // namespace confine::analysis
