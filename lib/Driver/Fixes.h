//===- Fixes.h - Fix-its for the mechanical mends ---------------*- C++ -*-===//

#ifndef CONFINE_DRIVER_FIXES_H
#define CONFINE_DRIVER_FIXES_H

#include "confine/Driver/Warning.h"
#include "confine/Lower/Annotations.h"

namespace confine::driver {

/// Where the name of the declaration stands that a fix for \p Found would edit.
core::Location fixTarget(const analysis::Finding &Found);

/// Offers to return by value, to delete the copy operations or to make a field
/// private. Where one edit mends several warnings, the first of them gets it.
void addFixes(llvm::MutableArrayRef<Warning> Warnings,
              const lower::Annotations &Marks);

} // namespace confine::driver

#endif
