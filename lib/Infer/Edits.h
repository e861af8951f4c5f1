//===- Edits.h - Changing the user's files ----------------------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_EDITS_H
#define CONFINE_LIB_INFER_EDITS_H

#include "llvm/Support/Error.h"
#include <map>
#include <string>

namespace confine::infer {

/// The new bytes of each file. All are worked out before any is written.
using Edits = std::map<std::string, std::string>;

/// The bytes of a file, as they are.
llvm::Expected<std::string> readBytes(llvm::StringRef Path);

/// The line ending that \p Text uses.
llvm::StringRef lineEnding(llvm::StringRef Text);

/// The deepest folder that holds all of \p Files, as an absolute path.
std::string commonFolder(llvm::ArrayRef<std::string> Files);

/// Replaces all the files, or else none. Each keeps its permissions.
llvm::Error commit(const Edits &Changes);

} // namespace confine::infer

#endif
