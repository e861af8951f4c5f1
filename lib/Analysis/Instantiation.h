//===- Instantiation.h - Applying a summary at a call -----------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_INSTANTIATION_H
#define CONFINE_LIB_ANALYSIS_INSTANTIATION_H

#include "Memory.h"

namespace confine::analysis {

struct CallSite {
  const core::Function &Caller;
  const core::Stmt &At;
  const core::Function &Callee;
  llvm::ArrayRef<Values> Arguments;
  /// The callee may call the caller again.
  bool Recursive;
};

/// Does to \p Mem what a callee with the effects \p E does, on any way out,
/// and returns its result.
Values instantiate(const Effects &E, const CallSite &Call, Memory &Mem);

} // namespace confine::analysis

#endif
