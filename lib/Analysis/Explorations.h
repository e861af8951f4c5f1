//===- Explorations.h - The single paths of code that transfers -*- C++ -*-===//
//
// A summary joins paths and folds lists, so it cannot tell a node that moves to
// another owner from one that two owners share. A function that may do either
// is therefore run again, one path at a time and with every object kept apart,
// and those runs decide whether it shares.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLORATIONS_H
#define CONFINE_LIB_ANALYSIS_EXPLORATIONS_H

#include "Coverage.h"
#include "Facts.h"
#include "Links.h"
#include <memory>

namespace confine::analysis {

/// What one path has taken to be true of the objects that it found.
struct Assumptions {
  using Pair = std::pair<Node *, Node *>;
  llvm::SmallVector<const Node *, 4> Null;
  /// These were compared, and differed.
  llvm::SmallVector<Pair, 2> Different;
  /// The first owner of each pair is only another way to reach the second.
  llvm::SmallVector<Pair, 1> Same;
  /// It took a branch on a condition that it could not keep in mind.
  bool Guessed = false;

  /// Drops what \p Other does not assume. The owners must be the same in both.
  void intersect(const Assumptions &Other);
  bool isNull(const Node *N) const { return llvm::is_contained(Null, N); }
  bool areDifferent(Node *A, Node *B) const {
    return llvm::is_contained(Different, Pair(A, B)) ||
           llvm::is_contained(Different, Pair(B, A));
  }
};

/// A point on one path at which client code takes over.
struct Stop {
  Snapshot Heap;
  Assumptions Given;
  /// The client is called, as opposed to returned or thrown to.
  bool IsCall = false;
  /// How many loop rounds, recursive calls and coincidences it took.
  unsigned Distance = 0;
};

struct Exploration {
  llvm::BumpPtrAllocator Lasting;
  NodeArena Nodes;
  /// The nearest come first.
  std::vector<Stop> Stops;
  /// All stops joined, without and with those at which two owners are one.
  Snapshot AnyPath;
  Snapshot AnyAliasedPath;
  std::vector<Escape> Escapes;
  Coverage Covered;
  /// The back pointers that a loop or a recursion sets, in however many nodes.
  llvm::SmallPtrSet<const core::Field *, 2> Swept;
};

class Explorations {
public:
  /// Adds to \p Linked what only single paths show.
  Explorations(const Flow &Program, Links &Linked, const Facts &Known);

  /// Null if \p R was not explored, or has too many paths.
  const Exploration *find(const Flow::Routine &R) const;
  bool hasTooManyPaths(const Flow::Routine &R) const {
    return Done.count(&R) && !find(R);
  }

  const Flow &Program;
  const Links &Linked;
  const Facts &Known;

private:
  llvm::DenseMap<const Flow::Routine *, std::unique_ptr<Exploration>> Done;
};

/// Follows the paths of \p R into its callees; null if there are too many.
std::unique_ptr<Exploration> explore(const Explorations &All,
                                     const Flow::Routine &R);

} // namespace confine::analysis

#endif
