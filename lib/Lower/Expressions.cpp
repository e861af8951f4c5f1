//===- Expressions.cpp - Names, operators and conversions -----------------===//

#include "Body.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/Basic/Stack.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

Place Body::evaluate(const Expr *E) {
  Place Result;
  runWithSufficientStackSpace([] {}, [&] { Result = evaluateNode(E); });
  return Result;
}

Place Body::functionValue(const FunctionDecl *Function, QualType T) {
  const Shape &S = Types.of(T);
  if (S.K != Shape::Callable)
    return Place::at(nullptr, T);
  return Store.temporary(
      Match.adapt({Place::at(nullptr, T), false, false, Function}, S.Target),
      T);
}

bool Body::isConstantTable(const VarDecl *Var) {
  return Table.Context.getBaseElementType(Var->getType()).isConstQualified() &&
         Types.hasCallables(Var->getType());
}

Place Body::variable(const ValueDecl *D, const Expr *Use) {
  QualType T = D->getType().getNonReferenceType();
  if (auto It = Bound.find(D); It != Bound.end())
    return It->second;
  if (const auto *Binding = dyn_cast<BindingDecl>(D))
    return Binding->getBinding() ? evaluate(Binding->getBinding())
                                 : Place::at(nullptr, T);
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    return functionValue(Function, Use ? Use->getType() : T);
  const auto *Var = dyn_cast<VarDecl>(D);
  if (!Var || !Var->hasGlobalStorage())
    return Place::at(nullptr, T);
  const Shape &S = Types.of(Var->getType());
  // Nothing can be stored in a constant, and it is nobody's to keep private.
  if (!S.isSlot() && (Table.Context.getBaseElementType(T).isConstQualified() &&
                      (S.K == Shape::Inert || !Types.shares(T))))
    return Place::at(nullptr, T);
  if (S.K == Shape::Word && !Store.shares(T))
    return Place::at(nullptr, T);
  // A constant table of functions holds what its initialiser says, and no
  // client's.
  const VarDecl *Defined = nullptr;
  if (const Expr *Init = Var->getAnyInitializer(Defined))
    if (isConstantTable(Var) && !Init->isValueDependent() &&
        !llvm::is_contained(Tables, Var)) {
      Tables.push_back(Var);
      Place Copy = Store.create(T);
      initialize(Copy, Init);
      Tables.pop_back();
      return Copy;
    }
  const core::Variable *Global = Table.global(Var);
  if (S.isSlot() && !S.IsArray && !Var->getType()->isReferenceType())
    return Place::of(Global, T);
  return Place::at(
      S.isSlot() && S.IsArray ? B.addressOf(Global) : B.read(Global), T);
}

Place Body::pointee(Ref Pointer, const Expr *E) {
  return Place::at(Chosen.isElement(E->getType(), E) ? B.element(Pointer)
                                                     : Pointer,
                   E->getType());
}

Place Body::member(const MemberExpr *E) {
  const Expr *Base = E->getBase();
  const auto *Field = dyn_cast<FieldDecl>(E->getMemberDecl());
  Place Object = E->isArrow()
                     ? Place::at(value(Base), Base->getType()->getPointeeType())
                     : evaluate(Base);
  if (!Field)
    return variable(E->getMemberDecl(), E);
  if (E->isArrow() && !isa<CXXThisExpr>(Base->IgnoreParenImpCasts()) &&
      Chosen.isElement(Object.Ty, Base))
    Object.Base = B.element(Object.Base);
  if (!isa<CXXRecordDecl>(Field->getParent()))
    return nothing(E);

  Place Part = Store.member(Object, Field);
  if (Field->getType()->isReferenceType())
    return Types.of(Part.Ty).K == Shape::Pointer ? pointee(Store.load(Part), E)
                                                 : Part;
  if (Part.K == Place::Member && Chosen.isElement(E->getType(), E))
    Part.Base = B.element(Part.Base);
  return Part;
}

