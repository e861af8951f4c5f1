//===- Suppression.h - NOLINT comments --------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_SUPPRESSION_H
#define CONFINE_REPORT_SUPPRESSION_H

#include "confine/Analysis/Finding.h"

namespace confine::report {

/// Whether NOLINT, NOLINTNEXTLINE or NOLINTBEGIN in \p Source silences \p Kind
/// on \p Line, which counts from 1. The syntax is clang-tidy's.
bool isSuppressed(llvm::StringRef Source, unsigned Line, analysis::Check Kind);

} // namespace confine::report

#endif
