//===- ReturnLowering.h - The return statement ------------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_RETURNLOWERING_H
#define CONFINE_LIB_LOWER_CODE_RETURNLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class ReturnLowering : Lowering {
public:
  explicit ReturnLowering(const Lowering &Outer) : Lowering(Outer) {}

  void lowerReturn(const clang::ReturnStmt *Return);
};

} // namespace confine::lower

#endif
