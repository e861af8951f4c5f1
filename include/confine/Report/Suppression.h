//===- Suppression.h - NOLINT comments --------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_SUPPRESSION_H
#define CONFINE_REPORT_SUPPRESSION_H

#include "confine/Analysis/Finding.h"
#include <set>

namespace confine::report {

/// Whether \p Glob, as in `confine-*`, stands for \p Kind.
bool namesCheck(llvm::StringRef Glob, analysis::Check Kind);

/// What NOLINT, NOLINTNEXTLINE and NOLINTBEGIN silence in one source text. The
/// syntax is clang-tidy's.
class Suppressions {
public:
  explicit Suppressions(llvm::StringRef Source);

  /// One check that a comment silences, on lines that count from 1.
  struct Range {
    unsigned First;
    unsigned Last;
    analysis::Check Kind;
    /// Where the comment's NOLINT word starts.
    size_t Offset;
  };
  llvm::ArrayRef<Range> ranges() const { return Ranges; }
  /// The offsets of the comments that are meant for Confine by name.
  const std::set<size_t> &named() const { return Named; }

  /// A NOLINTBEGIN that has no end, and so silences nothing.
  struct Unclosed {
    size_t Offset;
    /// False if it is for every tool's checks alike.
    bool NamesConfine;
  };
  llvm::ArrayRef<Unclosed> unclosed() const { return Open; }

private:
  std::vector<Range> Ranges;
  std::set<size_t> Named;
  std::vector<Unclosed> Open;
};

} // namespace confine::report

#endif
