//===- LibraryFiles.h - Which files belong to a library ---------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_LIBRARYFILES_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_LIBRARYFILES_H

#include "clang/Basic/SourceLocation.h"
#include "llvm/ADT/DenseMap.h"
#include <string>
#include <vector>

namespace confine::lower {

/// System headers, and the files that the option `library` names.
class LibraryFiles {
public:
  LibraryFiles(const clang::SourceManager &Sources,
               std::vector<std::string> Paths)
      : Sources(Sources), Paths(std::move(Paths)) {}

  bool contain(clang::SourceLocation At) const;

private:
  const clang::SourceManager &Sources;
  std::vector<std::string> Paths;
  mutable llvm::DenseMap<clang::FileID, bool> Known;
};

} // namespace confine::lower

#endif
