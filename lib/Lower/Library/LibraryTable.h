//===- LibraryTable.h - Where a signature does not tell enough --*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_LIBRARYTABLE_H
#define CONFINE_LIB_LOWER_LIBRARY_LIBRARYTABLE_H

#include "llvm/ADT/StringRef.h"

namespace confine::lower {

enum class Behaviour : uint8_t {
  /// Its signature says what it does.
  BySignature,
  Nothing,
  Forwards, ///< Yields its argument itself.
  CastsBits,
  Builds, ///< Its result is constructed from its arguments.
  Makes,  ///< Likewise, on the heap.
  ConstructsAt,
  Allocates,
  Reallocates,
  Frees, ///< Releases the first of its arguments that is a pointer.
  CopiesBytes,
  Finds,      ///< Yields a pointer into its argument, whatever its type.
  Writes,     ///< Assigns through its last iterator.
  Overwrites, ///< Assigns through its first.
  Matches,    ///< Aims a match result at its first argument.
  Throws,     ///< Makes an exception of its argument.
  Catches,    ///< Yields the exception that is being handled.
  Swaps,
  SwapsTargets,
  Exchanges,
  Gets, ///< Yields the part that its template argument names.
  CastsAny,
  Invokes,
  Applies,
  Spawns,
  Binds,
  Borrows, ///< Yields a container whose items are those of its argument.
  Static,  ///< Yields what belongs to no argument.
  // Members only.
  Attaches, ///< The receiver keeps its argument.
  SetsArea, ///< Gives a stream buffer the characters that it works on.
  GetsArea,
  Joins,     ///< Its argument keeps the receiver.
  FallsBack, ///< Yields what the receiver holds, or else its argument.
  Emplaces,
  Releases,
  Clears,
  Erases,
  Splices,
  Extracts,
  Fulfils, ///< Sets what a future will yield.
  Promises,
  SharesThis,
};

Behaviour behaviourOfFunction(llvm::StringRef Name);
Behaviour behaviourOfMember(llvm::StringRef Name);
/// Those of other libraries, where fewer names have one meaning.
Behaviour behaviourOfThirdPartyFunction(llvm::StringRef Name);
/// For a member of a container, a smart pointer, a wrapper or a callable.
Behaviour behaviourOfThirdPartyMember(llvm::StringRef Name);
/// For a member of a class that hides its parts.
Behaviour behaviourOfOpaqueMember(llvm::StringRef Name);

} // namespace confine::lower

#endif
