//===- TransferProver.h - Proves that an island let go ----------*- C++ -*-===//
//
// Rep may change hands if the source no longer reaches it. There are two ways
// to be sure, and both rest on the link groups:
//
// - Nothing in its group has a second pointer to it, and the one slot that led
//   to it has been overwritten: `other.p = std::move(p)`.
// - Every slot of its group has been overwritten, so that the whole structure
//   moves: `head = o.head; tail = o.tail; o.head = o.tail = nullptr`.
//
// Anything else, such as unlinking one node from a list, is "don't know".
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_TRANSFERPROVER_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_TRANSFERPROVER_H

#include "Ownership/Boundary.h"

namespace confine::analysis {

class TransferProver {
public:
  explicit TransferProver(const Boundary &Function);

  /// Whether \p E, at \p Point, gives its holder rep of \p From that nobody
  /// else reaches any more.
  bool provesTransfer(const Checkpoint &Point, const Edge &E,
                      const Region &From) const;
  /// Whether \p E, which is in the history but at no checkpoint, can have left
  /// no copy behind.
  bool provesUndone(const Edge &E, const Region &From) const;
  /// Whether a callback may have taken \p What away before it was stored.
  bool mayBeStale(const Reference &What, const Region &From) const;
  /// Whether the function writes to the structure that \p From is part of. If
  /// not, it cannot have let go of anything there.
  bool touches(const Region &From) const;

private:
  using Group = LinkGroups::Group;
  const Group *groupOf(const Region &From) const;
  /// The slots of \p G that the owner of \p From has.
  static llvm::SmallVector<unsigned, 2> slotsOf(const Group &G,
                                                const Region &From);
  bool isSafeFromAliases(const Group &G, const Region &Receiver) const;
  bool hasRival(const Checkpoint &Point, const Edge &E, const Region &From,
                const Group &G) const;
  bool isCutOff(const Checkpoint &Point, const Edge &E, const Region &From,
                const Group &G) const;

  const Boundary &Function;
  /// What the function gives to client code, as edges.
  std::vector<Edge> Given;
};

} // namespace confine::analysis

#endif
