//===- SideEffects.h - What code that is not translated may do --*- C++ -*-===//
//
// Some code is left out of the translation: a helper on numbers, the comparator
// inside a map, the destructor of an object on the heap. That is safe only if
// it does nothing that matters, which a scan of its syntax can mostly tell.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_SIDEEFFECTS_H
#define CONFINE_LIB_LOWER_DECLS_SIDEEFFECTS_H

#include "Library/Shapes.h"
#include "StatementSearch.h"

namespace confine::lower {

class SideEffects {
public:
  explicit SideEffects(Shapes &Types) : Types(Types) {}

  /// Whether \p Function, or visible code that it calls, has a `throw`.
  bool mayThrow(const clang::FunctionDecl *Function);
  /// Whether \p Function may store a reference anywhere but in a local
  /// variable, or hand one to code that is not seen.
  bool mayPassOn(const clang::FunctionDecl *Function);
  /// Likewise for a call of an object of type \p Functor.
  bool callMayPassOn(clang::QualType Functor);

private:
  using Answers = llvm::DenseMap<const clang::Decl *, bool>;
  /// Whether \p Test holds somewhere in \p Root or in its visible callees.
  bool search(const clang::FunctionDecl *Root, Answers &Known,
              StatementTest Test);
  bool passesOn(const clang::Stmt &S);
  bool callPassesOn(const clang::CallExpr &Call);
  bool isReference(const clang::Expr *E);
  /// Whether a callee can store a reference through the argument \p E.
  bool offersSlot(const clang::Expr *E);

  Shapes &Types;
  Answers Throws;
  Answers PassesOn;
};

} // namespace confine::lower

#endif
