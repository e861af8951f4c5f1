//===- Copying.h - The copy and move operations of a class ------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_COPYING_H
#define CONFINE_LIB_LOWER_DECLS_COPYING_H

#include "Library/Shapes.h"

namespace confine::lower {

/// One of the four ways to give an object the value of another.
struct Copying {
  bool Moves = false;
  bool Assigns = false;
};

/// The declaration of the operation \p How of \p Class, if it has one so far.
const clang::CXXMethodDecl *findCopying(const clang::CXXRecordDecl *Class,
                                        Copying How);

/// Whether \p Function is an implicit or defaulted copy or move.
bool isMemberwiseCopy(const clang::FunctionDecl *Function);

/// Whether \p Method is a copy constructor that has no body because nothing
/// instantiates it, and whose template takes a pointer straight from the
/// original.
bool isUninstantiatedShallowCopy(const clang::CXXMethodDecl *Method);

/// Whether clients can do \p How to an object of \p Class, member by member.
bool isMemberwise(const clang::CXXRecordDecl *Class, Copying How);

/// Whether \p Pointer points to a member that has no slot for a reference, in
/// a class that is copied member by member. A copy of what is put there is
/// not followed.
bool isCopiedStorage(const clang::Expr *Pointer, Shapes &Types);

} // namespace confine::lower

#endif
