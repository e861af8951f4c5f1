//===- Inference.h - What all island code shows together --------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_INFERENCE_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_INFERENCE_H

#include "Ownership/LinkGroups.h"

namespace confine::analysis {

/// The facts that hold of every object of an island class, learnt to a fixed
/// point from every store that island code makes.
class Inference {
public:
  explicit Inference(const CallGraph &Calls);

  /// Whether a base class of an owner gives away what its field \p F holds.
  bool isGivenAway(const core::Field *F) const;
  /// Whether such a base gives away what an overrider \p F of its method
  /// returns.
  bool isGivenAway(const core::Function *F) const;

  /// Whether such a base calls \p F.
  bool isHook(const core::Function *F) const;

  /// Whether some island holds an object of the view class \p C as its rep.
  bool livesInIsland(const core::Class *C) const { return Residents.count(C); }
  /// Whether some release depends on the flag or number \p F.
  bool isOwnershipFlag(const core::Field *F) const { return Flags.count(F); }

  const CallGraph &Calls;
  FactTable Facts;
  LinkGroups Groups;

private:
  void learnGuards(const Routine &R);
  bool learnReleases(const Routine &R);
  bool learnSlots(const Routine &R);
  SlotFacts factsOf(const Routine &R, const Partition &Regions,
                    const Edge &E) const;
  void learnGivenAway(const Routine &R);

  llvm::DenseSet<const core::Declaration *> GivenAway;
  /// The virtual methods that a base class of an owner calls.
  llvm::DenseSet<const core::Function *> Hooks;
  /// The classes whose objects decide for themselves when they end.
  llvm::DenseSet<const core::Class *> Counted;
  llvm::DenseSet<const core::Class *> Residents;
  llvm::DenseSet<const core::Field *> Flags;
};

} // namespace confine::analysis

#endif
