//===- Explain.h - From violations to findings ------------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_EXPLAIN_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_EXPLAIN_H

#include "Ownership/Inference.h"
#include "Rules/Violation.h"

namespace confine::analysis {

/// Gives each of \p Violations its place and its notes, and adds it to
/// \p Findings unless a callee's says the same. Callees must come first.
void explain(llvm::ArrayRef<Violation> Violations, const Inference &Known,
             std::vector<Finding> &Findings);

} // namespace confine::analysis

#endif
