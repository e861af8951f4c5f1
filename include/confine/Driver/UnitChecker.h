//===- UnitChecker.h - Checking one file inside a compiler ------*- C++ -*-===//

#ifndef CONFINE_DRIVER_UNITCHECKER_H
#define CONFINE_DRIVER_UNITCHECKER_H

#include "confine/Driver/Driver.h"
#include "confine/Report/Baseline.h"
#include <optional>

namespace clang {
class Preprocessor;
} // namespace clang

namespace confine::driver {

/// Checks a translation unit under one set of options. A unity source has one
/// of these for each configuration that holds for some of its files.
class UnitChecker {
public:
  /// Reads the configurations and baselines of the main file of \p Sources.
  /// Its warning flags come after those, and \p Given last.
  static llvm::Expected<std::vector<UnitChecker>>
  create(llvm::ArrayRef<Setting> Given, const clang::SourceManager &Sources);

  const Options &options() const { return Opts; }
  /// The files, other than sources, that the outcome depends on.
  std::vector<std::string> inputs() const;
  /// Call it once, within a UserHeaderScope.
  Outcome run(clang::ASTContext &Context, const clang::Preprocessor &PP,
              const Directives &Said);

private:
  bool answersFor(const Warning &W, const clang::SourceManager &Sources) const;
  void dropKnown(Outcome &Result, const clang::SourceManager &Sources);

  Options Opts;
  std::optional<report::Baseline> Known;
  /// The sources of the unit that have other options, or are excluded.
  std::set<std::string> Others;
  /// Whether its own sources are all excluded.
  bool Idle = true;
};

} // namespace confine::driver

#endif
