//===- LibraryScope.h - Whose code a declaration is -------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_LIBRARYSCOPE_H
#define CONFINE_LIB_LOWER_LIBRARY_LIBRARYSCOPE_H

#include "confine/Lower/Annotations.h"
#include "clang/AST/DeclCXX.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringSet.h"

namespace confine::lower {

enum class Provider : uint8_t {
  User,       ///< Its bodies are translated.
  Standard,   ///< The standard C++ library, and all functions of C.
  ThirdParty, ///< Any other C++ library; it is known by its interface.
};

class LibraryScope {
public:
  LibraryScope(const clang::ASTContext &Context, const Annotations &Marks);

  Provider of(const clang::Decl *D) const;

private:
  Provider classify(const clang::Decl *D) const;
  Provider ofClass(const clang::CXXRecordDecl *Class) const;
  Provider ofFunction(const clang::FunctionDecl *Function) const;
  /// Whether \p D is written in a library that has no island of its own.
  bool isInClosedLibrary(const clang::Decl *D) const;
  bool isHandle(clang::QualType T) const;
  /// The outermost namespace of \p D, or else the folder of its file.
  llvm::StringRef libraryOf(const clang::Decl *D) const;

  const clang::SourceManager &Sources;
  const Annotations &Marks;
  /// The libraries that have an island, whose code is the user's.
  llvm::StringSet<> Opened;
  mutable llvm::DenseMap<const clang::Decl *, Provider> Known;
};

} // namespace confine::lower

#endif
