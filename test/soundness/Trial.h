//===- Trial.h - One generated program, checked and run ---------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_TRIAL_H
#define CONFINE_TEST_SOUNDNESS_TRIAL_H

#include "Plan.h"
#include "confine/Analysis/PaperRules.h"
#include "confine/Analysis/Safety.h"
#include "confine/Semantics/Interpreter.h"

namespace confine::soundness {

struct Observation {
  semantics::Run Result;
  /// Outside constructors, a rep was stored in a field, passed or returned.
  bool MovedRep = false;
  /// A rep that one owner had kept was put where another keeps it.
  bool TransferredRep = false;

  bool fired() const { return Result.End == semantics::Run::Unconfined; }
};

class Trial {
public:
  /// Ends the process if the program for \p Seed is not well typed.
  Trial(uint64_t Seed, Dialect Allowed, analysis::Rules Mode,
        analysis::Premise Disabled = analysis::Premise::None);

  /// The findings and the assumptions.
  std::vector<analysis::Finding> check() const;
  /// Runs the program under the monitor that belongs to the rules.
  Observation run() const;

  /// Few random programs are safe, so this removes the commands that have
  /// findings until there are none, other than at \p Spared. That leaves a
  /// program as close to unsafe as the rules allow. False if findings remain.
  bool pruneFindings(core::Location Spared = 0);

  core::Program &program() { return *P; }

private:
  std::unique_ptr<core::Program> P;
  analysis::Rules Mode;
  analysis::Premise Disabled;
};

} // namespace confine::soundness

#endif
