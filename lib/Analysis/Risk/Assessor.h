//===- Assessor.h - The risk of a violation, and its evidence ---*- C++ -*-===//
//
// Most exposures in working code are deliberate. What sets a bug apart is what
// the owner does to the target afterwards: it frees it, moves it, or writes to
// it under a lock that the holder of the handle does not have.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_ASSESSOR_H
#define CONFINE_LIB_ANALYSIS_RISK_ASSESSOR_H

#include "Risk/Changes.h"
#include "Rules/Violation.h"
#include <optional>

namespace confine::analysis {

class Assessor {
public:
  explicit Assessor(const Inference &Known) : Known(Known) {}

  /// Sets the risk of \p F, the finding for \p V, and adds the evidence to its
  /// notes.
  void assess(const Violation &V, Finding &F);

private:
  const Inference &Known;
  /// Gathered when the first finding needs them.
  std::optional<Changes> All;
};

} // namespace confine::analysis

#endif
