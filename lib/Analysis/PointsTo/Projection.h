//===- Projection.h - From a behavior to its summary ------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_PROJECTION_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_PROJECTION_H

#include "PointsTo/Roles.h"
#include "PointsTo/Summary.h"

namespace confine::analysis {

/// Keeps of \p Does what a caller can observe. \p Finishes holds the islands
/// whose stores in this function its callers answer for.
///
/// What happens among globals alone is left out, or every user of a singleton
/// would carry its whole heap. So is what happens to local objects, unless they
/// are owners of \p Finishes that live while client code runs.
Summary project(const Behavior &Does, ObjectGraph &Objects,
                const Home &Finishes);

} // namespace confine::analysis

#endif
