//===- Baseline.h - Findings that are known already -------------*- C++ -*-===//
//
//   # confine baseline 1
//   list.h confine-return List::head head_ #5d41402a
//
// One sorted line for each finding: its identity, and a hash of its source
// line. The hash tells apart findings of the same identity, and recognises one
// to which another version of Confine gives other names or another check.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_REPORT_BASELINE_H
#define CONFINE_REPORT_BASELINE_H

#include "confine/Report/Diagnostic.h"
#include "llvm/Support/Error.h"

namespace confine::report {

struct BaselineEntry {
  std::string Identity;
  std::string Hash;
  /// The name of the source file, without its folder.
  std::string File;
  analysis::Check Kind;
  /// What follows the check: the function or class, then the other names.
  std::string Names;
};

std::string formatBaseline(llvm::ArrayRef<Diagnostic> Diagnostics);

/// \p Path is for messages.
llvm::Expected<std::vector<BaselineEntry>> parseBaseline(llvm::StringRef Text,
                                                         llvm::StringRef Path);

/// Lets each entry cancel one diagnostic, and leaves the rest of both.
void cancel(std::vector<BaselineEntry> &Entries,
            std::vector<Diagnostic> &Diagnostics);

/// Hexadecimal digits that depend on \p Text alone.
std::string digest(llvm::StringRef Text);

} // namespace confine::report

#endif
