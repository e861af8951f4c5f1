//===- Operands.h - Random expressions, and their guards --------*- C++ -*-===//
//
// Each command is guarded against null and against failing casts, or most runs
// would abort before they had done anything.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TEST_SOUNDNESS_OPERANDS_H
#define CONFINE_TEST_SOUNDNESS_OPERANDS_H

#include "Plan.h"

namespace confine::soundness {

/// An expression, and the conditions under which it does not abort.
struct Term {
  std::string Text;
  Ty Type;
  std::vector<std::string> Guards = {};
  /// The field that it ends in, if any.
  const FieldPlan *Last = nullptr;
};

/// Makes the operands of one command after another, in a function of Home.
class Operands {
public:
  Operands(const Plan &P, Dice &Random, Ty Home, bool InConstructor);

  Term path();
  /// Selects some visible field of \p T or loads through it, if it can.
  bool select(Term &T);
  /// Leaves the guards of \p T for the command that is being built.
  std::string use(const Term &T);
  /// A path of type \p Wanted, or nothing.
  std::string find(Ty Wanted);
  std::string operand(Ty Wanted);

  void require(std::string Guard) { Guards.push_back(std::move(Guard)); }
  /// Ends the command.
  std::string guarded(const std::string &Command);
  /// Ends the command, which gives a new variable its value.
  std::string declare(Ty Type, const std::string &Value);

  /// The variables that paths start at.
  std::vector<Term> Scope;
  /// The `owned` variables, and a client's field. No path starts at these: the
  /// rules trust whoever gives up an `owned` value to have no alias for it.
  std::vector<Term> Owned;

private:
  std::string construct(Ty Wanted);
  std::string address();
  std::string moved(Ty Wanted);

  const Plan &P;
  Dice &Random;
  Ty Home;
  bool InConstructor;
  std::vector<std::string> Guards;
  /// Commands that come between the guards and the command.
  std::string Moves;
  unsigned Locals = 0;
};

} // namespace confine::soundness

#endif
