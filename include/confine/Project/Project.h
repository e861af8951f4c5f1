//===- Project.h - Which files to read, and how -----------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_PROJECT_H
#define CONFINE_PROJECT_PROJECT_H

#include "confine/Driver/Options.h"
#include "clang/Tooling/CompilationDatabase.h"

namespace confine::project {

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
  /// The files that a unity source includes; else just File.
  std::vector<std::string> Sources;

  /// The path of its baseline from the working folder, or "". That also holds
  /// in the checkout where a shard is merged.
  std::string baseline() const;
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
  /// The time that one file may take; zero for no limit.
  unsigned Seconds = 0;
  /// The path of the compile database, if there is one.
  std::string Database;
  /// Empty for no cache.
  std::string CacheFolder;
  /// What the command line of the tool says.
  driver::Options Given;
};

/// What the user asks to have read.
struct Request {
  std::vector<std::string> Files;
  /// The compile database or its folder; empty if there is none.
  std::string Build;
  /// Added to each command.
  std::vector<std::string> CompilerFlags;
  std::vector<driver::Setting> Settings;
  unsigned Threads = 0;
  unsigned Seconds = 600;
  std::string CacheFolder;
  /// Sets Options::Audit for each file.
  bool Audit = false;
};

llvm::Expected<Project> load(const Request &Asked);

} // namespace confine::project

#endif
