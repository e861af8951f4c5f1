//===- Commands.h - The subcommands -----------------------------*- C++ -*-===//

#ifndef CONFINE_TOOL_COMMANDS_H
#define CONFINE_TOOL_COMMANDS_H

#include "confine/Report/ExitCode.h"
#include "llvm/ADT/ArrayRef.h"

namespace confine::tool {

/// \p Args is what follows the name of the subcommand.
report::ExitCode runCheck(llvm::ArrayRef<const char *> Args);
report::ExitCode runAudit(llvm::ArrayRef<const char *> Args);
report::ExitCode runMerge(llvm::ArrayRef<const char *> Args);
report::ExitCode runExplain(llvm::ArrayRef<const char *> Args);
report::ExitCode runInfer(llvm::ArrayRef<const char *> Args);
report::ExitCode runGraph(llvm::ArrayRef<const char *> Args);
report::ExitCode runCompare(llvm::ArrayRef<const char *> Args);
report::ExitCode runCore(llvm::ArrayRef<const char *> Args);

} // namespace confine::tool

#endif
