//===- Survey.h - The findings of a whole project ---------------*- C++ -*-===//
//
// Files are checked one by one, and each leaves behind its findings and its
// Core program, but no AST.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TOOL_SURVEY_H
#define CONFINE_TOOL_SURVEY_H

#include "Blame.h"
#include "Project.h"
#include "confine/Report/Sarif.h"
#include <map>
#include <set>

namespace confine::tool {

/// Text that is the same for findings of one check at one place.
std::string placeKey(core::Position At, analysis::Check Kind);

struct FileReport {
  std::string File;
  driver::CheckSet Checks;
  analysis::Rules Rules = analysis::Rules::Flow;
  std::vector<report::Diagnostic> Diagnostics;
  /// One for each of Diagnostics, except in a report read from a shard.
  std::vector<Blame> Blames;
  /// The places of findings that are under NOLINT or in a system header.
  std::set<std::string> Hidden;
  /// Independent of the AST. Null unless there are other files to link with.
  std::unique_ptr<core::Program> Program;
};

struct NameUse {
  /// The YAML file that gives the name; empty for a command line.
  std::string Source;
  bool Matched = false;
};

struct Survey {
  std::vector<FileReport> Reports;
  std::vector<report::Failure> Failures;
  /// By the text of the option, `owner=ns::List`.
  std::map<std::string, NameUse> Names;
  /// The names, without folders, of the files that were looked at.
  std::set<std::string> Seen;
  /// The checks that are on for some file.
  driver::CheckSet Checks;
  /// Whether the files are all of a compile database.
  bool Whole = false;

  void add(FileReport Report);
  void add(const std::string &Option, const NameUse &Use);
  /// The warnings of all files, sorted and each once.
  std::vector<report::Diagnostic> diagnostics() const;
};

/// Checks each file by itself. \p ForLinking keeps the programs.
llvm::Expected<Survey> survey(const Project &Files, bool ForLinking);

} // namespace confine::tool

#endif
