//===- Directives.h - Warning flags and diagnostic pragmas ------*- C++ -*-===//
//
// Clang lets no plugin add a warning group. So Confine reads the flags and the
// pragmas that name its checks, and keeps their state itself.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_DRIVER_DIRECTIVES_H
#define CONFINE_DRIVER_DIRECTIVES_H

#include "confine/Driver/Options.h"
#include "confine/Driver/Warning.h"
#include <array>

namespace clang {
class Preprocessor;
} // namespace clang

namespace confine::driver {

/// The `checks` that warning flags ask for. Each of \p Flags lacks its `-W`.
std::vector<Setting> warningSettings(llvm::ArrayRef<std::string> Flags);

/// For each check.
using Severities = std::array<Severity, analysis::NumChecks>;

/// What the preprocessor has been told about the places of one file.
class Directives {
public:
  /// Call it before the file is parsed. The result lives as long as \p PP.
  static const Directives &watch(clang::Preprocessor &PP);

  /// By `-Werror=`, `-Wno-error=` and `#pragma clang diagnostic`.
  virtual Severities severities(clang::SourceLocation At) const = 0;
  /// Whether `#if` has left out the text at \p At.
  virtual bool isSkipped(clang::SourceLocation At) const = 0;

protected:
  ~Directives() = default;
};

} // namespace confine::driver

#endif
