//===- Pruning.h - Taking commands out of a program -------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_PRUNING_H
#define CONFINE_TEST_SOUNDNESS_PRUNING_H

#include "confine/Core/Program.h"

namespace confine::soundness {

/// Removes the commands that \p Unwanted picks, with all that is in them.
/// False if there were none. The load of a move goes with its store of null.
bool prune(core::Program &P,
           llvm::function_ref<bool(const core::Stmt &)> Unwanted);

/// Removes each command without which \p Holds is still true, and then the
/// variables and empty methods that nothing refers to.
void shrink(core::Program &P, llvm::function_ref<bool()> Holds);

} // namespace confine::soundness

#endif
