//===- TransferSearch.h - Looks for a faulty transfer -----------*- C++ -*-===//
//
// Where the prover does not know, the function is run on small concrete heaps.
// The search can only find a leak; if it finds none, the transfer is assumed.
//
// A run guesses the conditions that the translation dropped, and a guess may be
// impossible: `if (--size == 0) tail = nullptr`. So an exposure counts only if
// no other guess that could be the right one avoids it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_TRANSFERSEARCH_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_TRANSFERSEARCH_H

#include "Ownership/Inference.h"
#include "Ownership/StartHeaps.h"

namespace confine::analysis {

struct Witness {
  /// The commands of the function that made the offending links, the likeliest
  /// first.
  llvm::SmallVector<const core::Stmt *, 4> Commands;
  const core::Field *StillHeldBy = nullptr;
  const core::Field *BackPointer = nullptr;
  /// A client reaches the rep, and not a second owner.
  bool ToClient = false;
};

class TransferSearch {
public:
  /// \p Suspects are the functions with a transfer that is not proved. The
  /// search for one may run \p Fuel commands.
  TransferSearch(const Inference &Known,
                 llvm::DenseSet<const core::Function *> Suspects, size_t Fuel)
      : Shared{Known.Calls, Known.Facts}, Suspects(std::move(Suspects)),
        Fuel(Fuel) {}

  std::vector<Witness> search(const Routine &R);

private:
  llvm::ArrayRef<StartHeap> startHeaps(const core::Class *C);

  MachineContext Shared;
  llvm::DenseSet<const core::Function *> Suspects;
  size_t Fuel;
  std::map<const core::Class *, std::vector<StartHeap>> Built;
};

} // namespace confine::analysis

#endif
