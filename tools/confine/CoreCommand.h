//===- CoreCommand.h - confine core -----------------------------*- C++ -*-===//

#ifndef CONFINE_TOOLS_CORECOMMAND_H
#define CONFINE_TOOLS_CORECOMMAND_H

#include "llvm/ADT/ArrayRef.h"

namespace confine::tool {

/// Checks, prints, runs or compares programs of the calculus. \p Args are the
/// words after `core`. Returns the exit code.
int runCore(llvm::ArrayRef<const char *> Args);

} // namespace confine::tool

#endif
