//===- Threads.cpp - The threads that an island starts --------------------===//

#include "Risk/Threads.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static bool startsThread(const Stmt &S) {
  return S.K == Stmt::Call && S.Callee->Purpose == Function::Thread;
}

Threads::Threads(const CallGraph &Calls) {
  for (const Routine *R : Calls.routines()) {
    forEachStmt(R->F->Body, [&](const Stmt &S) {
      if (startsThread(S) && S.At.Caret)
        Starts.insert(S.At.Caret);
      else if (S.K == Stmt::Effect && S.Does == Action::Join)
        Joining.insert(R->F);
      else if (S.K == Stmt::Effect && S.Does == Action::Detach)
        Detaching.insert(R->F);
    });
    if (any_of(R->Callees, [this](const Routine *Callee) {
          return Joining.count(Callee->F);
        }))
      Joining.insert(R->F);
    if (Joining.count(R->F) && !R->Inside.empty())
      Joiners.push_back(R);
  }
}

bool Threads::startsAt(const Step &Last) {
  return startsThread(*Last.innermost()->At);
}

bool Threads::runs(const Step &Last) const {
  // The call of the thread's function stands at the same place as its start.
  return Last.Inner && (Starts.count(Last.At->At.Caret) || runs(*Last.Inner));
}

/// Whether \p F waits for a thread at or after the command \p Start.
static bool joinsAfter(const Function &F, const Stmt *Start,
                       const DenseSet<const Function *> &Joining) {
  bool Started = false;
  bool Joins = false;
  forEachStmt(F.Body, [&](const Stmt &S) {
    Joins |= Started && (S.K == Stmt::Effect
                             ? S.Does == Action::Join
                             : S.K == Stmt::Call && Joining.count(S.Callee));
    Started |= &S == Start;
  });
  return Joins;
}

Joined Threads::joined(const Routine &R, const Step &Last) const {
  bool InTheCall = false;
  for (const Step *S = &Last; S; S = S->Inner) {
    if (Detaching.count(S->In))
      return Joined::Never;
    InTheCall |= joinsAfter(*S->In, S->At, Joining);
  }
  if (InTheCall)
    return Joined::InTheCall;
  return any_of(Joiners,
                [&R](const Routine *Each) {
                  return Each->Inside.overlaps(R.Inside);
                })
             ? Joined::ByTheIsland
             : Joined::Never;
}

} // namespace confine::analysis
