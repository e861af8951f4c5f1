//===- LibraryModels.h - Calls of the standard library and C ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_LIBRARYMODELS_H
#define CONFINE_LIB_LOWER_CODE_LIBRARYMODELS_H

#include "Emitter.h"
#include "LibraryCall.h"

namespace confine::lower {

/// Emits what \p Call does with references, and returns its result.
Place lowerLibraryCall(LibraryCall Call, const Emitter &Out);
/// Likewise where MemoryRoles knows that the callee allocates, or keeps.
Place lowerAllocation(const LibraryCall &Call, const Emitter &Out);
Place lowerKeeping(LibraryCall Call, const Emitter &Out);

} // namespace confine::lower

#endif
