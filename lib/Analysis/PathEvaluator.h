//===- PathEvaluator.h - Loads, stores and tests on one path ----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_PATHEVALUATOR_H
#define CONFINE_LIB_ANALYSIS_PATHEVALUATOR_H

#include "Evaluator.h"
#include "Explorations.h"
#include "confine/Analysis/WorkLimit.h"

namespace confine::analysis {

/// Keeps each variable to one object, by a choice wherever there are several.
class PathEvaluator : public Evaluator {
protected:
  /// What a path knows besides the content of its slots.
  struct Knowledge : Assumptions {
    llvm::SmallVector<const Node *, 8> NotNull;
    /// The owners that are known to be distinct.
    llvm::SmallVector<Node *, 4> Owners;
    /// The targets that their slots have let go of.
    llvm::SmallVector<const Node *, 4> Gone;
    /// The item that was last read from each array.
    llvm::SmallVector<Pair, 2> Items;
    /// The command behind each new object.
    llvm::SmallVector<const core::Stmt *, 4> Made;

    /// Makes this true of \p Other too, a path with the same fingerprint.
    void merge(const Knowledge &Other);
  };

  /// \p Entered is the function at which the paths begin.
  PathEvaluator(const Explorations &All, const Flow::Routine &Entered,
                Graph &Nodes, llvm::BumpPtrAllocator &Lasting)
      : Evaluator(All.Program, Nodes, Lasting, DefaultWorkLimit),
        Linked(All.Linked), Entered(Entered) {}

  /// A number below \p Count. Each of the others begins another path.
  virtual unsigned choose(size_t Count) = 0;
  virtual const core::Stmt &command() const = 0;
  bool test(const core::Expr *Condition);
  /// Of the heap, the coincidences of owners, and the plain variables that pass
  /// \p Counts. It is the same in every run.
  uint64_t fingerprint(llvm::function_ref<bool(const core::Variable *)> Counts);

  Values members(const core::Expr *Object, const core::Field *F) override;
  void store(const Values &Slots, Values Content) override;

  const Links &Linked;
  const Flow::Routine &Entered;
  Knowledge Knows;
  /// The path has gone through a null reference, and so cannot happen.
  bool IsDead = false;

private:
  Values load(const Values &Slots, core::Type Ty) override;
  void narrow(Values &Set, core::Type Ty) override;
  Node *make(const Node &Model, const void *Detail) override;

  bool isNull(const Values &Set);
  bool areDistinct(Node *A, Node *B) const;
  bool isSame(const Values &Left, const Values &Right);
  bool mayHaveAlias(const Node *Owner) const;
  Node *identify(Node *Owner, const core::Class *C);
  Node *impliedTarget(const Node *Slot) const;
  Value resident(const Value &Slot, core::Type Ty);
  void letGo(const Node *Target, Values &InFlight);
  void storeItem(Node *Slot, Values Content);
};

} // namespace confine::analysis

#endif
