//===- Premises.h - What each premise of the paper demands ------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_PREMISES_H
#define CONFINE_LIB_ANALYSIS_RULES_PREMISES_H

#include "confine/Analysis/PaperRules.h"

namespace confine::analysis {

struct PremiseInfo {
  llvm::StringLiteral Name;
  Check Kind;
  llvm::StringLiteral Demand;
};

const PremiseInfo &describe(Premise Which);

} // namespace confine::analysis

#endif
