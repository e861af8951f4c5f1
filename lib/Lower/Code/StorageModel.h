//===- StorageModel.h - Calls that are members or functions -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_STORAGEMODEL_H
#define CONFINE_LIB_LOWER_CODE_STORAGEMODEL_H

#include "CallModel.h"

namespace confine::lower {

class StorageModel : CallModel {
public:
  explicit StorageModel(const CallModel &Outer) : CallModel(Outer) {}

  /// `swap(a, b)` or `a.swap(b)`; likewise `exchange`, `construct` and
  /// `rdbuf`. Any other call is left to its signature.
  Place run(Behaviour Does);

private:
  Place constructAt();
  Place attach();
  Place exchange();
};

} // namespace confine::lower

#endif
