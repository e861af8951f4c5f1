//===- SuppressAttributes.h - What [[clang::suppress]] covers ---*- C++ -*-===//

#ifndef CONFINE_LIB_DRIVER_SUPPRESSATTRIBUTES_H
#define CONFINE_LIB_DRIVER_SUPPRESSATTRIBUTES_H

#include "confine/Driver/Options.h"
#include "confine/Lower/Annotations.h"
#include "clang/Basic/SourceLocation.h"

namespace confine::driver {

struct SuppressedRange {
  /// Both ends lie in a file, not in a macro.
  clang::SourceRange Range;
  CheckSet Checks;
};

/// The declarations and statements outside libraries that `clang::suppress` or
/// `gsl::suppress` marks, with no argument or with the name of a check.
std::vector<SuppressedRange> suppressedRanges(const clang::ASTContext &Context,
                                              const lower::Annotations &Marks);

} // namespace confine::driver

#endif
