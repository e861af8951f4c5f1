//===- Behavior.h - What one function was seen to do ------------*- C++ -*-===//
//
// A behavior says nothing of rep: it holds for every caller. Ownership later
// says which of its abstract objects are rep, and whose.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_BEHAVIOR_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_BEHAVIOR_H

#include "PointsTo/State.h"
#include "llvm/ADT/STLExtras.h"
#include <functional>

namespace confine::analysis {

/// A reference leaves the code that the analysis can see.
struct Escape {
  enum Kind : uint8_t {
    ToClient,
    ToBodiless,
    ToKeeper,
    Thrown,
    ToUntranslated,
    /// An `unknown` command, or a function that is too complex.
    ToUnknown,
  };
  Kind K;
  Reference What;
  const core::Function *Callee = nullptr;
  /// Of a dynamic call: the receiver, which may turn out to be no client.
  AbstractObject *Receiver = nullptr;
  /// The class of the exception that carries it.
  const core::Class *Exception = nullptr;
};

/// A test of a flag, a tag or a parameter against a constant.
struct Guard {
  /// The slot that is tested; null if there is no guard, or it was lost.
  AbstractObject *Tested = nullptr;
  int64_t Constant = 0;
  bool IsEqual = true;
  /// If not, it is known only that the test depends on the slot.
  bool IsExact = true;

  bool operator==(const Guard &Other) const {
    return Tested == Other.Tested && Constant == Other.Constant &&
           IsEqual == Other.IsEqual && IsExact == Other.IsExact;
  }
};

/// What decides whether an effect happens. It outlives a guard that is lost.
enum class Decider : uint8_t {
  Nothing,
  /// A flag, a tag or a size that its holder keeps.
  Holder,
  /// A number that others may share, as a reference count is; or the class of a
  /// receiver that the client chose.
  Others,
};
Decider deciderOf(const Guard &When, const AbstractObject *Affected);

/// An object is released, written or invalidated.
struct Effect {
  core::Action Does;
  Reference What;
  /// It happens only if this holds.
  Guard When;
  /// The locks that are held on some path on which it happens.
  llvm::SmallVector<AbstractObject *, 1> Locks;
  Decider By = Decider::Nothing;

  bool isRelease() const { return Does == core::Action::Release; }
};

/// Adds \p New to \p Effects, or weakens the one that does the same to the same
/// object. Returns whether that changed anything.
bool join(std::vector<Effect> &Effects, const Effect &New);

/// The written slots at some point.
struct Snapshot {
  /// Sorted by the number of the slot.
  std::vector<Cell> Cells;
  llvm::ArrayRef<Reference> Result;

  const Cell *find(const AbstractObject *Slot) const {
    auto It = llvm::partition_point(
        Cells, [Slot](const Cell &C) { return C.Slot->Id < Slot->Id; });
    return It != Cells.end() && It->Slot == Slot ? &*It : nullptr;
  }
  void sort() {
    llvm::sort(Cells, [](const Cell &A, const Cell &B) {
      return A.Slot->Id < B.Slot->Id;
    });
  }
};

struct Behavior {
  /// One for each distinct way to return, and one for all ways to throw.
  std::vector<Snapshot> Returns;
  Snapshot AtThrow;
  /// All of those, joined.
  Snapshot AtExit;
  /// All points at which client code runs, joined.
  Snapshot AtClientCalls;
  /// Every store on every path, as it was made, and every result.
  Snapshot Ever;
  std::vector<Escape> Escapes;
  std::vector<Effect> Effects;
  /// The locks that it holds when it returns, and those of others that it may
  /// drop.
  llvm::SmallVector<AbstractObject *, 0> Locked;
  llvm::SmallVector<AbstractObject *, 0> Unlocked;
  /// It has a `throw`, or calls a function that has.
  bool Throws = false;
  bool RunsClientCode = false;
  /// Some value had too many references to follow them all.
  bool IsPartial = false;
};

} // namespace confine::analysis

#endif
