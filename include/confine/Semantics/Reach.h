//===- Reach.h - Who reaches each object of a heap --------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_REACH_H
#define CONFINE_SEMANTICS_REACH_H

#include "confine/Semantics/State.h"
#include "llvm/ADT/BitVector.h"

namespace confine::semantics {

/// The objects that some variable leads to.
llvm::BitVector findLive(const State &S);

/// Follows references from the clients and from each owner. A path ends at the
/// next owner or view, since only their methods can use what they hold. The
/// address of a field leads to that field alone.
class Reach {
public:
  /// The Source of a path from a client root.
  static constexpr ObjectId Clients = ~ObjectId(0);

  /// The start and the last step of a path.
  struct Path {
    ObjectId Source;
    /// Null for a root.
    const core::Field *Member;
    ObjectId Holder;
  };

  /// Paths start at \p ClientRoots and at the owners among \p Live.
  Reach(const State &S, const llvm::BitVector &Live,
        llvm::ArrayRef<Value> ClientRoots);
  /// Paths start at all owners.
  explicit Reach(const State &S)
      : Reach(S, llvm::BitVector(S.Heap.size(), true), {}) {}

  /// Paths to \p Id from at most two sources; the clients come first.
  llvm::ArrayRef<Path> to(ObjectId Id) const { return Paths[Id]; }
  /// The paths that end in a slot which holds the address of a field.
  llvm::ArrayRef<Path> toAddresses() const { return AddressPaths; }

private:
  void arrive(const State &S, Value V, Path By);
  void spread(const State &S, ObjectId Source);

  std::vector<llvm::SmallVector<Path, 2>> Paths;
  std::vector<Path> AddressPaths;
  llvm::SmallVector<ObjectId, 16> Work;
};

} // namespace confine::semantics

#endif
