//===- NamePattern.h - Qualified names with wildcards -----------*- C++ -*-===//

#ifndef CONFINE_LOWER_NAMEPATTERN_H
#define CONFINE_LOWER_NAMEPATTERN_H

#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"

namespace clang {
class NamedDecl;
} // namespace clang

namespace confine::lower {

/// A name such as `ns::List::*_`, in which `*` stands for any text. Template
/// arguments and unnamed scopes are no part of a name, and inline namespaces
/// are optional. llvm::GlobPattern would misread `operator[]`.
class NamePattern {
public:
  /// \p Text has to outlive the pattern.
  explicit NamePattern(llvm::StringRef Text);

  bool matches(const clang::NamedDecl *D) const;
  bool isGlob() const { return Pieces.size() > 1; }
  /// Whether it is a lone `*`.
  bool isEverything() const { return Everything; }
  /// Whether it spells out `std` or a reserved name at its start. Nothing else
  /// reaches into the standard library.
  bool namesLibrary() const { return Library; }

private:
  bool matchesText(llvm::StringRef Name) const;
  bool matchesWithin(const clang::NamedDecl *D, const std::string &Inner) const;

  /// The text between the wildcards.
  llvm::SmallVector<llvm::StringRef, 2> Pieces;
  /// How the unqualified name has to end.
  llvm::StringRef Ending;
  bool Everything;
  bool Library;
};

/// Whether a top-level name belongs to the standard library.
bool isLibraryName(llvm::StringRef Name);

} // namespace confine::lower

#endif
