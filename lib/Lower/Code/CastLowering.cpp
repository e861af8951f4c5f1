//===- CastLowering.cpp - Casts, implicit and written ---------------------===//

#include "CastLowering.h"

using namespace clang;

namespace confine::lower {

Place CastLowering::toBase(const CastExpr *E) {
  const Expr *Operand = E->getSubExpr();
  bool IsPointer = Operand->getType()->isPointerType();
  Place Object = IsPointer ? Place::at(value(Operand),
                                       Operand->getType()->getPointeeType())
                           : evaluate(Operand);
  // The library's own bases are part of the type that the user named.
  for (const CXXBaseSpecifier *Base : E->path())
    if (Types.libraryName(Object.Ty).empty())
      Object = Store.base(Object, *Base);
  if (!IsPointer)
    return Object;
  return Store.temporary(Store.address(Object),
                         Table.Context.getPointerType(Object.Ty));
}

/// Whether \p E points to bytes with room for just one \p T.
static bool isStorageForOne(const Expr *E, QualType T,
                            const ASTContext &Context) {
  QualType Storage = E->IgnoreParenCasts()->getType();
  if (Storage->isPointerType())
    Storage = Storage->getPointeeType();
  return !Storage->isIncompleteType() && !T->isIncompleteType() &&
         !Storage->isScalarType() && !Storage->isFunctionType() &&
         Context.getTypeSize(Storage) < 2 * Context.getTypeSize(T);
}

Place CastLowering::fromInteger(const CastExpr *E) {
  const Expr *Operand = E->getSubExpr();
  Ref Address = value(Operand);
  bool IsFollowed = Address && Address->Ty.isReference();
  if (!IsFollowed && (Address || !Operand->isEvaluatable(Table.Context))) {
    Builder::At Here(B, E);
    Address =
        B.either(Address, B.unknown("a pointer that is made from an integer",
                                    Table.valueType(E->getType())));
  }
  return Store.temporary(Address, E->getType());
}

/// Whether \p E lets the references in one type be used as those of another,
/// directly or by way of `void *`.
static bool isPun(const CastExpr *E, Shapes &Types) {
  QualType To = E->getType()->getPointeeType();
  const Expr *Operand = E->getSubExpr()->IgnoreParens();
  while (isa<CastExpr>(Operand) && Operand->getType()->isVoidPointerType())
    Operand = cast<CastExpr>(Operand)->getSubExpr()->IgnoreParens();
  QualType From = Operand->getType()->getPointeeType();
  return !From.isNull() && Types.hasSlots(From) && Types.hasSlots(To) &&
         !isRelated(From, To) &&
         !(Types.of(From).isSlot() && Types.of(To).isSlot());
}

/// \p Address, once the cast \p E has given it another type.
Ref CastLowering::reinterpret(const CastExpr *E, Ref Address) {
  QualType To = E->getType()->getPointeeType();
  QualType From = E->getSubExpr()->getType()->getPointeeType();
  if (!Address || To.isNull() || From.isNull())
    return Address;
  Builder::At Here(B, E);
  if (From->isPointerType() && isByte(To))
    B.assume("references that are copied as bytes",
             Store.contents(Place::at(Address, From)));
  if (!To.isConstQualified() && Types.shares(To) &&
      isCopiedStorage(E->getSubExpr(), Types))
    return B.either(
        Address, B.unknown("references that are copied as bytes", Address->Ty));
  if (isPun(E, Types))
    return B.either(
        Address,
        B.unknown("a cast between unrelated types that hold references",
                  Address->Ty));
  const auto *Step =
      dyn_cast<BinaryOperator>(E->getSubExpr()->IgnoreParenCasts());
  bool StepsBack = Step && Step->getOpcode() == BO_Sub && Types.hasSlots(To);
  bool StepsBehind = Step && Step->getOpcode() == BO_Add &&
                     isa<CXXThisExpr>(Step->getLHS()->IgnoreParenCasts());
  if (!StepsBack && !StepsBehind)
    return Address;
  return B.either(Address, B.unknown("a pointer that steps out of its object",
                                     Address->Ty));
}

Place CastLowering::conversion(const CastExpr *E) {
  const Expr *Operand = E->getSubExpr();
  QualType T = E->getType();
  switch (E->getCastKind()) {
  case CK_LValueToRValue:
  case CK_LValueToRValueBitCast: {
    Place From = evaluate(Operand);
    Store.TracksWords |=
        Types.of(T).K == Shape::Word && Types.of(From.Ty).K == Shape::Pointer;
    const auto *Member = dyn_cast<MemberExpr>(Operand->IgnoreParens());
    const auto *Field =
        Member ? dyn_cast<FieldDecl>(Member->getMemberDecl()) : nullptr;
    Ref Value = Store.valueOf(From);
    // An address may be read out of a union under another type.
    if (Field && Field->getParent()->isUnion() && From.K == Place::Member &&
        (isAddressInteger(T) || T->isVoidPointerType()))
      for (const FieldDecl *Other : Field->getParent()->fields())
        if (Other != Field && Other->getType()->isPointerType())
          Value = B.either(Value, B.select(From.Base, Table.field(Other)));
    return Store.temporary(Value, T);
  }
  case CK_ArrayToPointerDecay:
    return Store.temporary(B.index(Store.address(evaluate(Operand))), T);
  case CK_DerivedToBase:
  case CK_UncheckedDerivedToBase:
    return toBase(E);
  case CK_IntegralToPointer:
    return fromInteger(E);
  case CK_PointerToIntegral: {
    Ref Address = value(Operand);
    if (Types.of(T).K == Shape::Inert)
      B.assume("an address that is kept in a plain integer", Address);
    Store.TracksWords |= Address != nullptr;
    return Store.temporary(Address, T);
  }
  case CK_BitCast: {
    Ref Address = value(Operand);
    if (T->isPointerType() && !T->isVoidPointerType())
      Address = B.cast(Address, Table.valueType(T));
    if (T->isPointerType() && Chosen.isChosen(T->getPointeeType()) &&
        isStorageForOne(Operand, T->getPointeeType(), Table.Context))
      Address = B.element(Address);
    return Store.temporary(reinterpret(E, Address), T);
  }
  case CK_Dynamic:
    if (T->isPointerType()) {
      Ref Address = value(Operand);
      Place Result = Store.create(T);
      B.branch(B.capture([&] { Store.store(Result, Address); }));
      return Result;
    }
    break;
  case CK_NoOp: {
    Place Same = evaluate(Operand);
    return Same.Ty->isRecordType() && !isSameType(Same.Ty, T) ? Same
                                                              : Same.as(T);
  }
  case CK_ConstructorConversion:
  case CK_UserDefinedConversion:
    return evaluate(Operand);
  default:
    break;
  }
  Place From = evaluate(Operand);
  if (E->isGLValue())
    return pointee(Store.address(From), E);
  if (Types.of(From.Ty).K == Shape::Word && Types.of(T).K == Shape::Inert &&
      T->isArithmeticType() && !T->isBooleanType())
    B.assume("an address that is kept in a plain number", Store.load(From));
  return Types.of(T).K == Shape::Inert
             ? nothing(E)
             : Store.temporary(Store.valueOf(From), T);
}

} // namespace confine::lower
