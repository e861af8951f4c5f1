//===- VariableLowering.h - Variables, and the names of them ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_VARIABLELOWERING_H
#define CONFINE_LIB_LOWER_CODE_VARIABLELOWERING_H

#include "Lowering.h"

namespace confine::lower {

class VariableLowering : Lowering {
public:
  explicit VariableLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// Makes the parameters and captures of \p Function known, and its `this`.
  void bindParameters(const clang::FunctionDecl *Function);
  void declare(const clang::VarDecl *Var);
  /// Runs the initialiser of \p Var, which has static storage.
  void initializeStatic(const clang::VarDecl *Var);
  /// What \p D names. \p Use is the expression that names it, or null.
  Place variable(const clang::ValueDecl *D, const clang::Expr *Use);
  /// \p Function as a value of the pointer or reference type \p T.
  Place functionValue(const clang::FunctionDecl *Function, clang::QualType T);

private:
  void bindCaptures(const clang::CXXRecordDecl *Closure);
  bool isConstantTable(const clang::VarDecl *Var);
};

} // namespace confine::lower

#endif
