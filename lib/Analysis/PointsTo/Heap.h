//===- Heap.h - Loads and stores on the abstract heap -----------*- C++ -*-===//
//
// The invariant: a slot holds nothing but the Content of its cell and, unless
// the cell says that it was overwritten and left alone since, its Target.
// Inputs may alias each other, so a store to one disturbs the cells of the same
// field in the others, and client code disturbs them all.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_HEAP_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_HEAP_H

#include "PointsTo/ObjectGraph.h"
#include "PointsTo/State.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

namespace confine::analysis {

/// What all passes over a function have cost, and may cost.
struct Budget {
  size_t Limit;
  /// What is normal for a function of its length.
  size_t Normal = 0;
  size_t Spent = 0;
};

/// The state of one pass over one function.
class Heap {
public:
  Heap(ObjectGraph &Objects, Budget &Cost) : Objects(Objects), Cost(Cost) {
    Now.Reachable = true;
  }

  References members(llvm::ArrayRef<Reference> Wholes, const core::Field *F);
  /// The references of type \p Ty that \p Slots may hold.
  References load(llvm::ArrayRef<Reference> Slots, core::Type Ty);
  /// Replaces the content of \p Slots if that is one definite slot; adds to it
  /// otherwise.
  void store(llvm::ArrayRef<Reference> Slots, References Content);

  /// Drops the deepest references from the normalized \p Set, if it has too
  /// many.
  void narrow(References &Set);

  /// Whether \p Slots is one slot, whose content a store erases.
  static bool isDefinite(llvm::ArrayRef<Reference> Slots);
  /// Whether \p What, if put in \p Slot, one of \p Slots, is Uncertain.
  static bool isUncertain(llvm::ArrayRef<Reference> Slots,
                          const AbstractObject *Slot, const Reference &What);
  /// Empties the definite \p Slot, and marks what was read from it, also in
  /// \p InFlight.
  void erase(AbstractObject *Slot, References &InFlight);
  /// Notes that \p Slot, or one of the slots that it stands for, may have been
  /// overwritten: on \p Paths, if those are known.
  void mayErase(AbstractObject *Slot, PathSet Paths = SomePaths);
  /// Adds \p Content to what \p Slot holds.
  void add(AbstractObject *Slot, llvm::ArrayRef<Reference> Content);
  /// Records a store of \p Content that has since been undone.
  void remember(AbstractObject *Slot, llvm::ArrayRef<Reference> Content);
  /// Lets other code reach \p Object and all that it holds.
  void publish(AbstractObject *Object);
  /// Notes that other code may have written to \p Slot, or to any shared slot.
  void disturb(AbstractObject *Slot) { disturb(Slot, nullptr); }
  void disturbSlots();
  /// Notes that client code has run, and may have called back.
  void disturbAll();

  /// Every slot that was given a reference or erased, on any path.
  const llvm::MapVector<AbstractObject *, References> &history() const {
    return History;
  }
  /// Grows whenever a load may yield more although the state is the same.
  unsigned publications() const { return Publications; }

  void spend(size_t Amount) { Cost.Spent += Amount; }
  /// Whether the function has passed a limit. From then on nothing counts.
  bool isExhausted() const;

  ObjectGraph &Objects;
  StateArena Arena;
  State Now;
  /// Some reference was dropped, so what becomes of its object is unknown.
  bool IsPartial = false;

private:
  void write(const Cell &C);
  void disturb(llvm::ArrayRef<AbstractObject *> Slots,
               const AbstractObject *Except);
  void disturbAliases(const AbstractObject *Slot);
  /// Applies \p Change to the stored references to \p Target, and to all below.
  void changeReferencesTo(const AbstractObject *Target,
                          llvm::function_ref<void(Reference &)> Change);
  /// Marks the references to the Target of \p Slot, and to all below it.
  void letGo(const AbstractObject *Slot, Hold How, References &InFlight);

  Budget &Cost;
  using SlotSet = llvm::SmallSetVector<AbstractObject *, 4>;
  llvm::MapVector<AbstractObject *, References> History;
  /// The erased slots that another name may write to, by their fields.
  llvm::SmallMapVector<const core::Field *, SlotSet, 4> Erased;
  /// Likewise, the slots from which a plain pointer to an owner was read.
  llvm::SmallMapVector<const core::Field *, SlotSet, 2> PeerSlots;
  /// The slots that have held a reference to each FirstTarget, or below it.
  llvm::SmallDenseMap<const AbstractObject *, SlotSet, 2> Referrers;
  unsigned Publications = 0;
};

} // namespace confine::analysis

#endif
