//===- Safety.h - The safety analysis of section 11 -------------*- C++ -*-===//

#ifndef CONFINE_ANALYSIS_SAFETY_H
#define CONFINE_ANALYSIS_SAFETY_H

#include "confine/Analysis/Examination.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::analysis {

/// How to answer "can this value be a rep, and whose?".
enum class Rules : uint8_t {
  Flow,  ///< From where the value came from.
  Paper, ///< From its static type.
};

/// The findings of every check, one for each check and place, in an order that
/// depends on the program alone.
std::vector<Finding> checkSafety(const core::Program &P, Rules R);

/// Likewise, with what else the rules have learnt.
Examination examine(const core::Program &P, Rules R);

/// Writes what the flow rules know of each function that island code can run.
void dumpSummaries(const core::Program &P, llvm::raw_ostream &OS);

} // namespace confine::analysis

#endif
