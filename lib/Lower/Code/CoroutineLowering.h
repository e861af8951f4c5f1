//===- CoroutineLowering.h - Coroutines -------------------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_COROUTINELOWERING_H
#define CONFINE_LIB_LOWER_CODE_COROUTINELOWERING_H

#include "Lowering.h"

namespace confine::lower {

class CoroutineLowering : Lowering {
public:
  explicit CoroutineLowering(const Lowering &Outer) : Lowering(Outer) {}

  void lowerCoroutine(const clang::CoroutineBodyStmt *Coroutine);
  /// `co_await` and `co_yield`.
  Place suspend(const clang::CoroutineSuspendExpr *E);
  /// Hands the promise to the caller, as each `co_yield` and `co_return` does.
  void returnFromCoroutine();
};

} // namespace confine::lower

#endif
