//===- FunctionModel.h - Functions with a model of their own ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_FUNCTIONMODEL_H
#define CONFINE_LIB_LOWER_CODE_FUNCTIONMODEL_H

#include "CallModel.h"

namespace confine::lower {

class FunctionModel : CallModel {
public:
  explicit FunctionModel(const CallModel &Outer) : CallModel(Outer) {}

  /// For a call that has arguments.
  Place run(Behaviour Does);
  /// `make_unique` and its kin.
  Place make(Sources Arguments);

private:
  Place get();
  /// An `any` holds a pointer to its value, or the value if that is a pointer.
  Place castAny();
  Place launch();
  /// The result stands for all that a later call could reach or return.
  Place bind();
};

} // namespace confine::lower

#endif
