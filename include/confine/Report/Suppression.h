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

  /// A NOLINTBEGIN that has no end, and so silences nothing.
  struct Unclosed {
    size_t Offset;
    /// False if it is for every tool's checks alike.
    bool NamesConfine;
  };
  llvm::ArrayRef<Unclosed> unclosed() const { return Open; }

private:
  struct Range {
    unsigned First;
    unsigned Last;
    analysis::Check Kind;
  };
  std::vector<Range> Ranges;
  std::vector<Unclosed> Open;
};

} // namespace confine::report

#endif
