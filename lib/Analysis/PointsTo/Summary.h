//===- Summary.h - What callers can observe of a function -------*- C++ -*-===//
//
// The summary of `void push(Node *n) { n->next = head; head = n; }` is
//
//   n.next := *self.head (cut)
//   self.head := n
//
// It names only what the caller can reach, and it names a new object by the
// slot that holds it. So its size depends on the classes involved, and not on
// how much code the function calls.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_SUMMARY_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_SUMMARY_H

#include "PointsTo/Behavior.h"
#include "PointsTo/ObjectGraph.h"

namespace confine::analysis {

/// Bounds the objects that a summary names.
struct Horizon {
  /// How many pointers may lead to one.
  unsigned Depth = UINT8_MAX;
  /// The Id of the last, apart from the parameters themselves.
  unsigned Last = UINT_MAX;

  bool excludes(const AbstractObject *O) const {
    return O && (O->Depth > Depth || (O->Id > Last && !O->Var));
  }
  Horizon meet(Horizon Other) const {
    return {std::min(Depth, Other.Depth), std::min(Last, Other.Last)};
  }
  bool operator!=(Horizon Other) const {
    return Depth != Other.Depth || Last != Other.Last;
  }
};

struct Summary {
  struct Update {
    AbstractObject *Slot = nullptr;
    /// What the function leaves in the slot, what is there while client code
    /// runs, and what else it ever puts there.
    References AtExit = {};
    References AtClientCalls = {};
    References Meanwhile = {};
    PathSet Overwritten = NoPaths;
    /// The same, before any client code runs.
    bool IsEmptiedForClients = false;
    bool Disturbed = false;
  };

  /// Sorted by the number of the slot.
  std::vector<Update> Updates;
  References Result;
  std::vector<Escape> Escapes;
  std::vector<Effect> Effects;
  llvm::SmallVector<AbstractObject *, 0> Locked;
  llvm::SmallVector<AbstractObject *, 0> Unlocked;
  /// Every object that the above depend on, sorted by number.
  std::vector<AbstractObject *> Objects;
  /// How many of those stand for many objects.
  size_t NumMany = 0;
  bool Returns = false;
  bool Throws = false;
  bool RunsClientCode = false;
  /// The top of the lattice: the function passed a limit, and may do anything.
  bool IsUnknown = false;

  /// The function may do more than this says, and what that is is unknown.
  bool IsPartial = false;
  /// It leaves out the objects beyond this.
  Horizon Within;

  /// The invariant: it is sorted, and Objects has every object that it names,
  /// with the path to it, and no variable of the function.
  bool isWellFormed() const;
  const Update *find(const AbstractObject *Slot) const;
  /// Adds \p E, unless enough places show the same. Returns whether that
  /// changed anything.
  bool add(const Escape &E);
  /// Adds what \p Other does; returns whether that changed anything.
  bool join(const Summary &Other);
};

} // namespace confine::analysis

#endif
