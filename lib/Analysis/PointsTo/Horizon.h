//===- Horizon.h - How deep a summary looks ---------------------*- C++ -*-===//
//
// A function at the top of a program reaches most of its heap, and would pass
// all of that on to its callers. So a summary with too many objects keeps those
// within a few pointers of the parameters. For the rest, a call of the function
// counts as a call of unknown code.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_HORIZON_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_HORIZON_H

#include "PointsTo/Summary.h"

namespace confine::analysis {

/// The greatest horizon within which \p S is small. A summary that is only
/// wide, or only deep, needs none; except in a cycle of calls, where each
/// function would get the width of all.
Horizon chooseHorizon(const Summary &S, bool IsInCycle);

/// Removes from \p S what does not lie \p Within a horizon.
void cutAt(Horizon Within, Summary &S);

} // namespace confine::analysis

#endif
