//===- Explain.h - From violations to findings ------------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_EXPLAIN_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_EXPLAIN_H

#include "Rules/Violation.h"

namespace confine::analysis {

using Assessment = llvm::function_ref<void(const Violation &, Finding &)>;

/// Gives each of \p Violations its place and its notes, and adds it to
/// \p Findings unless a callee's says the same. Callees must come first.
/// \p Assess then gives that finding its risk.
void explain(llvm::ArrayRef<Violation> Violations, const Roles &Who,
             Assessment Assess, std::vector<Finding> &Findings);

} // namespace confine::analysis

#endif
