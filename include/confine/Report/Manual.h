//===- Manual.h - The manual, inside the program ----------------*- C++ -*-===//

#ifndef CONFINE_REPORT_MANUAL_H
#define CONFINE_REPORT_MANUAL_H

#include "confine/Analysis/Finding.h"

namespace confine::report {

/// The section of docs/checks.md on \p Kind, in Markdown, without its heading.
llvm::StringRef manualSection(analysis::Check Kind);
/// The address of that section.
std::string manualUrl(analysis::Check Kind);

} // namespace confine::report

#endif
