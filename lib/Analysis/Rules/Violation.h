//===- Violation.h - A broken rule, as one function sees it -----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_VIOLATION_H
#define CONFINE_LIB_ANALYSIS_RULES_VIOLATION_H

#include "Ownership/Partition.h"

namespace confine::analysis {

struct Violation {
  Check Kind;
  Fault How;
  /// The rep, or for a capture the client's object.
  Reference What;
  /// The step that breaks the rule.
  const Step *Crossing;
  /// Explains why What is, or becomes, rep.
  Region Rep;
  llvm::StringRef Target;
  const Routine *In = nullptr;
  const core::Field *StillHeldBy = nullptr;
  /// Of shared rep: the owner that comes to reach it too.
  const AbstractObject *Taker = nullptr;
  /// The slot outside the island by which the rep can now be reached, if any.
  AbstractObject *Keeper = nullptr;
  /// The field that points at the rep itself, if one does.
  const core::Field *Link = nullptr;
  /// Whoever has that slot owns what is in it.
  bool IsOwnedThere = false;
};

} // namespace confine::analysis

#endif
