//===- ExpressionLowering.h - Expressions, by their kind --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_EXPRESSIONLOWERING_H
#define CONFINE_LIB_LOWER_CODE_EXPRESSIONLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class ExpressionLowering : Lowering {
public:
  explicit ExpressionLowering(const Lowering &Outer) : Lowering(Outer) {}

  Place evaluateNode(const clang::Expr *E);

private:
  Place member(const clang::MemberExpr *E);
};

} // namespace confine::lower

#endif
