//===- CastLowering.h - Casts, implicit and written -------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CASTLOWERING_H
#define CONFINE_LIB_LOWER_CODE_CASTLOWERING_H

#include "Lowering.h"

namespace confine::lower {

class CastLowering : Lowering {
public:
  explicit CastLowering(const Lowering &Outer) : Lowering(Outer) {}

  Place conversion(const clang::CastExpr *E);

private:
  Place toBase(const clang::CastExpr *E);
  Place fromInteger(const clang::CastExpr *E);
  Ref reinterpret(const clang::CastExpr *E, Ref Address);
};

} // namespace confine::lower

#endif
