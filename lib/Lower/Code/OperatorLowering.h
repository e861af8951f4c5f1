//===- OperatorLowering.h - The built-in operators --------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_OPERATORLOWERING_H
#define CONFINE_LIB_LOWER_CODE_OPERATORLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class OperatorLowering : Lowering {
public:
  explicit OperatorLowering(const Lowering &Outer) : Lowering(Outer) {}

  Place unary(const clang::UnaryOperator *E);
  Place binary(const clang::BinaryOperator *E);
  Place conditional(const clang::AbstractConditionalOperator *E);

private:
  Place arithmetic(const clang::BinaryOperator *E);
  Place memberThroughPointer(const clang::BinaryOperator *E);
};

} // namespace confine::lower

#endif
