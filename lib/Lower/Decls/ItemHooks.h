//===- ItemHooks.h - The user's code that a library calls -------*- C++ -*-===//
//
// The bodies of the library are not read, so it is not seen that `sort` calls
// `operator<` and `swap` of an item, or that `resize` calls its constructor.
// That matters only if such code keeps the item that it is shown.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_ITEMHOOKS_H
#define CONFINE_LIB_LOWER_DECLS_ITEMHOOKS_H

#include "SideEffects.h"

namespace confine::lower {

class ItemHooks {
public:
  ItemHooks(Shapes &Types, SideEffects &Effects)
      : Types(Types), Effects(Effects) {}

  /// Whether code that the library runs on an object of \p Class may keep a
  /// reference to it. Its `operator<<` counts only if the library \p Prints.
  bool mayKeepItem(const clang::CXXRecordDecl *Class, bool Prints);

private:
  bool hooksMayKeep(const clang::CXXRecordDecl *Class);
  /// Whether a member of \p Class, or a function beside it that takes one, is
  /// called \p Name, is used, and may pass a reference on.
  bool passesOn(const clang::CXXRecordDecl *Class, clang::DeclarationName Name);

  Shapes &Types;
  SideEffects &Effects;
  llvm::DenseMap<const clang::CXXRecordDecl *, bool> Known;
};

/// Whether a default or move constructor of \p Class assigns `this` to
/// something outside the object, or passes it to a function.
bool registersItself(const clang::CXXRecordDecl *Class);

} // namespace confine::lower

#endif
