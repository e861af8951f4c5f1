//===- Recorder.h - Collects the behavior of a function ---------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_RECORDER_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_RECORDER_H

#include "PointsTo/Behavior.h"
#include "PointsTo/Heap.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace confine::analysis {

/// Notes, during one pass, the points at which other code takes over.
class Recorder {
public:
  /// What outlives the pass goes into \p Lasting.
  Recorder(Heap &Mem, llvm::BumpPtrAllocator &Lasting)
      : Mem(Mem), Lasting(Lasting) {}

  const Step *step(Step S);
  /// If only a guess leads to \p Slots, so does the store of \p Content there.
  void inheritGuess(llvm::ArrayRef<Reference> Slots,
                    llvm::MutableArrayRef<Reference> Content);
  /// \p Way.What escapes, with all that can be reached from it.
  void escape(const Escape &Way);
  /// Client code runs in the current state.
  void runClientCode();
  /// Adds the locks that are held now to \p E, and records it.
  void effect(Effect E);
  void lock(AbstractObject *Lock);
  void unlock(AbstractObject *Lock);
  /// The function returns what \p Result holds.
  void leave(AbstractObject *Result);
  /// An exception may leave the function in the current state.
  void unwind();
  Behavior finish();

  /// The exceptions thrown since the innermost `try` began.
  std::vector<Escape> Exceptions;

private:
  void record(const Escape &E);
  /// The current state without its variables.
  State slotsOnly() const;
  Snapshot freeze(const State &S);

  Heap &Mem;
  llvm::BumpPtrAllocator &Lasting;
  unsigned Clock = 0;
  State AtClientCalls;
  CellMap AtLastClientCall;
  llvm::SmallVector<State, 2> Returns;
  State AtThrow;
  Behavior Seen;
  /// The locks that the function takes itself.
  llvm::SmallPtrSet<const AbstractObject *, 2> Taken;
  using Pair = std::pair<const void *, const void *>;
  /// Positions in Seen.Escapes, by object, receiver, commands and kind.
  llvm::DenseMap<std::pair<std::pair<Pair, Pair>, unsigned>, size_t> Recorded;
};

} // namespace confine::analysis

#endif
