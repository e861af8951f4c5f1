//===- Suppression.h - NOLINT comments --------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_SUPPRESSION_H
#define CONFINE_REPORT_SUPPRESSION_H

#include "confine/Analysis/Finding.h"

namespace confine::report {

/// What NOLINT, NOLINTNEXTLINE and NOLINTBEGIN silence in one source text. The
/// syntax is clang-tidy's.
class Suppressions {
public:
  explicit Suppressions(llvm::StringRef Source);

  bool empty() const { return Ranges.empty(); }
  /// The checks that are silent on \p Line, which counts from 1.
  llvm::SmallVector<analysis::Check, 0> at(unsigned Line) const;

private:
  struct Range {
    unsigned First;
    unsigned Last;
    analysis::Check Kind;
  };
  std::vector<Range> Ranges;
};

} // namespace confine::report

#endif
