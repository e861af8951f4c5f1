//===- ArgumentLowering.cpp - The arguments of a call ---------------------===//

#include "ArgumentLowering.h"

using namespace clang;

namespace confine::lower {

/// Whether evaluating \p E cannot change what an earlier argument reads.
static bool isQuiet(const Expr *E) {
  E = E->IgnoreImplicit()->IgnoreParenImpCasts();
  if (const auto *Member = dyn_cast<MemberExpr>(E))
    E = Member->getBase()->IgnoreParenImpCasts();
  return isa<DeclRefExpr, CXXThisExpr, IntegerLiteral, StringLiteral,
             CharacterLiteral, CXXBoolLiteralExpr, CXXNullPtrLiteralExpr,
             CXXDefaultArgExpr>(E);
}

void ArgumentLowering::appendOperands(ArrayRef<const Expr *> Arguments,
                                      SmallVectorImpl<Ref> &Into) {
  for (const Expr *Argument : Arguments) {
    if (!isQuiet(Argument))
      for (Ref &Earlier : Into)
        Earlier = B.pin(Earlier);
    Place Of = evaluate(Argument);
    Into.push_back(namesObject(Argument) ? Store.address(Of)
                                         : Store.valueOf(Of));
  }
}

Source ArgumentLowering::source(const Expr *E) {
  // The library is told the type of a pointer before it decayed to `void *`.
  while (const auto *Cast = dyn_cast<CastExpr>(E->IgnoreParens())) {
    if (!E->getType()->isVoidPointerType() ||
        !Cast->getSubExpr()->getType()->isPointerType())
      break;
    E = Cast->getSubExpr();
  }
  const Expr *Bare = E->IgnoreImplicit()->IgnoreParenImpCasts();
  if (const auto *Address = dyn_cast<UnaryOperator>(Bare))
    if (Address->getOpcode() == UO_AddrOf)
      Bare = Address->getSubExpr()->IgnoreParens();
  const auto *Name = dyn_cast<DeclRefExpr>(Bare);
  if (const auto *Function =
          Name ? dyn_cast<FunctionDecl>(Name->getDecl()) : nullptr)
    return {Place::at(nullptr, E->getType()), false, false, Function};
  Place Of = evaluate(E);
  // Passing by constant reference does not make the object itself constant.
  if (Of.Ty.isConstQualified() &&
      !E->IgnoreParenImpCasts()->getType().isConstQualified())
    Of.Ty.removeLocalConst();
  return {Of, !E->isLValue() && !E->getType().isConstQualified(),
          Chosen.mayHoldElements(E), nullptr,
          Name && isa<ParmVarDecl>(Name->getDecl())};
}

void ArgumentLowering::appendSources(ArrayRef<const Expr *> Arguments,
                                     SmallVectorImpl<Source> &Into) {
  for (const Expr *Argument : Arguments) {
    if (isa<CXXDefaultArgExpr>(Argument))
      break;
    if (!isQuiet(Argument))
      for (Source &Earlier : Into)
        if (Earlier.At.K == Place::Value)
          Earlier.At = Store.pin(Earlier.At);
    Into.push_back(source(Argument));
  }
}

Place ArgumentLowering::receiver(const Expr *E) {
  if (!E->getType()->isPointerType())
    return evaluate(E);
  Place Pointer = evaluate(E);
  return Place::at(Store.load(Pointer), Pointer.Ty->isPointerType()
                                            ? Pointer.Ty->getPointeeType()
                                            : E->getType()->getPointeeType());
}

} // namespace confine::lower
