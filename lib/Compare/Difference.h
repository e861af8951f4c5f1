//===- Difference.h - What sets two versions of a class apart ---*- C++ -*-===//
//
// The conditions are those of the paper's comparable class tables, with module
// scope (sections 7.1 and 9.3).
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_COMPARE_DIFFERENCE_H
#define CONFINE_LIB_COMPARE_DIFFERENCE_H

#include "Interface.h"

namespace confine::compare {

/// Each entry is a line of the report.
struct Difference {
  /// Changes to the public interface, and to the protected one that is used.
  std::vector<std::string> Visible;
  /// Changes to the protected interface that no known subclass uses.
  std::vector<std::string> Unused;
  /// The functions that have to preserve the relation between the two reps.
  /// Empty if the class has not changed at all.
  std::vector<std::string> ToCompare;
  /// Changed functions that the class does not run.
  std::vector<std::string> Elsewhere;
};

Difference differenceOf(const Interface &Old, const Interface &New);

} // namespace confine::compare

#endif
