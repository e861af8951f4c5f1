//===- Mistakes.h - Marks and comments that have no effect ------*- C++ -*-===//

#ifndef CONFINE_LIB_DRIVER_MISTAKES_H
#define CONFINE_LIB_DRIVER_MISTAKES_H

#include "confine/Lower/Annotations.h"
#include <vector>

namespace confine::driver {

/// Finds what leaves no trace in the syntax tree, by reading the user's files:
/// a misspelt attribute, a NOLINTBEGIN with no end, and, if there is a
/// \p Precompiled header, the attributes that were lost in it.
std::vector<lower::MarkProblem> findMistakes(const clang::ASTContext &Context,
                                             const lower::Annotations &Marks,
                                             bool Precompiled);

} // namespace confine::driver

#endif