Place Body::toBase(const CastExpr *E) {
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

Place Body::fromInteger(const CastExpr *E) {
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

/// \p Address, once the cast \p E has given it another type.
Ref Body::reinterpret(const CastExpr *E, Ref Address) {
  QualType To = E->getType()->getPointeeType();
  QualType From = E->getSubExpr()->getType()->getPointeeType();
  if (!Address || To.isNull() || From.isNull())
    return Address;
  Builder::At Here(B, E);
  if (From->isPointerType() &&
      (To->isAnyCharacterType() || To->isStdByteType()))
    B.assume("references that are copied as bytes",
             Store.contents(Place::at(Address, From)));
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

Place Body::conversion(const CastExpr *E) {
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

Place Body::unary(const UnaryOperator *E) {
  const Expr *Operand = E->getSubExpr();
  if (E->getOpcode() == UO_AddrOf) {
    const auto *Name = dyn_cast<DeclRefExpr>(Operand->IgnoreParens());
    if (const auto *Function =
            Name ? dyn_cast<FunctionDecl>(Name->getDecl()) : nullptr)
      return functionValue(Function, E->getType());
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
  if (E->isIncrementDecrementOp() && E->getType()->isPointerType()) {
    Ref Moved = B.index(Store.load(Of));
    Store.store(Of, Moved);
    return E->isPrefix() ? Of : Store.temporary(Moved, E->getType());
  }
  return E->getOpcode() == UO_LNot || E->isPostfix() ? nothing(E) : Of;
}

Place Body::arithmetic(const BinaryOperator *E) {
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
  if (Value)
    Store.store(Left, Value);
  return Left;
}

Place Body::memberThroughPointer(const BinaryOperator *E) {
  const Expr *Base = E->getLHS();
  Place Object = E->getOpcode() == BO_PtrMemI
                     ? Place::at(value(Base), Base->getType()->getPointeeType())
                     : evaluate(Base);
  evaluate(E->getRHS());
  return pointee(Store.anyMember(Object, E->getType()), E);
}

Place Body::binary(const BinaryOperator *E) {
  switch (E->getOpcode()) {
  case BO_Assign: {
    Ref Value = value(E->getRHS());
    if (!isa<DeclRefExpr, MemberExpr>(E->getLHS()->IgnoreParens()))
      Value = B.pin(Value);
    // A variable that had no address in it so far gets one here.
    if (const auto *Name = dyn_cast<DeclRefExpr>(E->getLHS()->IgnoreParens()))
      if (auto It = Bound.find(Name->getDecl());
          Value && It != Bound.end() && It->second.isNowhere() &&
          !Name->getDecl()->getType()->isReferenceType())
        It->second =
            Place::of(B.temporary(Table.valueType(E->getType())), E->getType());
    Place Into = evaluate(E->getLHS());
    Builder::At Here(B, E);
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

Place Body::conditional(const AbstractConditionalOperator *E) {
  if (const auto *Elvis = dyn_cast<BinaryConditionalOperator>(E)) {
    Place Common = Store.pin(evaluate(Elvis->getCommon()));
    Bound[Elvis->getOpaqueValue()] = Common;
  }
  Ref Holds = condition(E->getCond());
  QualType T = E->getType();
  bool ByAddress = E->isGLValue() && !T->isFunctionType();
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

Place Body::suspend(const CoroutineSuspendExpr *E) {
  Place Awaiter = Store.pin(evaluate(E->getCommonExpr()));
  Bound[E->getOpaqueValue()] = Awaiter;
  statement(E->getReadyExpr());
  B.branch(B.capture([&] { statement(E->getSuspendExpr()); }));
  if (isa<CoyieldExpr>(E)) {
    Builder::At Here(B, E);
    B.branch(B.capture([&] { returnFromCoroutine(); }));
  }
  return E->getResumeExpr() ? evaluate(E->getResumeExpr()) : nothing(E);
}

Place Body::unknown(const Expr *E) {
  SmallVector<Ref, 4> Operands;
  for (const Stmt *Child : E->children())
    if (const auto *Operand = dyn_cast_or_null<Expr>(Child);
        Operand && !isa<VAArgExpr>(E))
      if (Ref Value = value(Operand))
        Operands.push_back(Value);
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

Place Body::evaluateNode(const Expr *E) {
  while (const Expr *Inner = unwrap(E))
    E = Inner;
  if (const auto *Cast = dyn_cast<CastExpr>(E))
    return conversion(Cast);
  if (const auto *Call = dyn_cast<CallExpr>(E))
    return call(Call);
  if (const auto *Binary = dyn_cast<BinaryOperator>(E))
    return binary(Binary);
  if (const auto *Choice = dyn_cast<AbstractConditionalOperator>(E))
    return conditional(Choice);
  if (const auto *Suspension = dyn_cast<CoroutineSuspendExpr>(E))
    return suspend(Suspension);
  if (isa<CXXConstructExpr, InitListExpr, ArrayInitLoopExpr,
          CXXScalarValueInitExpr, ImplicitValueInitExpr>(E) ||
      parenthesizedInits(E)) {
    Place Object = Store.create(E->getType());
    initialize(Object, E);
    return Object;
  }

  switch (E->getStmtClass()) {
  case Stmt::DeclRefExprClass:
    return variable(cast<DeclRefExpr>(E)->getDecl(), E);
  case Stmt::MemberExprClass:
    return member(cast<MemberExpr>(E));
  case Stmt::CXXThisExprClass:
    return Store.temporary(Store.address(This), E->getType());
  case Stmt::UnaryOperatorClass:
    return unary(cast<UnaryOperator>(E));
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
      Temporaries.push_back({E, Value.Base});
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
    return closure(cast<LambdaExpr>(E));
  case Stmt::CXXNewExprClass:
    return allocate(cast<CXXNewExpr>(E));
  case Stmt::CXXDeleteExprClass: {
    Ref Object = value(cast<CXXDeleteExpr>(E)->getArgument());
    Builder::At Here(B, E);
    B.release(Object);
    return nothing(E);
  }
  case Stmt::CXXThrowExprClass: {
    const Expr *Thrown = cast<CXXThrowExpr>(E)->getSubExpr();
    Builder::At Here(B, E);
    Ref Exception = Thrown ? value(Thrown) : Caught;
    abandonLocals();
    B.raise(Exception);
    return nothing(E);
  }
  case Stmt::OpaqueValueExprClass: {
    if (auto It = Bound.find(E); It != Bound.end())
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
