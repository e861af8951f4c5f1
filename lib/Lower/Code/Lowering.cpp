//===- Lowering.cpp - What the lowerings of C++ code share ----------------===//

#include "Lowering.h"

using namespace clang;

namespace confine::lower {

SmallVector<Ref, 4> Lowering::valuesIn(const Stmt *S) {
  SmallVector<Ref, 4> Values;
  for (const Stmt *Child : S->children())
    if (const auto *Operand = dyn_cast_or_null<Expr>(Child))
      if (Ref Value = value(Operand))
        Values.push_back(Value);
  return Values;
}

Place Lowering::pointee(Ref Pointer, const Expr *E) {
  return Place::at(Chosen.isElement(E->getType(), E) ? B.element(Pointer)
                                                     : Pointer,
                   E->getType());
}

Place Lowering::unknown(const Expr *E) {
  SmallVector<Ref, 4> Operands;
  if (!isa<VAArgExpr>(E))
    Operands = valuesIn(E);
  // What yields no reference and takes none that leads to another is harmless.
  bool Matters = Types.shares(E->getType()) || E->isGLValue() ||
                 llvm::any_of(E->children(), [this](const Stmt *Child) {
                   const auto *Operand = dyn_cast_or_null<Expr>(Child);
                   return Operand && Operand->getType()->isPointerType() &&
                          Types.shares(Operand->getType()->getPointeeType());
                 });
  if (!Operands.empty() && Matters) {
    Builder::At Here(B, E);
    B.untranslated("this kind of expression", Operands);
  }
  if (E->isGLValue() || isa<SourceLocExpr>(E) || !Types.shares(E->getType()))
    return nothing(E);
  Builder::At Here(B, E);
  Place Result = Store.create(E->getType());
  Store.addUnknown(Result, isa<VAArgExpr>(E) ? "a variable argument list"
                                             : "this kind of expression");
  return Result;
}

} // namespace confine::lower
