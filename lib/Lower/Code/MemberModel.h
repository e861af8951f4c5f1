//===- MemberModel.h - Members with a model of their own --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_MEMBERMODEL_H
#define CONFINE_LIB_LOWER_CODE_MEMBERMODEL_H

#include "CallModel.h"

namespace confine::lower {

class MemberModel : CallModel {
public:
  explicit MemberModel(const CallModel &Outer) : CallModel(Outer) {}

  Place run(Behaviour Does);

private:
  void emplace(bool IsContainer);
};

} // namespace confine::lower

#endif
