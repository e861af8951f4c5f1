//===- LineHash.h - GitHub's fingerprint of a line --------------*- C++ -*-===//

#ifndef CONFINE_REPORT_LINEHASH_H
#define CONFINE_REPORT_LINEHASH_H

#include "llvm/ADT/StringRef.h"
#include <string>
#include <vector>

namespace confine::report {

/// The `primaryLocationLineHash` of each line of \p Text, as GitHub's
/// upload-sarif action computes it.
std::vector<std::string> lineHashes(llvm::StringRef Text);

} // namespace confine::report

#endif
