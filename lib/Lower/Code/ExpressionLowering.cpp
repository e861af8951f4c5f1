//===- ExpressionLowering.cpp - Expressions, by their kind ----------------===//

#include "ExpressionLowering.h"
#include "CallLowering.h"
#include "CastLowering.h"
#include "CleanupLowering.h"
#include "CoroutineLowering.h"
#include "EffectLowering.h"
#include "InitializerLowering.h"
#include "OperatorLowering.h"
#include "VariableLowering.h"
#include "confine/Lower/ClangCompat.h"

using namespace clang;

namespace confine::lower {

Place ExpressionLowering::member(const MemberExpr *E) {
  const Expr *Base = E->getBase();
  const auto *Field = dyn_cast<FieldDecl>(E->getMemberDecl());
  const Expr *Outer =
      std::exchange(Fn.Whole, Field ? Base->IgnoreParenImpCasts() : nullptr);
  Place Object = E->isArrow()
                     ? Place::at(value(Base), Base->getType()->getPointeeType())
                     : evaluate(Base);
  Fn.Whole = Outer;
  if (!Field)
    return VariableLowering(*this).variable(E->getMemberDecl(), E);
  if (E->isArrow() && !isa<CXXThisExpr>(Base->IgnoreParenImpCasts()) &&
      Chosen.isElement(Object.Ty, Base))
    Object.Base = B.element(Object.Base);
  if (!isa<CXXRecordDecl>(Field->getParent()))
    return nothing(E);

  Place Part = Store.member(Object, Field);
  if (Field->getType()->isReferenceType())
    return Types.of(Part.Ty).K == Shape::Pointer ? pointee(Store.load(Part), E)
                                                 : Part;
  EffectLowering(*this).member(E, Part);
  if (Part.K == Place::Member && Chosen.isElement(E->getType(), E))
    Part.Base = B.element(Part.Base);
  return Part;
}

/// The expression that \p E merely wraps, if any.
static const Expr *unwrap(const Expr *E) {
  switch (E->getStmtClass()) {
  case Stmt::ParenExprClass:
  case Stmt::GenericSelectionExprClass:
  case Stmt::ChooseExprClass:
    return E->IgnoreParens() == E ? nullptr : E->IgnoreParens();
  case Stmt::ExprWithCleanupsClass:
  case Stmt::ConstantExprClass:
    return cast<FullExpr>(E)->getSubExpr();
  case Stmt::CXXBindTemporaryExprClass:
    return cast<CXXBindTemporaryExpr>(E)->getSubExpr();
  case Stmt::CXXDefaultArgExprClass:
    return cast<CXXDefaultArgExpr>(E)->getExpr();
  case Stmt::CXXDefaultInitExprClass:
    return cast<CXXDefaultInitExpr>(E)->getExpr();
  case Stmt::SubstNonTypeTemplateParmExprClass:
    return cast<SubstNonTypeTemplateParmExpr>(E)->getReplacement();
  case Stmt::CXXRewrittenBinaryOperatorClass:
    return cast<CXXRewrittenBinaryOperator>(E)->getSemanticForm();
  case Stmt::CompoundLiteralExprClass:
    return cast<CompoundLiteralExpr>(E)->getInitializer();
  case Stmt::InitListExprClass:
    return cast<InitListExpr>(E)->isTransparent()
               ? cast<InitListExpr>(E)->getInit(0)
               : nullptr;
  default:
    return nullptr;
  }
}

Place ExpressionLowering::evaluateNode(const Expr *E) {
  while (const Expr *Inner = unwrap(E))
    E = Inner;
  if (const auto *Cast = dyn_cast<CastExpr>(E)) {
    EffectLowering(*this).use(Cast->getSubExpr());
    return CastLowering(*this).conversion(Cast);
  }
  if (const auto *Call = dyn_cast<CallExpr>(E))
    return CallLowering(*this).call(Call);
  if (const auto *Binary = dyn_cast<BinaryOperator>(E))
    return OperatorLowering(*this).binary(Binary);
  if (const auto *Choice = dyn_cast<AbstractConditionalOperator>(E))
    return OperatorLowering(*this).conditional(Choice);
  if (const auto *Suspension = dyn_cast<CoroutineSuspendExpr>(E))
    return CoroutineLowering(*this).suspend(Suspension);
  if (isa<CXXConstructExpr, InitListExpr, ArrayInitLoopExpr,
          CXXScalarValueInitExpr, ImplicitValueInitExpr>(E) ||
      parenthesizedInits(E)) {
    Place Object = Store.create(E->getType());
    InitializerLowering(*this).initialize(Object, E);
    return Object;
  }

  switch (E->getStmtClass()) {
  case Stmt::DeclRefExprClass:
    if (cast<DeclRefExpr>(E)->getDecl()->getType()->isReferenceType())
      EffectLowering(*this).use(E);
    return VariableLowering(*this).variable(cast<DeclRefExpr>(E)->getDecl(), E);
  case Stmt::MemberExprClass:
    return member(cast<MemberExpr>(E));
  case Stmt::CXXThisExprClass:
    return Store.temporary(Store.address(Fn.This), E->getType());
  case Stmt::UnaryOperatorClass:
    return OperatorLowering(*this).unary(cast<UnaryOperator>(E));
  case Stmt::ArraySubscriptExprClass: {
    const auto *Subscript = cast<ArraySubscriptExpr>(E);
    Ref Array = B.index(value(Subscript->getBase()));
    evaluate(Subscript->getIdx());
    return pointee(Array, E);
  }
  case Stmt::MaterializeTemporaryExprClass: {
    const auto *Made = cast<MaterializeTemporaryExpr>(E);
    Place Value = evaluate(Made->getSubExpr());
    if (Value.Base && !Made->getExtendingDecl() &&
        Table.Destroying.of(E->getType()))
      Fn.Temporaries.push_back({E, Value.Base});
    if (Value.K != Place::Value || !Types.of(Value.Ty).Moves)
      return Value;
    Place Held = Store.create(Value.Ty);
    Store.store(Held, Value.Base);
    return Held;
  }
  case Stmt::CXXStdInitializerListExprClass:
    return Store.temporary(
        Store.address(
            evaluate(cast<CXXStdInitializerListExpr>(E)->getSubExpr())),
        E->getType());
  case Stmt::LambdaExprClass:
    return InitializerLowering(*this).closure(cast<LambdaExpr>(E));
  case Stmt::CXXNewExprClass:
    return InitializerLowering(*this).allocate(cast<CXXNewExpr>(E));
  case Stmt::CXXDeleteExprClass: {
    const auto *Delete = cast<CXXDeleteExpr>(E);
    Ref Object = value(Delete->getArgument());
    Builder::At Here(B, E);
    if (QualType T = Delete->getDestroyedType(); !Chosen.isChosen(T))
      CleanupLowering(*this).release(Place::at(Object, T));
    B.release(Object);
    return nothing(E);
  }
  case Stmt::CXXThrowExprClass: {
    const Expr *Thrown = cast<CXXThrowExpr>(E)->getSubExpr();
    Builder::At Here(B, E);
    Ref Exception = Thrown ? value(Thrown) : Fn.Caught;
    CleanupLowering(*this).abandonLocals();
    B.raise(Exception);
    return nothing(E);
  }
  case Stmt::OpaqueValueExprClass: {
    if (auto It = Fn.Bound.find(E); It != Fn.Bound.end())
      return It->second;
    const Expr *Shared = cast<OpaqueValueExpr>(E)->getSourceExpr();
    return Shared ? evaluate(Shared) : nothing(E);
  }
  case Stmt::StmtExprClass: {
    Place Last = nothing(E);
    for (const Stmt *S : cast<StmtExpr>(E)->getSubStmt()->body())
      if (const auto *Value = dyn_cast<Expr>(S))
        Last = evaluate(Value);
      else
        statement(S);
    return E->getType()->isVoidType() ? nothing(E) : Last;
  }
  // Their operands are not evaluated, or not at this point.
  case Stmt::UnaryExprOrTypeTraitExprClass:
  case Stmt::CXXNoexceptExprClass:
  case Stmt::CXXTypeidExprClass:
  case Stmt::RequiresExprClass:
  case Stmt::CXXPseudoDestructorExprClass:
  case Stmt::PredefinedExprClass:
    return nothing(E);
  default:
    return unknown(E);
  }
}

} // namespace confine::lower
