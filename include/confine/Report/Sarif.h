//===- Sarif.h - SARIF 2.1.0 output -----------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_SARIF_H
#define CONFINE_REPORT_SARIF_H

#include "confine/Report/Diagnostic.h"
#include "llvm/Support/JSON.h"

namespace confine::report {

/// A file that could not be checked.
struct Failure {
  /// Empty for the program that is linked from all files.
  std::string File;
  std::string Cause;
};

/// A log of one run. Relative paths have the base SRCROOT, which is the working
/// folder. GitHub refuses a result with no place, so those stand in
/// \p DefaultFile. A notification tells of the \p LeftOut findings.
llvm::json::Object toSarif(llvm::ArrayRef<Diagnostic> Diagnostics,
                           llvm::ArrayRef<Failure> Failures,
                           llvm::StringRef ToolVersion,
                           llvm::StringRef DefaultFile, size_t LeftOut = 0);

/// GitHub refuses a log that passes one of these.
struct SarifLimits {
  size_t Results = 25'000;
  size_t CompressedBytes = 10'000'000;
};

/// Writes that log with as many findings as fit, from the highest risk down.
/// Returns how many are left out.
size_t printSarif(llvm::ArrayRef<Diagnostic> Diagnostics,
                  llvm::ArrayRef<Failure> Failures, llvm::StringRef ToolVersion,
                  llvm::StringRef DefaultFile, llvm::raw_ostream &OS,
                  SarifLimits Limits = {});

/// \p Text as a JSON string, even if it is not UTF-8.
llvm::json::Value jsonText(llvm::StringRef Text);

} // namespace confine::report

#endif
