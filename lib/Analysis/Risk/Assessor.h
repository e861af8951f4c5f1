//===- Assessor.h - The risk of a violation, and its evidence ---*- C++ -*-===//
//
// Most exposures in working code are deliberate. What sets a bug apart is what
// the owner does to the target afterwards: it frees it, moves it, or writes to
// it under a lock that the holder of the handle does not have.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_ASSESSOR_H
#define CONFINE_LIB_ANALYSIS_RISK_ASSESSOR_H

#include "Ownership/Inference.h"
#include "Risk/Target.h"
#include "Risk/Triggers.h"

namespace confine::analysis {

class Assessor {
public:
  Assessor(const core::Program &P, const Inference &Known);

  /// Sets the risk of \p F, the finding for \p V, and adds the evidence to its
  /// notes.
  void assess(const Violation &V, Finding &F) const;

private:
  /// How long the handle is in other hands.
  enum class Stay : uint8_t { Lent, Unknown, Outlives, Kept };
  Stay stayOf(const Violation &V) const;
  bool isSure(const Violation &V) const;
  /// Whether a method of \p Owner points \p Cursor into that same object.
  bool aimsAtItself(const core::Class &Owner, const core::Field *Cursor) const;
  void assessSharing(const Violation &V, Finding &F) const;
  void assessHandle(const Violation &V, Finding &F) const;
  /// These return whether they have found the risk to be high.
  bool findRace(const Violation &V, const Target &Aim, Finding &F) const;
  bool findStaleKeeper(const Violation &V, const Target &Aim, Finding &F) const;

  Partition regionsOf(const Routine &R) const {
    return {Known.Calls.Who, Known.Facts, R, R.IsInterface, R.Does.Ever};
  }

  const Inference &Known;
  const Threads Running;
  const Changes All;
  const Triggers Uses;
};

} // namespace confine::analysis

#endif
