//===- ControlFlow.h - Running a body over the abstract heap ----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_CONTROLFLOW_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_CONTROLFLOW_H

#include "PointsTo/CallGraph.h"
#include "PointsTo/Heap.h"
#include <optional>

namespace confine::analysis {

/// Runs the body of \p R to a fixed point, with the summaries that its callees
/// have so far. Gives up once \p Cost is spent.
std::optional<Behavior> runBody(const CallGraph &Calls, const Routine &R,
                                ObjectGraph &Objects,
                                llvm::BumpPtrAllocator &Lasting, Budget &Cost);

} // namespace confine::analysis

#endif
