//===- State.h - The content of every slot at one point ---------*- C++ -*-===//
//
// A persistent trie over node numbers. A branch copies one pointer and a join
// visits only what the branches changed, which keeps long functions linear.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_STATE_H
#define CONFINE_LIB_ANALYSIS_STATE_H

#include "Value.h"

namespace confine::analysis {

class State {
public:
  /// The state of a point that no path reaches.
  State() = default;
  static State entry() {
    State S;
    S.Reachable = true;
    return S;
  }

  bool isReachable() const { return Reachable; }
  /// Null if \p Slot has not been written.
  const Cell *find(const Node *Slot) const;
  void set(const Cell &C, llvm::BumpPtrAllocator &Arena);
  /// Adds the paths of \p Other, which \p Branch identifies. Returns whether
  /// that changed anything.
  bool join(const State &Other, uint32_t Branch, llvm::BumpPtrAllocator &Arena);
  void forEach(llvm::function_ref<void(const Cell &)> Visit) const;

  /// Equal in two states only if they differ in nothing but plain variables.
  unsigned HeapVersion = 0;

private:
  struct Trie;
  class Joiner;
  const Trie *Top = nullptr;
  bool Reachable = false;
};

/// Whether the values in \p Slot are told apart by the command that put them.
bool keepsSites(const Node *Slot);

} // namespace confine::analysis

#endif
