//===- Mutations.h - What a library call does to its object -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_MUTATIONS_H
#define CONFINE_LIB_LOWER_LIBRARY_MUTATIONS_H

#include "llvm/ADT/StringRef.h"
#include <cstdint>

namespace confine::lower {

enum class Mutation : uint8_t {
  None,
  Locks,
  Unlocks,
  /// Changes the object, and perhaps adds items to it.
  Grows,
  /// Ends the life of some of its items.
  Shrinks,
  /// These overwrite the items that the first iterator leads to, or the last.
  Overwrites,
  Outputs,
  /// Moves the memory that a pointer leads to.
  Moves,
  Spawns,
  Joins,
  Detaches,
};

/// What a call of the member \p Name does, if that has no `const` overload.
Mutation mutationByMember(llvm::StringRef Name);
/// What the function \p Name does to its first argument, beyond its signature.
Mutation mutationByFunction(llvm::StringRef Name);
/// Whether the items of the container \p Class stay where they are as it grows.
bool keepsItemsInPlace(llvm::StringRef Class);
/// Whether its iterators stay valid too.
bool keepsIterators(llvm::StringRef Class);
/// Whether threads may use one object of \p Class at the same time.
bool isThreadSafe(llvm::StringRef Class);

} // namespace confine::lower

#endif
