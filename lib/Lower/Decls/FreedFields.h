//===- FreedFields.h - The pointers that a destructor frees -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_FREEDFIELDS_H
#define CONFINE_LIB_LOWER_DECLS_FREEDFIELDS_H

#include "MemoryRoles.h"
#include "confine/annotations.h"
#include "clang/AST/DeclCXX.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::lower {

/// Reads from the syntax what a destructor frees. That chooses the destructors
/// to translate, and stands in for one of a template that has no instance.
class CONF_OWNER FreedFields {
public:
  explicit FreedFields(MemoryRoles &Roles) : Roles(Roles) {}

  /// Whether a destructor that cannot be translated frees the target of
  /// \p Field. One that counts references first does so only in the eyes of an
  /// owner class.
  bool isFreed(const clang::FieldDecl *Field, bool InOwner);
  /// Whether \p Function, or a helper of it, frees anything, and does so
  /// without counting references first.
  bool releasesAtOnce(const clang::FunctionDecl *Function);

private:
  struct Frees {
    /// Parameters of the function, and fields of its `this`.
    llvm::SmallVector<const clang::ValueDecl *, 2> Pointers;
    /// Whether anything is freed, among Pointers or not.
    bool Releases = false;
    bool CountsDown = false;
  };
  class Scanner;
  Frees of(const clang::FunctionDecl *Function, unsigned Depth);

  MemoryRoles &Roles;
  llvm::DenseMap<const clang::FunctionDecl *, Frees> Known;
};

} // namespace confine::lower

#endif
