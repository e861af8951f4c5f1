//===- Evaluator.h - Expressions, stores and calls of unseen code -*- C++
//-*-===//

#ifndef CONFINE_LIB_ANALYSIS_EVALUATOR_H
#define CONFINE_LIB_ANALYSIS_EVALUATOR_H

#include "Flow.h"
#include "Memory.h"

namespace confine::analysis {

/// The commands that mean the same whether paths are joined or followed one by
/// one. A subclass adds control flow and the calls of visible code.
class Evaluator {
public:
  Evaluator(const Evaluator &) = delete;
  Evaluator &operator=(const Evaluator &) = delete;

protected:
  Evaluator(const Flow &Program, Graph &Nodes, llvm::BumpPtrAllocator &Lasting,
            size_t WorkLimit)
      : Program(Program), Mem(Nodes, Lasting, WorkLimit) {}
  virtual ~Evaluator() = default;

  Values evaluate(const core::Expr *E);
  llvm::SmallVector<Values, 4> arguments(const core::Stmt &Call);
  /// Puts \p Set into the target of \p S, if it has one.
  void assign(const core::Stmt &S, Values Set);
  /// Runs a field update, or a store through an address.
  void update(const core::Stmt &S);
  void escape(Escape Way, const core::Stmt &S, const Values &Set,
              core::Type Ty);
  /// The object that the `new` command \p S makes.
  Value allocate(const core::Stmt &S);

  struct Targets {
    llvm::SmallVector<const core::Function *, 4> Bodies;
    /// A client's overrider may run as well.
    bool IsOpen = false;
  };
  /// What the dynamic call \p S may run on \p Receiver.
  Targets targets(const core::Stmt &S, const Node *Receiver) const;
  /// Calls \p Callee, whose body cannot be seen. With a \p Receiver, it calls a
  /// client's overrider of it.
  Values invokeUnseen(const core::Stmt &S, const core::Function &Callee,
                      llvm::ArrayRef<Values> Arguments,
                      Node *Receiver = nullptr);

  /// The function that the current command is in.
  virtual const Flow::Routine &running() const = 0;
  virtual Node *slot(const core::Variable *Var) {
    return Mem.Nodes.variable(Var);
  }
  virtual Values members(const core::Expr *Object, const core::Field *F) {
    return Mem.members(evaluate(Object), F);
  }
  virtual Values load(const Values &Slots, core::Type Ty) {
    return Mem.load(Slots, Ty);
  }
  virtual void store(const Values &Slots, Values Content) {
    Mem.store(Slots, std::move(Content));
  }
  /// What becomes of \p Set as the value of an expression of type \p Ty.
  virtual void narrow(Values & /*Set*/, core::Type /*Ty*/) {}
  /// Records that \p Moved went through \p Last.
  virtual const Step *trace(Step Last, const Node * /*Moved*/) {
    return Mem.step(Last);
  }
  virtual Node *make(const Node &Model, const void *Detail) {
    return Mem.Nodes.made(Model.Site, Detail, Model);
  }
  virtual void runClientCode();

  const Flow &Program;
  Memory Mem;

private:
  Values evaluateAll(const core::Expr *E);
  /// \p Set, after \p S has put it into \p Place, whose type is \p Ty.
  Values put(Values Set, core::Type Ty, Note::Kind How, const core::Stmt &S,
             const core::Declaration *Place);
};

} // namespace confine::analysis

#endif
