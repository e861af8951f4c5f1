//===- Command.h - The command line of one subcommand -----------*- C++ -*-===//
//
//   Command Line("graph", "Draws the islands.");
//   ProjectFlags Files(Line);
//   llvm::cl::opt<bool> Small("small", llvm::cl::sub(Line.options()));
//   if (!Line.parse(Args))
//     return ExitCode::CouldNotRun;
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TOOL_COMMAND_H
#define CONFINE_TOOL_COMMAND_H

#include "confine/Report/Color.h"
#include "llvm/Support/CommandLine.h"

namespace confine::tool {

class Command {
public:
  Command(const char *Name, const char *Summary);

  llvm::cl::SubCommand &options() { return Options; }
  /// \p Args is what follows the name. Prints what is wrong, if anything is.
  bool parse(llvm::ArrayRef<const char *> Args);
  /// What follows `--`.
  const std::vector<std::string> &compilerFlags() const {
    return CompilerFlags;
  }

private:
  const char *Name;
  llvm::cl::SubCommand Options;
  llvm::cl::opt<report::ColorUse> Color;
  std::vector<std::string> CompilerFlags;
};

} // namespace confine::tool

#endif
