//===- InitializerLowering.h - Expressions that make objects ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_INITIALIZERLOWERING_H
#define CONFINE_LIB_LOWER_CODE_INITIALIZERLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class InitializerLowering : Lowering {
public:
  explicit InitializerLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// Sets up the new object \p Into from \p Init, which may be null.
  void initialize(const Place &Into, const clang::Expr *Init);
  Place closure(const clang::LambdaExpr *E);
  Place allocate(const clang::CXXNewExpr *E);

private:
  void initializeList(const Place &Into, const clang::Expr *List,
                      llvm::ArrayRef<const clang::Expr *> Inits);
  void construct(const Place &Into, const clang::CXXConstructExpr *E);
  void inheritConstructor(const Place &Into,
                          const clang::CXXConstructorDecl *Base);
  /// Says what a placement `new` hides from the analysis.
  void notePlacement(const clang::CXXNewExpr *E, const Place &Object);
};

} // namespace confine::lower

#endif
