//===- Commands.h - confine infer, graph and compare ------------*- C++ -*-===//

#ifndef CONFINE_TOOL_COMMANDS_H
#define CONFINE_TOOL_COMMANDS_H

#include "llvm/ADT/ArrayRef.h"

namespace confine::tool {

/// \p Args is what follows the name of the subcommand.
int runInfer(llvm::ArrayRef<const char *> Args);
int runGraph(llvm::ArrayRef<const char *> Args);
int runCompare(llvm::ArrayRef<const char *> Args);

} // namespace confine::tool

#endif
