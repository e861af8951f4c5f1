//===- Survey.h - The findings of a whole project ---------------*- C++ -*-===//
//
// Each file is translated, linked into the program of the project, and freed.
// That program is then analysed once.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TOOL_SURVEY_H
#define CONFINE_TOOL_SURVEY_H

#include "Linking.h"
#include "Project.h"
#include "confine/Driver/Filter.h"
#include "confine/Report/Sarif.h"

namespace confine::tool {

struct NameUse {
  /// The YAML file that gives the name; empty for a command line.
  std::string Source;
  bool Matched = false;
};

struct Survey {
  std::vector<report::Failure> Failures;
  /// By the text of the option, `owner=ns::List`.
  std::map<std::string, NameUse> Names;
  /// The names, without folders, of the files that were looked at.
  std::set<std::string> Seen;
  driver::Filter Wanted;
  /// Whether the files are all of a compile database.
  bool Whole = false;
  /// Sorted, and each once.
  std::vector<report::Diagnostic> Diagnostics;

  void add(const std::string &Option, const NameUse &Use);
  /// Fills in the diagnostics.
  void analyse(llvm::ArrayRef<LinkedProgram> Programs);
};

/// Adds the translation of each file to \p Programs, and shows it to \p Also.
/// The result has no diagnostics yet.
llvm::Expected<Survey> translateFiles(
    const Project &Files, Linking &Programs,
    llvm::function_ref<void(const Job &, const core::Program &)> Also =
        nullptr);

/// Calls \p Visit on each finding of \p Linked that is wanted.
void analyse(const LinkedProgram &Linked, const driver::Filter &Wanted,
             llvm::function_ref<void(const analysis::Finding &,
                                     const report::Diagnostic &)>
                 Visit);

/// Translates, links and analyses.
llvm::Expected<Survey> survey(const Project &Files);

} // namespace confine::tool

#endif
