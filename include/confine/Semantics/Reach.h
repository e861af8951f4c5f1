//===- Reach.h - Who reaches each object of a heap --------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_REACH_H
#define CONFINE_SEMANTICS_REACH_H

#include "confine/Semantics/State.h"

namespace confine::semantics {

/// Follows references from the clients and from each owner. A path ends at the
/// next owner or view, since only their methods can use what they hold.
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

  /// Whether paths start at owners that no variable leads to any more.
  enum class Garbage : uint8_t { Count, Ignore };

  explicit Reach(const State &S, Garbage Dead = Garbage::Count,
                 llvm::ArrayRef<Value> ClientRoots = {});

  /// Paths to \p Id from at most two sources; the clients come first.
  llvm::ArrayRef<Path> to(ObjectId Id) const { return Paths[Id]; }

private:
  std::vector<llvm::SmallVector<Path, 2>> Paths;
};

} // namespace confine::semantics

#endif
