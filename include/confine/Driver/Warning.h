//===- Warning.h - A finding as a compiler shows it -------------*- C++ -*-===//

#ifndef CONFINE_DRIVER_WARNING_H
#define CONFINE_DRIVER_WARNING_H

#include "confine/Analysis/Finding.h"
#include "clang/Basic/Diagnostic.h"

namespace confine::driver {

/// What a flag or a pragma makes of one check, whatever -Werror says.
enum class Severity : uint8_t { Default, Ignored, Warning, Error };

struct Warning {
  analysis::Finding Found;
  /// Empty unless the mend is mechanical.
  std::vector<clang::FixItHint> Fixes;
  /// False for an assumption that is merely listed.
  bool Fails = true;
  Severity Level = Severity::Default;
};

inline clang::SourceLocation toClang(core::Location Loc) {
  return clang::SourceLocation::getFromRawEncoding(Loc);
}

} // namespace confine::driver

#endif
