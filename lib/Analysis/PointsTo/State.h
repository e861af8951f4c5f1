//===- State.h - The content of every slot at one point ---------*- C++ -*-===//
//
// A state maps slots to cells. The maps are persistent tries: a branch copies
// two pointers and a join visits only what the branches changed, which keeps
// long functions linear.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_STATE_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_STATE_H

#include "PointsTo/Reference.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::analysis {

/// Names a set of paths through a function. Two cells with the same number,
/// unless that is SomePaths, were overwritten on the same paths.
enum PathSet : uint32_t { NoPaths, AllPaths, SomePaths };

/// What a function has done to one slot.
struct Cell {
  AbstractObject *Slot = nullptr;
  /// What the function has put there.
  llvm::ArrayRef<Reference> Content;
  /// The paths on which the slot has lost what it held before.
  PathSet Overwritten = NoPaths;
  /// Since then, a callback or an alias may have written to it.
  bool Disturbed = false;

  /// Whether the slot may hold something other than Content.
  bool holdsMore() const { return Overwritten != AllPaths || Disturbed; }
};

/// Whether the references in \p Slot are told apart by who put them.
Sites sitesOf(const AbstractObject *Slot);

/// The memory and the numbering that the states of one function share.
struct StateArena {
  llvm::BumpPtrAllocator Memory;
  uint32_t LastPathSet = SomePaths;

  PathSet newPathSet() { return static_cast<PathSet>(++LastPathSet); }
};

/// Where control flow meets.
enum class Meeting : bool {
  /// After a branch, which is passed once, so its paths can be named.
  Branch,
  /// At the head of a loop, where naming them would never end.
  Loop,
};

class CellMap {
public:
  /// Null if \p Slot has not been written.
  const Cell *find(const AbstractObject *Slot) const;
  void set(const Cell &C, StateArena &Arena);
  /// Returns whether \p Other added anything.
  bool join(const CellMap &Other, Meeting Where, StateArena &Arena);
  /// Marks as Stale every reference that is not taken.
  void markStale(StateArena &Arena);
  void forEach(llvm::function_ref<void(const Cell &)> Visit) const;

  /// Whether the two are known to be equal without a look inside.
  bool isSameAs(const CellMap &Other) const { return Top == Other.Top; }

private:
  struct Trie;
  class Joiner;
  const Trie *Top = nullptr;
};

struct State {
  /// The bottom of the lattice is the state of a point that no path reaches.
  bool Reachable = false;
  /// The variables whose address is not taken, and all other slots.
  CellMap Variables;
  CellMap Slots;
  /// The locks that the function has taken and holds on all paths.
  llvm::ArrayRef<AbstractObject *> Locks;

  static bool isPlainVariable(const AbstractObject *Slot) {
    return Slot->K == AbstractObject::Variable && !Slot->Addressed;
  }
  const Cell *find(const AbstractObject *Slot) const {
    return (isPlainVariable(Slot) ? Variables : Slots).find(Slot);
  }
  void set(const Cell &C, StateArena &Arena) {
    (isPlainVariable(C.Slot) ? Variables : Slots).set(C, Arena);
  }
  /// Adds the paths of \p Other; returns whether that changed anything.
  bool join(const State &Other, Meeting Where, StateArena &Arena);
};

} // namespace confine::analysis

#endif
