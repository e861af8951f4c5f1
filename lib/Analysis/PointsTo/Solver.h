//===- Solver.h - The summaries of a whole program --------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_SOLVER_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_SOLVER_H

#include "PointsTo/CallGraph.h"

namespace confine::analysis {

/// Gives each routine its behavior and its summary, callees first.
///
/// The routines of a cycle are analysed as one unit: each starts from the empty
/// summary, and runs again whenever that of a callee has grown. Summaries only
/// grow and are finite, so this ends.
class Solver {
public:
  /// A function may touch about \p WorkLimit references. Past that, its summary
  /// is unknown. One that nothing calls gets a summary only if \p ProjectsAll.
  Solver(const core::Program &P, size_t WorkLimit, bool ProjectsAll = false);

  const Roles Who;
  const CallGraph Calls;

private:
  void solveCycle(llvm::ArrayRef<Routine *> Cycle);

  const TypeGroups Groups;
  const size_t WorkLimit;
  const bool ProjectsAll;
  llvm::BumpPtrAllocator Lasting;
  ObjectArena Objects;
};

} // namespace confine::analysis

#endif
