//===- CxxPrinter.h - A generated program as C++ ----------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_CXXPRINTER_H
#define CONFINE_TEST_SOUNDNESS_CXXPRINTER_H

#include "confine/Core/Program.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::soundness {

/// Writes C++ that does what \p P does, up to the point where that aborts. It
/// knows only the constructs that the generator uses.
void printCxx(const core::Program &P, llvm::raw_ostream &OS);

} // namespace confine::soundness

#endif
