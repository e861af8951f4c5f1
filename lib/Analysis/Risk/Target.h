//===- Target.h - What a handle points at -----------------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_TARGET_H
#define CONFINE_LIB_ANALYSIS_RISK_TARGET_H

#include "Risk/Changes.h"
#include "Rules/Violation.h"

namespace confine::analysis {

/// The target of the handle that a violation is about. It tells which changes
/// of the owner concern that handle.
class Target {
public:
  explicit Target(const Violation &V);

  /// If not, no change concerns it.
  bool isKnown() const { return !Path.empty(); }
  /// Whether \p C frees or moves it, by the rules for this kind of handle.
  bool isEndedBy(const Change &C) const;
  /// Whether \p C is about it, about what it owns, or about all around it.
  bool isTouchedBy(const Change &C) const;
  /// Whether \p C is made under a lock that the target itself has.
  bool guardsItselfIn(const Change &C) const;
  /// Whether it lies behind another owner that \p C changes in some way.
  bool isBehind(const Change &C) const;

private:
  /// The two paths, from a point that they are known to share.
  std::pair<llvm::ArrayRef<const core::Field *>,
            llvm::ArrayRef<const core::Field *>>
  align(const Change &C) const;

  Reference Handle;
  RepPath Path;
  const core::Class *Node;
};

} // namespace confine::analysis

#endif
