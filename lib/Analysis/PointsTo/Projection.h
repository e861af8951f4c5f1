//===- Projection.h - From a behavior to its summary ------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_PROJECTION_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_PROJECTION_H

#include "PointsTo/CallGraph.h"

namespace confine::analysis {

/// The part of the behavior of \p R that its callers can observe.
Summary project(const Routine &R, ObjectGraph &Objects);

} // namespace confine::analysis

#endif
