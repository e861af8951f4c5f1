//===- Library.h - Calls to the standard library, C and POSIX ---*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_H
#define CONFINE_LIB_LOWER_LIBRARY_H

#include "Matching.h"

namespace confine::lower {

struct LibraryCall {
  const clang::FunctionDecl *Callee;
  /// The receiver, if there is one, comes first.
  llvm::SmallVector<Source, 4> Arguments;
  bool HasReceiver;
  /// The type of the call, and whether it names an existing object.
  clang::QualType Ty;
  bool YieldsReference;
  /// What the handler around the call has caught.
  Ref Caught = nullptr;
};

/// Emits what \p Call does with references, and returns its result.
Place lowerLibraryCall(LibraryCall Call, Matching &Match);

} // namespace confine::lower

#endif
