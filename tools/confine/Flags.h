//===- Flags.h - The flags that subcommands share ---------------*- C++ -*-===//

#ifndef CONFINE_TOOL_FLAGS_H
#define CONFINE_TOOL_FLAGS_H

#include "Command.h"
#include "confine/Project/Publisher.h"
#include <list>

namespace confine::tool {

/// The files, `-p`, `-j`, and the options that all front ends share.
class ProjectFlags {
public:
  explicit ProjectFlags(Command &Line);

  /// Call it once the command line is parsed.
  project::Request request() const;
  /// The value of `--baseline`, or "".
  std::string baseline() const;

private:
  Command &Line;
  llvm::cl::list<std::string> Files;
  llvm::cl::opt<std::string> Build;
  llvm::cl::opt<unsigned> Threads;
  llvm::cl::opt<unsigned> Seconds;
  llvm::cl::opt<std::string> Cache;
  std::list<llvm::cl::list<std::string>> Shared;
};

/// Which findings to report, how and where.
class OutputFlags {
public:
  explicit OutputFlags(Command &Line);

  /// Call it once the command line is parsed.
  project::OutputOptions options(const std::string &Baseline) const;

private:
  using Style = project::OutputOptions::Style;

  llvm::cl::opt<Style> Format;
  llvm::cl::opt<std::string> File;
  llvm::cl::opt<std::string> NewBaseline;
  llvm::cl::opt<std::string> ChangedSince;
  llvm::cl::opt<bool> Unused;
  llvm::cl::opt<bool> ExitZero;
};

} // namespace confine::tool

#endif
