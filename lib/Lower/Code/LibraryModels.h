//===- LibraryModels.h - Calls of the standard library and C ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_LIBRARYMODELS_H
#define CONFINE_LIB_LOWER_CODE_LIBRARYMODELS_H

#include "Emitter.h"
#include "LibraryCall.h"

namespace confine::lower {

/// Emits what \p Call does with references, and returns its result.
Place lowerLibraryCall(LibraryCall Call, const Emitter &Out);
/// Likewise for a callee that has the contracts \p Stated, and so \p Role.
Place lowerStatedCall(LibraryCall Call, llvm::ArrayRef<Contract> Stated,
                      MemoryRole Role, const Emitter &Out);

} // namespace confine::lower

#endif
