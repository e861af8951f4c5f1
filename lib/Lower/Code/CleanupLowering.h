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
};

} // namespace confine::lower

#endif
