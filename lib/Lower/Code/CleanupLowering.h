//===- CleanupLowering.h - Destructors that a function runs -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CLEANUPLOWERING_H
#define CONFINE_LIB_LOWER_CODE_CLEANUPLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class CleanupLowering : Lowering {
public:
  explicit CleanupLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// Each destroys, last first, all but the first \p From that the Frame lists.
  void destroyLocals(size_t From);
  void destroyTemporaries(size_t From);
  /// For a `goto` or a `throw`, which leave scopes that are not known here.
  void abandonLocals();
  /// Runs those destructors of \p Object, and of what it contains or solely
  /// owns, that release memory. They show the analysis what an island owns.
  void release(const Place &Object);
  /// Likewise for the bases and members of \p Object alone.
  void releaseParts(const Place &Object);

private:
  /// The types being released. One that contains itself is followed once.
  llvm::SmallVector<const clang::Type *, 4> Open;
};

} // namespace confine::lower

#endif
