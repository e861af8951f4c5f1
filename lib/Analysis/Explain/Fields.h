//===- Fields.h - Whose each field of an owner is ---------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_FIELDS_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_FIELDS_H

#include "Ownership/Inference.h"
#include "confine/Analysis/Examination.h"

namespace confine::analysis {

/// What the rules take each field of each owner for.
std::vector<FieldVerdict> judgeFields(const core::Program &P,
                                      const Inference &Known);

} // namespace confine::analysis

#endif
