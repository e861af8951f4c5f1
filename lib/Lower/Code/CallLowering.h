//===- CallLowering.h - Call expressions ------------------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CALLLOWERING_H
#define CONFINE_LIB_LOWER_CODE_CALLLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class CallLowering : Lowering {
public:
  explicit CallLowering(const Lowering &Outer) : Lowering(Outer) {}

  Place call(const clang::CallExpr *E);

private:
  /// A call of a function that is not the library's.
  Place callDeclared(const clang::CallExpr *E,
                     const clang::FunctionDecl *Callee,
                     const clang::Expr *Receiver,
                     llvm::ArrayRef<const clang::Expr *> Arguments);
  /// A call through a pointer to a function or to a method.
  Place callValue(const clang::CallExpr *E);
  /// A call of an allocator, or one that closes a handle.
  Place callAllocator(const clang::CallExpr *E, MemoryRole Role);
  Place callResult(Ref Result, const clang::Expr *E);
};

} // namespace confine::lower

#endif
