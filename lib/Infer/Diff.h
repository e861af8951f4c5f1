//===- Diff.h - Edits as a patch --------------------------------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_DIFF_H
#define CONFINE_LIB_INFER_DIFF_H

#include "Edits.h"

namespace confine::infer {

/// Prints \p Changes as a unified diff, for `git apply` or `patch -p1`.
llvm::Error printDiff(const Edits &Changes, llvm::raw_ostream &OS);

} // namespace confine::infer

#endif
