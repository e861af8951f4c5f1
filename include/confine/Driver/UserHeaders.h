//===- UserHeaders.h - The user's files in a translation unit ---*- C++ -*-===//

#ifndef CONFINE_DRIVER_USERHEADERS_H
#define CONFINE_DRIVER_USERHEADERS_H

#include "clang/Basic/SourceManager.h"

namespace clang {
class Preprocessor;
} // namespace clang

namespace confine::driver {

/// The files outside system headers, each once. \p Precompiled adds those of a
/// precompiled header, which takes time to load.
std::vector<clang::FileID> userFiles(const clang::SourceManager &Sources,
                                     bool Precompiled);

/// CMake's precompiled header starts with `#pragma clang system_header`, which
/// makes a system header of all that it includes. While an object of this class
/// lives, the user's headers among them count as the user's again.
class UserHeaderScope {
public:
  explicit UserHeaderScope(clang::Preprocessor &PP);
  UserHeaderScope(const UserHeaderScope &) = delete;
  UserHeaderScope &operator=(const UserHeaderScope &) = delete;
  ~UserHeaderScope();

private:
  void replace(clang::FileID File, const clang::SrcMgr::SLocEntry &Entry);

  clang::SourceManager &Sources;
  std::vector<std::pair<clang::FileID, clang::SrcMgr::SLocEntry>> Saved;
};

/// Whether \p Path is a file that CMake writes for a precompiled header.
bool isCMakePrecompiled(llvm::StringRef Path);

} // namespace confine::driver

#endif
