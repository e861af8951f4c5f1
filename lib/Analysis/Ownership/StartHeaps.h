//===- StartHeaps.h - Owners as their own code builds them ------*- C++ -*-===//
//
// A faulty transfer shows only on a heap that keeps the invariants of the
// class: each `prev` mirrors a `next`, `tail` is the last node. Nothing states
// those, so the heaps are built as a client would build them, by a constructor
// and a few public calls.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_STARTHEAPS_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_STARTHEAPS_H

#include "Ownership/Machine.h"

namespace confine::analysis {

struct StartHeap {
  ConcreteHeap Heap;
  Address Owner = 0;
  /// How many calls built it, after the constructor.
  unsigned Calls = 0;
  /// One of those could have gone several ways, and perhaps not this one.
  bool IsDoubtful = false;
};

/// A few owners of class \p C that differ in form, the smallest first. The
/// methods for which \p IsSuspect holds are not called.
std::vector<StartHeap>
buildStartHeaps(MachineContext &Shared, const core::Class *C,
                llvm::function_ref<bool(const core::Function *)> IsSuspect);

/// An argument for \p Param, as a client might pass it.
Address clientArgument(ConcreteHeap &Heap, const core::Variable &Param);

} // namespace confine::analysis

#endif
