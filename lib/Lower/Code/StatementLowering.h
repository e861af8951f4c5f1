//===- StatementLowering.h - Statements and control flow --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_STATEMENTLOWERING_H
#define CONFINE_LIB_LOWER_CODE_STATEMENTLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class StatementLowering : Lowering {
public:
  explicit StatementLowering(const Lowering &Outer) : Lowering(Outer) {}

  void dispatch(const clang::Stmt *S);

private:
  void scope(const clang::Stmt *S);
  void lowerIf(const clang::IfStmt *If);
  /// \p Head runs before each test of \p Condition, and \p Step after each
  /// round.
  void lowerLoop(const clang::Stmt *Condition, const clang::Stmt *Head,
                 const clang::Stmt *Repeated, const clang::Expr *Step,
                 bool TestsLast = false);
  void lowerSwitch(const clang::SwitchStmt *Switch);
  /// Translates \p Try as if it had only its first \p Handlers.
  void lowerTry(const clang::CXXTryStmt *Try, unsigned Handlers);
  unsigned labelOf(const void *Target);

  llvm::DenseMap<const void *, unsigned> Labels;
  /// Where a `break` and a `continue` jump to.
  unsigned Break = 0;
  unsigned Continue = 0;
  /// How many of Frame::Destructible outlive each of them.
  size_t KeptByBreak = 0;
  size_t KeptByContinue = 0;
};

} // namespace confine::lower

#endif
