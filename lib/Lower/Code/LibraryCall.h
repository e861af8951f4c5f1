//===- LibraryCall.h - A call of the library, and its kind ------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_LIBRARYCALL_H
#define CONFINE_LIB_LOWER_CODE_LIBRARYCALL_H

#include "Library/LibraryTable.h"
#include "SourceSearch.h"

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
  /// The name that the models know the callee by; classify() sets it.
  llvm::StringRef Name = {};
};

/// Which model fits \p Call. Brings it into its usual form first, so that
/// `ranges::sort(v)` calls a function and `atomic_store(p, x)` a member.
Behaviour classify(LibraryCall &Call, Objects &Store);

} // namespace confine::lower

#endif
