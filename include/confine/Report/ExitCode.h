//===- ExitCode.h - How a command ends --------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_EXITCODE_H
#define CONFINE_REPORT_EXITCODE_H

#include "llvm/Support/Error.h"

namespace confine::report {

enum class ExitCode : uint8_t { Clean = 0, Findings = 1, CouldNotRun = 2 };

/// Prints \p Problem and returns CouldNotRun.
ExitCode giveUp(llvm::Error Problem);
ExitCode giveUp(const llvm::Twine &Problem);

} // namespace confine::report

#endif
