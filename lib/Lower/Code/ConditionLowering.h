//===- ConditionLowering.h - Tests of pointers to objects -------*- C++ -*-===//
//
// Whether a list has ended, or two owners are one, decides what a transfer has
// to do. Which field an `if` looks at decides whether a release under it shows
// ownership. No other condition is kept.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_CONDITIONLOWERING_H
#define CONFINE_LIB_LOWER_CODE_CONDITIONLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class ConditionLowering : Lowering {
public:
  explicit ConditionLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// Evaluates \p E, which may be null. Returns null unless it is a comparison.
  Ref condition(const clang::Expr *E);

  /// Likewise, but a test of a field gives `object.field = ?`.
  Ref guard(const clang::Expr *E);

private:
  Ref testedField(const clang::Stmt *S, bool IsCompared);
  Ref readField(const clang::Expr *E);
  Ref forwardedCondition(const clang::Expr *E);
  bool isComparable(const clang::Expr *E);
  Ref comparison(const clang::Expr *Left, const clang::Expr *Right);
};

} // namespace confine::lower

#endif
