//===- Exposure.h - Confinement of a concrete heap --------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_EXPOSURE_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_EXPOSURE_H

#include "Ownership/ConcreteHeap.h"

namespace confine::analysis {

/// How a concrete heap fails to be confined.
struct Exposure {
  /// The slots on the two ways to an object that only one party may reach.
  llvm::SmallVector<Address, 8> Slots;
  /// The slot by which its first island still reaches it.
  const core::Field *StillHeldBy = nullptr;
  /// Or else: a field of a rep that holds another owner than its own.
  const core::Field *BackPointer = nullptr;
  /// All that is exposed lies in the storage of an owner itself.
  bool IsInline = false;
  /// One of the two parties is the clients.
  bool ToClient = false;
};

/// Sets the Island of each of \p Owners, and of all their rep.
void markIslands(ConcreteHeap &Heap, llvm::ArrayRef<Address> Owners);

/// Looks for rep that two owners reach, or an owner and the clients, who hold
/// the contents of the slots \p Clients.
std::optional<Exposure> findExposure(const ConcreteHeap &Heap,
                                     llvm::ArrayRef<Address> Owners,
                                     llvm::ArrayRef<Address> Clients);

} // namespace confine::analysis

#endif
