//===- Annotations.h - Which declarations carry which mark ------*- C++ -*-===//

#ifndef CONFINE_LOWER_ANNOTATIONS_H
#define CONFINE_LOWER_ANNOTATIONS_H

#include "confine/Lower/LibraryOptions.h"
#include "confine/Lower/MarkProblem.h"
#include "confine/Lower/Marks.h"
#include "llvm/ADT/ArrayRef.h"
#include <memory>

namespace clang {
class ASTContext;
class CXXRecordDecl;
class Decl;
class FunctionDecl;
class SourceLocation;
} // namespace clang

namespace confine::lower {

/// The marks of one translation unit, from attributes and from options.
class Annotations {
public:
  Annotations(clang::ASTContext &Context, const MarkedNames &Names,
              const LibraryOptions &Libraries = {});
  ~Annotations();

  /// Whether \p M is on \p D itself: on any of its declarations, on the
  /// template or member that it is instantiated from, or by option.
  bool has(const clang::Decl *D, Mark M) const;
  /// Whether \p Record or one of its bases has \p M.
  bool inherits(const clang::CXXRecordDecl *Record, Mark M) const;
  /// Whether \p D, or a function or class around it, has \p M.
  bool isWithin(const clang::Decl *D, Mark M) const;
  /// Whether an option other than `owner=*` marks \p Record or a class around
  /// it, so that findings in it are wanted even in a system header.
  bool isNamedByOption(const clang::CXXRecordDecl *Record) const;
  /// Whether \p At lies in a system header or under a `library` path.
  bool isInLibrary(clang::SourceLocation At) const;
  const LibraryOptions &libraries() const;

  /// The definitions of all owner, rep, view and module classes and of their
  /// subclasses: templates as well as their instantiations. No closure types.
  llvm::ArrayRef<const clang::CXXRecordDecl *> classes() const;
  /// The functions that are marked `module` themselves, instantiations too.
  llvm::ArrayRef<const clang::FunctionDecl *> moduleFunctions() const;
  /// Marks that are misplaced or contradict each other.
  llvm::ArrayRef<MarkProblem> problems() const;
  /// The configured names that matched a declaration.
  llvm::ArrayRef<MarkedName> matchedNames() const;

private:
  class Index;
  std::unique_ptr<Index> Impl;
};

} // namespace confine::lower

#endif
