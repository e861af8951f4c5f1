//===- Boundary.h - The heaps at which clients take over --------*- C++ -*-===//
//
// Section 11 constrains every update, argument and result. Here a heap has to
// be confined only where client code takes over: at a call to it, and on a
// return or a throw to it. In between, island code may move rep about.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_BOUNDARY_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_BOUNDARY_H

#include "Ownership/Inference.h"

namespace confine::analysis {

/// One heap of a function, with its regions and the references in it.
struct Checkpoint {
  Partition Regions;
  std::vector<Edge> Edges;
};

class Boundary {
public:
  Boundary(const Inference &Known, const Routine &R, bool IsInterface);

  /// Whether \p E goes to code that the island did not choose.
  bool reachesClient(const Partition &Regions, const Escape &E) const;
  /// Whether \p E, which reaches no client, may run a body that was not
  /// followed.
  bool mayRunUnseenCode(const Partition &Regions, const Escape &E) const;
  /// Whether a dynamic call on \p Receiver can only run the island's code.
  bool isOwnCode(const Partition &Regions, AbstractObject *Receiver) const;
  /// Whether the function answers for its stores. If not, its callers do.
  bool decides() const { return IsInterface || !R.IsCalled; }
  /// A checkpoint at which \p O is rep; history() if it is rep only in between.
  const Checkpoint &whereRep(AbstractObject *O) const;

  llvm::ArrayRef<Checkpoint> checkpoints() const {
    return llvm::ArrayRef<Checkpoint>(Points).drop_back();
  }
  /// Every store at once, also those that are undone before any checkpoint.
  const Checkpoint &history() const { return Points.back(); }

  const Inference &Known;
  const Routine &R;
  const bool IsInterface;

private:
  void add(const Snapshot &Heap, bool CountsLocalOwners);

  std::vector<Checkpoint> Points;
};

} // namespace confine::analysis

#endif
