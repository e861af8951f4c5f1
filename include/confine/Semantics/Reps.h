//===- Reps.h - Which objects of a heap are rep -----------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_REPS_H
#define CONFINE_SEMANTICS_REPS_H

#include "confine/Semantics/State.h"
#include "llvm/ADT/BitVector.h"

namespace confine::semantics {

/// Whether the target of \p Slot is rep, given that \p Holder is an owner or a
/// rep.
bool keepsRep(const Object &Holder, const core::Field *Slot);

/// The objects of rep classes, and all that they and the owners keep. This
/// depends on the present heap alone: what an island lets go of is no longer
/// rep, unless its class is.
class Reps {
public:
  /// An object that is not among \p Live keeps nothing.
  Reps(const State &S, const llvm::BitVector &Live);

  bool has(ObjectId Id) const { return Found[Id]; }
  /// Whether \p Slot is itself a part of an island.
  bool has(ObjectId Holder, const core::Field *Slot) const;
  /// Whether \p V refers to a rep, or is the address of such a slot.
  bool has(Value V) const {
    return V.pointsIntoHeap() &&
           (V.Slot ? has(V.object(), V.Slot) : has(V.object()));
  }

private:
  const State &S;
  llvm::BitVector Found;
};

} // namespace confine::semantics

#endif
