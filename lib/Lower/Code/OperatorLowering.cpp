//===- OperatorLowering.cpp - The built-in operators ----------------------===//

#include "OperatorLowering.h"
#include "ConditionLowering.h"
#include "EffectLowering.h"
#include "VariableLowering.h"

using namespace clang;

namespace confine::lower {

/// Whether \p E is `a[0]`, whose address is that of the whole array.
static bool isFirstItem(const Expr *E) {
  const Expr *Position = nullptr;
  if (const auto *Subscript = dyn_cast<ArraySubscriptExpr>(E->IgnoreParens()))
    Position = Subscript->getIdx();
  else if (const auto *Call = dyn_cast<CXXOperatorCallExpr>(E->IgnoreParens()))
    Position = Call->getOperator() == OO_Subscript && Call->getNumArgs() == 2
                   ? Call->getArg(1)
                   : nullptr;
  const auto *Literal =
      Position ? dyn_cast<IntegerLiteral>(Position->IgnoreImpCasts()) : nullptr;
  return Literal && Literal->getValue() == 0;
}

Place OperatorLowering::unary(const UnaryOperator *E) {
  const Expr *Operand = E->getSubExpr();
  if (E->getOpcode() == UO_AddrOf) {
    const auto *Name = dyn_cast<DeclRefExpr>(Operand->IgnoreParens());
    if (const auto *Function =
            Name ? dyn_cast<FunctionDecl>(Name->getDecl()) : nullptr)
      return VariableLowering(*this).functionValue(Function, E->getType());
    if (const auto *Field = Name && E->getType()->isMemberDataPointerType()
                                ? dyn_cast<FieldDecl>(Name->getDecl())
                                : nullptr;
        Field && Field->getAccess() != AS_public &&
        Table.Inside.isIsland(cast<CXXRecordDecl>(Field->getParent()))) {
      Builder::At Here(B, E);
      B.assume("a pointer to the data member '" + nameOf(Field) + "'");
    }
    Ref Address = Store.address(evaluate(Operand));
    if (Address && Address->K == core::Expr::Element && isFirstItem(Operand))
      Address = Address->Left;
    return Store.temporary(Address, E->getType());
  }
  Place Of = evaluate(Operand);
  if (E->getOpcode() == UO_Deref)
    return E->getType()->isFunctionType() ? Of : pointee(Store.valueOf(Of), E);
  if (E->isIncrementDecrementOp()) {
    Builder::At Here(B, E);
    EffectLowering(*this).write(Of);
  }
  if (E->isIncrementDecrementOp() && E->getType()->isPointerType()) {
    Ref Moved = B.index(Store.load(Of));
    Store.store(Of, Moved);
    return E->isPrefix() ? Of : Store.temporary(Moved, E->getType());
  }
  return E->getOpcode() == UO_LNot || E->isPostfix() ? nothing(E) : Of;
}

Place OperatorLowering::arithmetic(const BinaryOperator *E) {
  Place Left = evaluate(E->getLHS());
  Ref From =
      B.pin(Types.of(E->getType()).isSlot() ? Store.load(Left) : nullptr);
  Ref By = Store.load(evaluate(E->getRHS()));
  BinaryOperatorKind Op =
      E->isCompoundAssignmentOp()
          ? BinaryOperator::getOpForCompoundAssignment(E->getOpcode())
          : E->getOpcode();
  Ref Value = nullptr;
  if (E->getType()->isPointerType()) {
    Value = B.index(E->getLHS()->getType()->isPointerType() ? From : By);
  } else if (Types.of(E->getType()).K == Shape::Word &&
             !E->getLHS()->getType()->isPointerType()) {
    // An address survives tagging and rounding, but not a remainder, a mask
    // that keeps its low bits, or the distance to another.
    Expr::EvalResult Mask;
    constexpr uint64_t LowBits = uint64_t(1) << 32;
    bool Masked = Op == BO_And && From &&
                  E->getRHS()->EvaluateAsInt(Mask, Table.Context) &&
                  Mask.Val.getInt().ult(LowBits);
    if (!Masked && Op != BO_Rem && !(Op == BO_Sub && By && From))
      Value = B.either(From, By);
  }
  if (!E->isCompoundAssignmentOp())
    return Store.temporary(Value, E->getType());
  Builder::At Here(B, E);
  EffectLowering(*this).write(Left);
  if (Value)
    Store.store(Left, Value);
  return Left;
}

Place OperatorLowering::memberThroughPointer(const BinaryOperator *E) {
  const Expr *Base = E->getLHS();
  Place Object = E->getOpcode() == BO_PtrMemI
                     ? Place::at(value(Base), Base->getType()->getPointeeType())
                     : evaluate(Base);
  evaluate(E->getRHS());
  return pointee(Store.anyMember(Object, E->getType()), E);
}

Place OperatorLowering::binary(const BinaryOperator *E) {
  switch (E->getOpcode()) {
  case BO_Assign: {
    Ref Value = value(E->getRHS());
    if (!isa<DeclRefExpr, MemberExpr>(E->getLHS()->IgnoreParens()))
      Value = B.pin(Value);
    // A variable that had no address in it so far gets one here.
    if (const auto *Name = dyn_cast<DeclRefExpr>(E->getLHS()->IgnoreParens()))
      if (auto It = Fn.Bound.find(Name->getDecl());
          Value && It != Fn.Bound.end() && It->second.isNowhere() &&
          !Name->getDecl()->getType()->isReferenceType())
        It->second =
            Place::of(B.temporary(Table.valueType(E->getType())), E->getType());
    Place Into = evaluate(E->getLHS());
    Builder::At Here(B, E);
    EffectLowering(*this).write(Into);
    Store.store(Into, Value);
    return Into;
  }
  case BO_Comma:
    evaluate(E->getLHS());
    return evaluate(E->getRHS());
  case BO_LAnd:
  case BO_LOr:
    evaluate(E->getLHS());
    B.branch(B.capture([&] { evaluate(E->getRHS()); }));
    return nothing(E);
  case BO_PtrMemD:
  case BO_PtrMemI:
    return memberThroughPointer(E);
  default:
    return arithmetic(E);
  }
}

Place OperatorLowering::conditional(const AbstractConditionalOperator *E) {
  if (const auto *Elvis = dyn_cast<BinaryConditionalOperator>(E)) {
    Place Common = Store.pin(evaluate(Elvis->getCommon()));
    Fn.Bound[Elvis->getOpaqueValue()] = Common;
  }
  Ref Holds = ConditionLowering(*this).condition(E->getCond());
  QualType T = E->getType();
  bool ByAddress = namesObject(E);
  const core::Variable *Result = nullptr;
  auto Arm = [&](const Expr *Side) {
    return B.capture([&] {
      Place Of = evaluate(Side);
      Ref Value = ByAddress ? Store.address(Of) : Store.valueOf(Of);
      if (Value && !Result)
        Result =
            B.temporary(ByAddress ? Table.addressType(T) : Table.valueType(T));
      if (Result)
        B.assign(Result, Value);
    });
  };
  core::Block Then = Arm(E->getTrueExpr());
  B.branch(Then, Arm(E->getFalseExpr()), Holds);
  Ref Value = Result ? B.read(Result) : nullptr;
  return ByAddress ? Place::at(Value, T) : Store.temporary(Value, T);
}

} // namespace confine::lower
