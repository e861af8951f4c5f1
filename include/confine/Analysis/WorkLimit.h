//===- WorkLimit.h - The flow rules on a budget -----------------*- C++ -*-===//

#ifndef CONFINE_ANALYSIS_WORKLIMIT_H
#define CONFINE_ANALYSIS_WORKLIMIT_H

#include "confine/Analysis/Finding.h"

namespace confine::analysis {

/// Roughly the number of values that the analysis of one function may touch.
constexpr size_t DefaultWorkLimit = 40'000'000;

/// The findings of the flow rules, unsorted and with repeats. A function that
/// passes \p WorkLimit gets Check::Unchecked.
std::vector<Finding> checkFlowRules(const core::Program &P, size_t WorkLimit);

} // namespace confine::analysis

#endif
