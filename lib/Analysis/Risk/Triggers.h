//===- Triggers.h - The code that makes a latent bug real -------*- C++ -*-===//
//
// A class whose copy frees a buffer twice does no harm until it is copied.
// These searches read the commands as they are written, also those of client
// code. They order the findings and change no risk, so they may miss a trigger.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_TRIGGERS_H
#define CONFINE_LIB_ANALYSIS_RISK_TRIGGERS_H

#include "PointsTo/Roles.h"
#include "confine/Analysis/Finding.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

/// Each search adds its notes to a finding, and raises its Trigger.
class Triggers {
public:
  Triggers(const core::Program &P, const Roles &Who);

  /// Looks for code that copies an object of the class of \p Copier.
  void findCopy(const core::Function &Copier, Finding &F) const;
  /// Looks for a call of \p Giver from outside its island, without a lock.
  void findCall(const core::Function &Giver, Finding &F) const;
  /// Looks for a function that gets a handle from \p Giver, calls one of
  /// \p Enders on the same object, and then uses the handle.
  void findUseAfter(const core::Function &Giver,
                    const llvm::DenseSet<const core::Function *> &Enders,
                    Finding &F) const;

private:
  struct Site {
    const core::Function *In;
    const core::Stmt *At;
  };
  llvm::ArrayRef<Site> callsOf(const core::Function &F) const;

  const Roles &Who;
  llvm::DenseMap<const core::Function *, llvm::SmallVector<Site, 1>> Calls;
};

} // namespace confine::analysis

#endif
