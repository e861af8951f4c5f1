//===- Explain.h - The place and the notes of a finding ---------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_H

#include "Regions.h"
#include "confine/annotations.h"

namespace confine::analysis {

/// A broken rule, as seen from one function.
struct Breach {
  Check Kind;
  Fault How;
  /// The rep, or for a capture the client's object.
  Value What;
  /// The step that breaks the rule.
  const Step *Crossing;
  /// Explains why What is, or becomes, rep.
  Region Rep;
  llvm::StringRef Target;
  const core::Field *StillHeldBy = nullptr;
  /// An owner that has to be the same object as another for this to happen.
  const Node *Alias = nullptr;
};

/// Turns breaches into findings. Routines must come callees first.
class CONF_OWNER Explainer {
public:
  Explainer(const Roles &Who, std::vector<Finding> &Findings)
      : Who(Who), Findings(Findings) {}

  void report(const Flow::Routine &R, Breach B);

private:
  const Step *choosePlace(const Flow::Routine &R, Breach &B) const;

  const Roles &Who;
  std::vector<Finding> &Findings;
  /// The commands that have a verdict, which their callers need not repeat.
  llvm::DenseSet<std::pair<const core::Stmt *, unsigned>> Judged;
};

} // namespace confine::analysis

#endif
