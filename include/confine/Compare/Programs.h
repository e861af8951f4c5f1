//===- Programs.h - Comparing two programs of the calculus ------*- C++ -*-===//

#ifndef CONFINE_COMPARE_PROGRAMS_H
#define CONFINE_COMPARE_PROGRAMS_H

#include "confine/Driver/CoreFile.h"
#include "confine/Semantics/Equivalence.h"

namespace confine::compare {

/// Prints whether the two are comparable and confined, and looks for a client
/// that tells them apart.
report::ExitCode comparePrograms(const driver::CoreFile &Old,
                                 const driver::CoreFile &New,
                                 const driver::Options &Opts,
                                 const semantics::SearchBounds &Bounds);

} // namespace confine::compare

#endif
