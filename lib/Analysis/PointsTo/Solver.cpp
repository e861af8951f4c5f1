//===- Solver.cpp - The summaries of a whole program ----------------------===//

#include "PointsTo/Solver.h"
#include "PointsTo/ControlFlow.h"
#include "PointsTo/Horizon.h"
#include "PointsTo/Projection.h"
#include <set>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// About what the costliest method of a balanced tree needs.
constexpr size_t NormalWork = 50'000;
constexpr size_t NormalWorkPerCommand = 200;
/// Up to this many functions may call each other and be as wide as any.
constexpr size_t LongCycle = 8;

Solver::Solver(const Program &P, size_t WorkLimit, bool ProjectsAll)
    : Who(P), Calls(P, Who), Groups(P), WorkLimit(WorkLimit),
      ProjectsAll(ProjectsAll) {
  for (ArrayRef<Routine *> Rest = Calls.routines(); !Rest.empty();) {
    ArrayRef<Routine *> Cycle = Rest.take_while(
        [&Rest](const Routine *R) { return R->Cycle == Rest[0]->Cycle; });
    solveCycle(Cycle);
    Rest = Rest.drop_front(Cycle.size());
  }
}

/// Adds \p New to \p Known; returns whether that changed anything.
static bool widen(Summary &Known, Summary New, bool IsInCycle) {
  Horizon Before = Known.Within;
  bool WasEmpty = Known.Objects.empty();
  cutAt(Before.meet(chooseHorizon(New, IsInCycle)), New);
  cutAt(New.Within, Known);
  bool Changed = Known.join(New);
  if (!WasEmpty)
    cutAt(chooseHorizon(Known, IsInCycle), Known);
  assert(Known.isWellFormed() && "callers could not apply it");
  return Changed || Known.Within != Before;
}

void Solver::solveCycle(ArrayRef<Routine *> Cycle) {
  struct Progress {
    ObjectGraph Graph;
    Budget Cost;
  };
  std::deque<Progress> Open;
  SmallDenseMap<const Routine *, size_t, 2> Positions;
  std::set<size_t> Queue;
  for (Routine *R : Cycle) {
    Positions[R] = Open.size();
    Queue.insert(Open.size());
    Open.push_back(
        {ObjectGraph(Objects, Groups, R->Commands),
         {WorkLimit, NormalWork + NormalWorkPerCommand * R->Commands}});
  }

  // Sweeping in one direction lets a change travel far in each sweep.
  for (size_t Next = 0; !Queue.empty(); ++Next) {
    auto It = Queue.lower_bound(Next);
    Next = Queue.extract(It == Queue.end() ? Queue.begin() : It).value();
    Routine &R = *Cycle[Next];
    auto &[Graph, Cost] = Open[Next];
    if (R.Shows.IsUnknown)
      continue;
    std::optional<Behavior> Does = runBody(Calls, R, Graph, Lasting, Cost);
    Summary Shows;
    Shows.IsUnknown = !Does;
    R.Does = Does ? std::move(*Does) : Behavior();
    if (Does && (ProjectsAll || !R.Callers.empty()))
      Shows = project(R, Graph);
    if (widen(R.Shows, std::move(Shows), Cycle.size() > LongCycle))
      for (const Routine *Caller : R.Callers)
        if (Caller->Cycle == R.Cycle)
          Queue.insert(Positions[Caller]);
  }
}

} // namespace confine::analysis
