//===- Effects.h - What the command `effect` does ---------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_EFFECTS_H
#define CONFINE_SEMANTICS_EFFECTS_H

#include "Evaluator.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::semantics {

class Effects {
public:
  Effects(State &S, Evaluator &Values) : S(S), Values(Values) {}

  /// Ends the run if \p Target is not there any more, or if it is unlocked more
  /// often than it was locked.
  void apply(core::Action Does, Value Target);

private:
  void retire(core::Action Does, ObjectId Whole);

  State &S;
  Evaluator &Values;
  /// How often each object or slot is locked. There is one thread, so locking
  /// never waits.
  llvm::DenseMap<std::pair<ObjectId, const core::Field *>, unsigned> Locks;
};

} // namespace confine::semantics

#endif
