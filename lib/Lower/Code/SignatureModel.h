//===- SignatureModel.h - Calls that their signature explains ---*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_SIGNATUREMODEL_H
#define CONFINE_LIB_LOWER_CODE_SIGNATUREMODEL_H

#include "CallModel.h"

namespace confine::lower {

class SignatureModel : CallModel {
public:
  explicit SignatureModel(const CallModel &Outer) : CallModel(Outer) {}

  /// Stores the arguments, calls the callable ones and returns the result.
  Place run();
  /// A member that cannot be called on a constant may keep its arguments.
  bool absorb();

private:
  /// A `compare_exchange` that fails tells its caller what it found.
  void reportFound();
};

} // namespace confine::lower

#endif
