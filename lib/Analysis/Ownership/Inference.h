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

  const CallGraph &Calls;
  FactTable Facts;
  LinkGroups Groups;

private:
  void learnCounted(const Routine &R);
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
};

} // namespace confine::analysis

#endif
