//===- Commands.h - The transfer function of each command -------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_COMMANDS_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_COMMANDS_H

#include "PointsTo/CallGraph.h"
#include "PointsTo/Recorder.h"
#include <functional>

namespace confine::analysis {

/// Runs the commands of one function that do not change the flow of control.
class Commands {
public:
  /// \p OnThrow is called in each state in which a callee is seen to throw.
  Commands(const CallGraph &Calls, const Routine &R, Heap &Mem, Recorder &Log,
           std::function<void()> OnThrow)
      : Calls(Calls), R(R), Mem(Mem), Log(Log), OnThrow(std::move(OnThrow)) {}

  /// Gives each parameter what the caller passed.
  void enter();
  References evaluate(const core::Expr *E);
  /// Puts \p Set into the target of \p S, if it has one.
  void assign(const core::Stmt &S, References Set);
  /// Runs a field update or a store. \p Before is the command before it.
  void update(const core::Stmt &S, const core::Stmt *Before);
  /// These return the value for the target of \p S.
  References create(const core::Stmt &S);
  References call(const core::Stmt &S);
  References unknown(const core::Stmt &S);
  /// What the handler of \p S may catch from code that is not seen.
  References foreignException(const core::Stmt &S);
  /// Lets the operands of \p S escape in the way \p K.
  void escapeOperands(const core::Stmt &S, Escape::Kind K);
  void effect(const core::Stmt &S);
  /// The guard that holds where \p Condition is true, if it is a simple one.
  Guard guardOf(const core::Expr *Condition);

  /// Uses that \p Condition has turned out as \p Outcome: a client's argument
  /// that equals another pointer is that pointer. Returns the cell that the
  /// parameter had, if it has changed.
  const Cell *identify(const core::Expr *Condition, bool Outcome);

  /// The innermost guard around the current command.
  Guard When;
  /// The unseen function at whose doings the current command guesses.
  const core::Function *Guess = nullptr;

private:
  References put(References Set, core::Type Ty, Note::Kind How,
                 const core::Stmt &S, const core::Declaration *Place);
  void escape(Escape Way, const core::Stmt &S, const References &Set,
              core::Type Ty);
  Reference make(const core::Stmt &S, AbstractObject::Kind K, core::Type Ty,
                 const void *Detail = nullptr);
  void markMoved(const core::Stmt &Load, const References &Slots);
  void construct(const core::Stmt &S, const core::Class *C,
                 const References &Self);
  References invoke(const core::Stmt &S, const core::Function &Callee,
                    llvm::ArrayRef<References> Arguments);
  /// Hands \p Arguments to \p Callee, whose code is not followed. With a
  /// \p Receiver, it calls a client's overrider.
  References invokeUnseen(const core::Stmt &S, const core::Function &Callee,
                          llvm::ArrayRef<References> Arguments, Escape::Kind K,
                          AbstractObject *Receiver = nullptr);
  References dispatch(const core::Stmt &S,
                      llvm::MutableArrayRef<References> Arguments);

  const CallGraph &Calls;
  const Routine &R;
  Heap &Mem;
  Recorder &Log;
  std::function<void()> OnThrow;
  /// The current call may also run a client's overrider.
  bool IsOpenCall = false;
};

} // namespace confine::analysis

#endif
