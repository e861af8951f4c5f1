//===- ArgumentLowering.h - The arguments of a call -------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_ARGUMENTLOWERING_H
#define CONFINE_LIB_LOWER_CODE_ARGUMENTLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class ArgumentLowering : Lowering {
public:
  explicit ArgumentLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// Evaluates \p Arguments for a function of the calculus.
  void appendOperands(llvm::ArrayRef<const clang::Expr *> Arguments,
                      llvm::SmallVectorImpl<Ref> &Into);
  /// Evaluates \p Arguments for a model of the library.
  void appendSources(llvm::ArrayRef<const clang::Expr *> Arguments,
                     llvm::SmallVectorImpl<Source> &Into);
  /// The object that a member is called on.
  Place receiver(const clang::Expr *E);

private:
  Source source(const clang::Expr *E);
};

} // namespace confine::lower

#endif
