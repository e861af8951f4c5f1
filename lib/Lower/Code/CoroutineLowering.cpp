//===- CoroutineLowering.cpp - Coroutines ---------------------------------===//

#include "CoroutineLowering.h"
#include "VariableLowering.h"

using namespace clang;

namespace confine::lower {

void CoroutineLowering::returnFromCoroutine() {
  B.assign(B.F.Result, Fn.Handle);
  B.leave(core::Stmt::Return);
}

void CoroutineLowering::lowerCoroutine(const CoroutineBodyStmt *Coroutine) {
  // The caller reads what is yielded or returned out of the promise.
  statement(Coroutine->getPromiseDeclStmt());
  Fn.Handle = Store.address(
      VariableLowering(*this).variable(Coroutine->getPromiseDecl(), nullptr));
  if (const Expr *Object = Coroutine->getReturnValueInit())
    Fn.Handle = B.either(value(Object), Fn.Handle);
  Fn.Handle = B.pin(Fn.Handle);
  statement(Coroutine->getBody());
}

Place CoroutineLowering::suspend(const CoroutineSuspendExpr *E) {
  Place Awaiter = Store.pin(evaluate(E->getCommonExpr()));
  Fn.Bound[E->getOpaqueValue()] = Awaiter;
  statement(E->getReadyExpr());
  B.branch(B.capture([&] { statement(E->getSuspendExpr()); }));
  if (isa<CoyieldExpr>(E)) {
    Builder::At Here(B, E);
    B.branch(B.capture([&] { returnFromCoroutine(); }));
  }
  return E->getResumeExpr() ? evaluate(E->getResumeExpr()) : nothing(E);
}

} // namespace confine::lower
