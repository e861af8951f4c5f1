//===- Sarif.h - SARIF 2.1.0 output -----------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_SARIF_H
#define CONFINE_REPORT_SARIF_H

#include "confine/Report/Diagnostic.h"
#include "llvm/Support/JSON.h"

namespace confine::report {

/// A file that could not be checked.
struct Failure {
  std::string File;
  std::string Cause;
};

/// A log of one run. Relative paths are relative to the base SRCROOT, which the
/// reader supplies, so the log does not depend on where the checkout is.
/// GitHub refuses a result with no place, so those stand in \p DefaultFile.
llvm::json::Object toSarif(llvm::ArrayRef<Diagnostic> Diagnostics,
                           llvm::ArrayRef<Failure> Failures,
                           llvm::StringRef ToolVersion,
                           llvm::StringRef DefaultFile);

/// \p Text as a JSON string, even if it is not UTF-8.
llvm::json::Value jsonText(llvm::StringRef Text);

} // namespace confine::report

#endif
