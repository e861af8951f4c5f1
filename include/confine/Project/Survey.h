//===- Survey.h - The findings of a whole project ---------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_SURVEY_H
#define CONFINE_PROJECT_SURVEY_H

#include "confine/Driver/Filter.h"
#include "confine/Driver/SourceIndex.h"
#include "confine/Project/Linking.h"
#include "confine/Project/Project.h"
#include "confine/Report/Html.h"

namespace confine::project {

struct NameUse {
  /// The YAML file that gives the name; empty for a command line.
  std::string Source;
  bool Matched = false;
};

struct Survey {
  std::vector<report::Failure> Failures;
  /// By the text of the option, `owner=ns::List`.
  std::map<std::string, NameUse> Names;
  /// The source files that were checked, each with its baseline or "".
  std::map<std::string, std::string> Sources;
  /// Those, and the user's headers that they include.
  std::set<std::string> Seen;
  driver::Filter Wanted;
  driver::SourceIndex Index;
  /// Whether the files are all of a compile database.
  bool Whole = false;
  /// Sorted, and each once.
  std::vector<report::Diagnostic> Diagnostics;
  /// The translation units that compiled.
  unsigned Files = 0;
  /// These two count places, so a template counts once. An assumption counts
  /// whether or not it is listed.
  unsigned Owners = 0;
  unsigned Assumptions = 0;
  /// The places whose findings are left out for their risk.
  unsigned BelowRisk = 0;
  /// Every assumption, listed or not.
  std::vector<report::Diagnostic> Assumed;
  std::vector<report::Island> Islands;
  /// The suppressions that hide nothing, if they were asked for.
  std::vector<report::Diagnostic> Unused;
  /// The findings that are left out since their lines have not changed.
  unsigned Unchanged = 0;

  void add(const std::string &Option, const NameUse &Use);
  /// A file for messages that have no place of their own.
  std::string firstFile() const;
  /// Fills in the diagnostics and the counts.
  void analyse(llvm::ArrayRef<LinkedProgram> Programs, bool FindUnused = false);
};

/// Calls \p Visit on each of \p Findings that the user wants to see.
void forEachShown(
    llvm::ArrayRef<analysis::Finding> Findings, const core::Program &P,
    const driver::Filter &Wanted,
    llvm::function_ref<void(const analysis::Finding &, report::Diagnostic)>
        Visit);

} // namespace confine::project

#endif
