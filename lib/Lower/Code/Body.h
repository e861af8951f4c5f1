//===- Body.h - Translates the body of one function -------------*- C++ -*-===//
//
// Only references and control flow are kept. Arithmetic disappears, and a
// condition becomes `?` unless it compares pointers, so
//
//   for (Node *n = head; n; n = n->next) sum += n->value;
//
// becomes
//
//   n := self.head; while n != null do n := n.next od
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_BODY_H
#define CONFINE_LIB_LOWER_CODE_BODY_H

#include "Decls/Symbols.h"

namespace confine::lower {

/// Gives the function that was declared for \p Definition its body.
void lowerFunction(const clang::FunctionDecl *Definition, Symbols &Table);

/// Gives \p Class a constructor that runs the initialisers of its members, if
/// they matter and the user wrote none that does.
void lowerDefaultConstructor(const clang::CXXRecordDecl *Class, Symbols &Table);

/// Gives \p Class a method that destroys those members whose destructors
/// release memory, if it has any.
void lowerMemberDestructors(const clang::CXXRecordDecl *Class, Symbols &Table);

/// Adds a function that runs the initialiser of \p Var.
void lowerGlobal(const clang::VarDecl *Var, Symbols &Table);

} // namespace confine::lower

#endif
