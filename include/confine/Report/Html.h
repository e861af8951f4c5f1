//===- Html.h - A report to browse ------------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_HTML_H
#define CONFINE_REPORT_HTML_H

#include "confine/Report/Sarif.h"

namespace confine::report {

/// What the picture of an island shows.
struct Island {
  struct Field {
    enum Role : uint8_t {
      Value,   ///< Rep that holds no reference.
      Rep,     ///< It is rep, or its target is.
      Exposed, ///< Public, or allowed.
      Client,
      Unknown, ///< A pointer whose target may or may not be rep.
    };
    std::string Name;
    /// Empty unless it is a class, or points at one.
    std::string Class;
    Role Is = Value;
  };
  /// As in Diagnostic::Owner.
  std::string Owner;
  std::string File;
  unsigned Line = 0;
  std::vector<Field> Fields;
};

struct Page {
  llvm::StringRef ToolVersion;
  /// One line that sums up the run.
  llvm::StringRef Summary;
  llvm::ArrayRef<Failure> Failures;
  /// Those of Check::Assumed are passed over.
  llvm::ArrayRef<Diagnostic> Findings;
  llvm::ArrayRef<Diagnostic> Assumptions;
  llvm::ArrayRef<Island> Islands;
};

/// Writes one page that loads nothing else.
void printHtml(const Page &Content, llvm::raw_ostream &OS);

} // namespace confine::report

#endif
