//===- Command.h - The command line of one subcommand -----------*- C++ -*-===//
//
//   Command Line("graph", "Draws the islands.");
//   ProjectFlags Files(Line);
//   llvm::cl::opt<bool> Small("small", llvm::cl::sub(Line.options()));
//   if (!Line.parse(Args))
//     return CouldNotRun;
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TOOL_COMMAND_H
#define CONFINE_TOOL_COMMAND_H

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"
#include <optional>

namespace confine::tool {

enum ExitCode : uint8_t { Clean = 0, Findings = 1, CouldNotRun = 2 };

class Command {
public:
  Command(const char *Name, const char *Summary)
      : Name(Name), Options(Name, Summary) {}

  llvm::cl::SubCommand &options() { return Options; }
  /// \p Args is what follows the name. Prints what is wrong, if anything is.
  bool parse(llvm::ArrayRef<const char *> Args);
  /// What follows `--`, if that was given.
  const std::optional<std::vector<std::string>> &compilerFlags() const {
    return CompilerFlags;
  }

private:
  const char *Name;
  llvm::cl::SubCommand Options;
  std::optional<std::vector<std::string>> CompilerFlags;
};

/// Prints \p Problem and returns CouldNotRun.
ExitCode giveUp(llvm::Error Problem);

} // namespace confine::tool

#endif
