//===- Evaluator.h - The values of expressions ------------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_EVALUATOR_H
#define CONFINE_SEMANTICS_EVALUATOR_H

#include "confine/Semantics/Dice.h"
#include "confine/Semantics/Run.h"
#include "llvm/ADT/Twine.h"

namespace confine::semantics {

/// Evaluates expressions in the top frame of a run, and ends the run where one
/// has no value. What it returns after that means nothing.
class Evaluator {
public:
  explicit Evaluator(Run &Out) : Out(Out), S(Out.Final) {}

  bool stopped() const { return Out.End != Run::Finished; }
  /// Ends the run, unless it has ended already.
  Value stop(Run::Ending End, const llvm::Twine &Cause);

  Value evaluate(const core::Expr &E);
  int64_t evaluateAs(Value::Kind K, const core::Expr &E);
  /// Like evaluate, but the next expression meets the same choices again.
  Value peek(const core::Expr &E);
  /// The Address of the slot that \p E refers to.
  Value evaluateSlot(const core::Expr &E);
  Value read(const core::Variable *V);

  Slots<core::Variable> &slotsOf(const core::Variable *V) {
    return V->K == core::Variable::Global ? S.Globals : S.Stack.back().Store;
  }
  bool isInstance(Value V, const core::Class *C) const;
  /// Whether \p V points to something that is still there; if not, the run
  /// ends.
  bool checkTarget(Value V);
  /// Whether \p V is a \p C that has \p Member; if not, the run ends.
  bool checkHolder(Value V, const core::Class *C,
                   const core::Declaration &Member);

private:
  unsigned choose(unsigned Ways);
  Value calculate(const core::Expr &E);
  Value cast(const core::Expr &E);
  Value follow(Value V, bool Owns) const;
  Value load(Value Holder, const core::Field *Slot) const;
  Value addressOf(const core::Variable *V);
  Value someItem(Value Array);

  Run &Out;
  State &S;
  Dice Random{0};
};

} // namespace confine::semantics

#endif
