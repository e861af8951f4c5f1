//===- CodeClimate.h - GitLab's code quality report -------------*- C++ -*-===//

#ifndef CONFINE_REPORT_CODECLIMATE_H
#define CONFINE_REPORT_CODECLIMATE_H

#include "confine/Report/Sarif.h"

namespace confine::report {

/// Writes one issue for each finding and for each failure, since an empty
/// report would pass for a clean one. Those with no place stand in
/// \p DefaultFile.
void printCodeClimate(llvm::ArrayRef<Diagnostic> Diagnostics,
                      llvm::ArrayRef<Failure> Failures,
                      llvm::StringRef DefaultFile, llvm::raw_ostream &OS);

} // namespace confine::report

#endif
