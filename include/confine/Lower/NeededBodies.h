//===- NeededBodies.h - The function bodies that are read -------*- C++ -*-===//
//
// An editor skips the bodies in included headers. It can go on skipping those
// of libraries, which are known by their interfaces, unless a library has an
// island.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LOWER_NEEDEDBODIES_H
#define CONFINE_LOWER_NEEDEDBODIES_H

#include "confine/Lower/LibraryOptions.h"
#include "confine/Lower/Marks.h"
#include <memory>

namespace clang {
class Decl;
class SourceManager;
} // namespace clang

namespace confine::lower {

class LibraryFiles;

class NeededBodies {
public:
  NeededBodies(const clang::SourceManager &Sources, MarkedNames Names,
               const LibraryOptions &Libraries);
  ~NeededBodies();

  /// Whether the translation may read the body of \p Function. Ask in the order
  /// of the source.
  bool contain(const clang::Decl *Function);

private:
  std::unique_ptr<LibraryFiles> Files;
  MarkedNames Names;
  /// A class of some library has an attribute.
  bool HasMarkedLibrary = false;
};

/// Whether \p D lies in `std`, whose bodies are never read.
bool isStandard(const clang::Decl *D);

} // namespace confine::lower

#endif
