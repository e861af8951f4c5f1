//===- Paths.h - Comparing the names of files -------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_PATHS_H
#define CONFINE_REPORT_PATHS_H

#include "llvm/ADT/StringRef.h"
#include <string>

namespace confine::report {

/// The absolute form of \p Path, which is relative to \p Folder, with the links
/// resolved in as much of it as exists.
std::string realPath(llvm::StringRef Folder, llvm::StringRef Path);

/// Whether \p Path is \p Folder or lies below it. Both are real paths.
bool isWithin(llvm::StringRef Path, llvm::StringRef Folder);

/// The way from \p Folder to \p Path. Both are real paths.
std::string relativePath(llvm::StringRef Path, llvm::StringRef Folder);

/// Whether \p Glob matches \p Path or a folder above it. `*` stands for any
/// text, `**/` for any folders or none, and `?` for one character.
bool matchesPath(llvm::StringRef Glob, llvm::StringRef Path);

} // namespace confine::report

#endif
