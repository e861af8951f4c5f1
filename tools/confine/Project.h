//===- Project.h - Which files to read, and how -----------------*- C++ -*-===//

#ifndef CONFINE_TOOL_PROJECT_H
#define CONFINE_TOOL_PROJECT_H

#include "Command.h"
#include "confine/Driver/Options.h"
#include "clang/Tooling/CompilationDatabase.h"
#include <list>

namespace confine::tool {

/// How the tool names files: by the real path, relative to the working folder
/// if it is in there. So a header has one name, however it was included.
std::string displayPath(llvm::StringRef Folder, llvm::StringRef Path);

/// One source file with one command.
struct Job {
  std::string File;
  clang::tooling::CompileCommand Compile;
  driver::Options Options;
  /// Of the source file, in bytes.
  uint64_t Size = 0;
};

struct Project {
  /// Sorted by file.
  std::vector<Job> Jobs;
  /// Whether the jobs are all of a compile database.
  bool Whole = false;
  /// Whether other files may call into a job's: those of other shards count.
  bool Several = false;
  /// The commands come from a build, which may use flags that Clang lacks.
  bool FromDatabase = false;
  /// Zero stands for all cores.
  unsigned Threads = 0;
  /// What the command line of the tool says.
  driver::Options Given;
};

/// The flags of a subcommand that reads C++: the files, `-p`, `-j`, and the
/// options that all front ends share.
class ProjectFlags {
public:
  explicit ProjectFlags(Command &Line);

  /// Call it once the command line is parsed.
  llvm::Expected<Project> load() const { return load(Files, Build); }
  /// The same, with other files and another `-p` than those that were given.
  llvm::Expected<Project> load(llvm::ArrayRef<std::string> Paths,
                               const std::string &Folder) const;

  llvm::ArrayRef<std::string> files() const { return Files; }
  const std::string &build() const { return Build.getValue(); }

private:
  llvm::Expected<std::vector<clang::tooling::CompileCommand>>
  commands(llvm::ArrayRef<std::string> Paths, const std::string &Folder) const;
  std::vector<driver::Setting> settings() const;

  Command &Line;
  llvm::cl::list<std::string> Files;
  llvm::cl::opt<std::string> Build;
  llvm::cl::opt<unsigned> Threads;
  std::list<llvm::cl::list<std::string>> Shared;
};

} // namespace confine::tool

#endif
