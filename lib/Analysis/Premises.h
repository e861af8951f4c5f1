//===- Premises.h - What each premise of the paper demands ------*- C++ -*-===//

#ifndef CONFINE_ANALYSIS_PREMISES_H
#define CONFINE_ANALYSIS_PREMISES_H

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
