//===- FlowContext.h - The flow rules in one function -----------*- C++ -*-===//
//
// A rule finds a reference on the wrong side of a boundary. Here that ends in
// one of three ways: it leaks, it is proved to be a transfer, or it is assumed.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_FLOWCONTEXT_H
#define CONFINE_LIB_ANALYSIS_RULES_FLOWCONTEXT_H

#include "Ownership/TransferProver.h"
#include "Rules/ProgramContext.h"

namespace confine::analysis {

class FlowContext {
public:
  FlowContext(ProgramContext &Program, const Routine &R, bool IsInterface);

  const Partition &regions() const { return Point->Regions; }
  /// Whether the stores in question may be undone before a client takes over.
  bool isHistory() const { return Point == &Function.history(); }
  /// The region of \p What if a client must not have it. A new object that
  /// holds an object of a rep class counts as that object.
  Region repRegion(const Reference &What) const;
  /// Whether clients may have \p What although it is rep, since it is a view.
  bool isHandedOutAsView(const Reference &What) const;
  bool exposesRepClass(const Reference &What) const;
  /// Notes that clients get \p What.
  void expose(const Reference &What);

  void report(Violation V);
  /// Turns \p V into the assumption \p Why.
  void assume(Violation V, Fault Why);
  /// Leaves \p V to the search for a faulty transfer.
  void suspect(Violation V);
  /// Reports \p V, by which \p E crosses a boundary, unless it is a transfer.
  void reportUnlessTransfer(const Edge &E, Violation V);
  /// Notes that rep changes hands at \p Crossing.
  void noteTransfer(const Step *Crossing);
  /// Whether \p E is news: in the history, one that no checkpoint has shown.
  bool isNews(const Edge &E, Fault How);

  ProgramContext &Program;
  const Routine &R;
  const Boundary Function;
  const TransferProver Prover;
  /// The heap that is being checked.
  const Checkpoint *Point = nullptr;
  /// The function may put one owner's rep into another.
  bool MovesRep = false;

private:
  /// Whether \p O hangs in a slot of its owner that the function leaves alone.
  bool isStillInSlot(const AbstractObject *O) const;
  bool mayHaveLetGo(const Edge &E, const Region &From) const;

  /// It stores rep itself, and not only by calling an interface.
  bool StoresRep = false;
  /// The roots of the new rep that it stores in that way.
  llvm::SmallPtrSet<const AbstractObject *, 2> StoredItself;
  /// The owners that may let go of rep which another owner takes.
  llvm::SmallPtrSet<const AbstractObject *, 2> Givers;
  using Pair = std::pair<const void *, const void *>;
  llvm::DenseSet<std::pair<Pair, unsigned>> Shown;
};

/// The name of the field that the user would call \p Slot; it may be null.
llvm::StringRef nameOf(const AbstractObject *Slot);

} // namespace confine::analysis

#endif
