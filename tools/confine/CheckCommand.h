//===- CheckCommand.h - confine check and confine merge ---------*- C++ -*-===//

#ifndef CONFINE_TOOL_CHECKCOMMAND_H
#define CONFINE_TOOL_CHECKCOMMAND_H

#include "llvm/ADT/ArrayRef.h"

namespace confine::tool {

/// \p Args is what follows the name of the subcommand.
int runCheck(llvm::ArrayRef<const char *> Args);
int runMerge(llvm::ArrayRef<const char *> Args);

} // namespace confine::tool

#endif
