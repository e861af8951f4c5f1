//===- Equivalence.h - Can a client tell two versions apart? ----*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_EQUIVALENCE_H
#define CONFINE_SEMANTICS_EQUIVALENCE_H

#include "confine/Core/Program.h"
#include "llvm/Support/Error.h"
#include <optional>
#include <string>
#include <vector>

namespace confine::semantics {

/// Why two class tables are not comparable (sections 7.1 and 9.3); empty if
/// they are. They may differ in their owner classes, and either may have rep
/// classes that the other lacks.
std::vector<std::string> compareTables(const core::Program &Old,
                                       const core::Program &New);

struct SearchBounds {
  unsigned Clients = 2000;
  /// The most calls that a client makes, apart from those in its callbacks.
  unsigned Calls = 12;
  uint64_t Steps = 10000;
  uint64_t Seed = 1;
  /// Whether a client may call an owner while an owner is calling it.
  bool Reentrant = true;
};

struct Distinction {
  /// Classes to append to either table; the run starts at Entry.
  std::string Client;
  std::string Entry;
  std::string OldOutcome;
  std::string NewOutcome;
};

struct SearchResult {
  std::optional<Distinction> Found;
  /// How many clients ran to their end with both versions.
  unsigned Finished = 0;
  /// How many did with one version, and ran out of steps with the other.
  unsigned Undecided = 0;
};

/// Runs random clients against two comparable, well-typed tables. Finding none
/// that tells them apart proves nothing. Fails if a run is stuck.
llvm::Expected<SearchResult> searchClients(const core::Program &Old,
                                           const core::Program &New,
                                           const SearchBounds &Bounds);

} // namespace confine::semantics

#endif
