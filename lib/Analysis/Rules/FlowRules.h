//===- FlowRules.h - Section 11, answered from flow -------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_FLOWRULES_H
#define CONFINE_LIB_ANALYSIS_RULES_FLOWRULES_H

#include "Rules/ProgramContext.h"

namespace confine::analysis {

/// Holds all of \p P to the rules. The search for a fault in one transfer may
/// run \p SearchFuel commands.
void applyFlowRules(const core::Program &P, ProgramContext &Program,
                    size_t SearchFuel);

} // namespace confine::analysis

#endif
