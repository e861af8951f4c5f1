//===- Application.h - Applying a summary at a call -------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_APPLICATION_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_APPLICATION_H

#include "PointsTo/Recorder.h"
#include "PointsTo/Summary.h"

namespace confine::analysis {

struct CallSite {
  const core::Function &Caller;
  const core::Stmt &At;
  const core::Function &Callee;
  llvm::ArrayRef<References> Arguments;
  /// The callee is part of an interface, and answers for what it stores.
  bool IsInterface = false;
  /// The guard that the call stands under.
  Guard When;
  /// A client's overrider may run in place of Callee.
  bool IsOpen = false;
};

/// Does to \p Mem what a callee with the summary \p S does, on any way out, and
/// returns its result.
References apply(const Summary &S, const CallSite &Call, Heap &Mem,
                 Recorder &Log);

} // namespace confine::analysis

#endif
