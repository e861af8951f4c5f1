//===- FlowRules.h - Section 11, answered from flow -------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_FLOWRULES_H
#define CONFINE_LIB_ANALYSIS_FLOWRULES_H

#include "Flow.h"

namespace confine::analysis {

/// The rules on results, arguments and field updates.
void checkReferences(const Flow &Program, std::vector<Finding> &Findings);

/// The rules that need no flow: on fields, result types, `new` and module
/// scope. \p Findings must hold those of checkReferences.
void checkDeclarations(const core::Program &P, const Flow &Program,
                       std::vector<Finding> &Findings);

} // namespace confine::analysis

#endif
