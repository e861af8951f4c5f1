//===- Manual.h - The page of the manual for each check ---------*- C++ -*-===//

#ifndef CONFINE_INFER_MANUAL_H
#define CONFINE_INFER_MANUAL_H

#include "confine/Report/ExitCode.h"

namespace confine::infer {

/// Prints the part of docs/checks.md on the check \p Name, such as
/// `confine-return`, as plain text.
report::ExitCode explainCheck(llvm::StringRef Name);

} // namespace confine::infer

#endif
