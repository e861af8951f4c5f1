//===- ConditionLowering.cpp - Tests of pointers to objects ---------------===//

#include "ConditionLowering.h"
#include "ArgumentLowering.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

static bool isNullLiteral(const Expr *E, ASTContext &Context) {
  return E->isNullPointerConstant(Context, Expr::NPC_ValueDependentIsNotNull);
}

/// Whether \p E is a raw or smart pointer to an object of a user's class.
bool ConditionLowering::isComparable(const Expr *E) {
  QualType T = E->getType();
  StringRef Name = Types.libraryName(T);
  if (!T->isPointerType() && Name != "unique_ptr" && Name != "shared_ptr" &&
      Name != "__shared_ptr")
    return false;
  QualType Target = Types.of(T).Target;
  const CXXRecordDecl *Class =
      Target.isNull() ? nullptr : Target->getAsCXXRecordDecl();
  return Class && Types.of(Target).K == Shape::Record &&
         !Types.isLibrary(Class);
}

/// Without \p Right, compares with null. A pointer that is not followed may be
/// anything.
Ref ConditionLowering::comparison(const Expr *Left, const Expr *Right) {
  Ref First = value(Left);
  if (!Right)
    return First ? B.equal(First, nullptr) : nullptr;
  if (Right->HasSideEffects(Table.Context))
    First = B.pin(First);
  Ref Second = value(Right);
  return First && Second ? B.equal(First, Second) : nullptr;
}

/// What \p Method returns, if that is all that its body does.
static const Expr *onlyResultOf(const CXXMethodDecl *Method) {
  const auto *Braces =
      Method ? dyn_cast_or_null<CompoundStmt>(Method->getBody()) : nullptr;
  const auto *Return = Braces && Braces->size() == 1
                           ? dyn_cast<ReturnStmt>(Braces->body_front())
                           : nullptr;
  return Return ? Return->getRetValue() : nullptr;
}

/// The comparison in `bool empty() const { return !head; }`, if \p E calls such
/// a method of the class that this function is in.
Ref ConditionLowering::forwardedCondition(const Expr *E) {
  const auto *Call = dyn_cast<CXXMemberCallExpr>(E->IgnoreImpCasts());
  const CXXMethodDecl *Method = Call ? Call->getMethodDecl() : nullptr;
  if (!Method || !Fn.Definition || Fn.IsForwarding || Method->isVirtual() ||
      Method->getNumParams() ||
      Method->getParent() != Fn.Definition->getParent())
    return nullptr;
  const Expr *Returned = onlyResultOf(Method);
  if (!Returned || !Method->getReturnType()->isBooleanType() ||
      !isa<CXXThisExpr, DeclRefExpr>(
          Call->getImplicitObjectArgument()->IgnoreParenImpCasts()))
    return nullptr;
  Ref Holds = nullptr;
  core::Block Effects = B.capture([&] {
    llvm::SaveAndRestore<bool> Once(Fn.IsForwarding, true);
    llvm::SaveAndRestore<Place> Self(
        Fn.This,
        ArgumentLowering(*this).receiver(Call->getImplicitObjectArgument()));
    Holds = condition(Returned);
  });
  return Effects.empty() ? Holds : nullptr;
}

Ref ConditionLowering::condition(const Expr *E) {
  if (!E)
    return nullptr;
  Builder::At Here(B, E);
  const Expr *Bare = E->IgnoreParens();
  if (const auto *Full = dyn_cast<FullExpr>(Bare))
    return condition(Full->getSubExpr());
  if (const auto *Rewritten = dyn_cast<CXXRewrittenBinaryOperator>(Bare))
    return condition(Rewritten->getSemanticForm());
  if (const auto *Not = dyn_cast<UnaryOperator>(Bare);
      Not && Not->getOpcode() == UO_LNot)
    return B.negate(condition(Not->getSubExpr()));

  if (Ref Holds = forwardedCondition(Bare))
    return Holds;

  const Expr *Left = nullptr;
  const Expr *Right = nullptr;
  bool IfEqual = false;
  if (const auto *Cast = dyn_cast<CastExpr>(Bare)) {
    const auto *Call = dyn_cast<CXXMemberCallExpr>(Cast->getSubExpr());
    if (Cast->getCastKind() == CK_PointerToBoolean)
      Left = Cast->getSubExpr();
    else if (Cast->getCastKind() == CK_UserDefinedConversion && Call &&
             !Call->getImplicitObjectArgument()->getType()->isPointerType())
      Left = Call->getImplicitObjectArgument();
  } else if (const auto *Op = dyn_cast<BinaryOperator>(Bare);
             Op && Op->isEqualityOp()) {
    Left = Op->getLHS();
    Right = Op->getRHS();
    IfEqual = Op->getOpcode() == BO_EQ;
  } else if (const auto *Op = dyn_cast<CXXOperatorCallExpr>(Bare);
             Op && Op->getDirectCallee() &&
             Types.isLibrary(Op->getDirectCallee()) &&
             (Op->getOperator() == OO_EqualEqual ||
              Op->getOperator() == OO_ExclaimEqual)) {
    Left = Op->getArg(0);
    Right = Op->getArg(1);
    IfEqual = Op->getOperator() == OO_EqualEqual;
  }
  if (Right && (isComparable(Left) || isComparable(Right))) {
    if (isNullLiteral(Left->IgnoreImpCasts(), Table.Context))
      std::swap(Left, Right);
    if (isNullLiteral(Right->IgnoreImpCasts(), Table.Context))
      Right = nullptr;
  }
  if (!Left || !isComparable(Left) || (Right && !isComparable(Right))) {
    evaluate(E);
    return nullptr;
  }
  Ref Equal = comparison(Left, Right);
  return IfEqual ? Equal : B.negate(Equal);
}

/// Whether \p E names an object by fields and pointers alone.
static bool isPath(const Expr *E) {
  E = E->IgnoreParenImpCasts();
  if (const auto *Member = dyn_cast<MemberExpr>(E))
    return isa<FieldDecl>(Member->getMemberDecl()) && isPath(Member->getBase());
  if (const auto *Op = dyn_cast<UnaryOperator>(E))
    return Op->getOpcode() == UO_Deref && isPath(Op->getSubExpr());
  const auto *Name = dyn_cast<DeclRefExpr>(E);
  const auto *Var = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  return isa<CXXThisExpr>(E) || (Var && Var->hasLocalStorage());
}

static bool isLongChain(const Expr *E) {
  constexpr unsigned MaxLength = 16;
  unsigned Length = 0;
  for (; isa<BinaryOperator>(E) && Length < MaxLength; ++Length)
    E = cast<BinaryOperator>(E)->getLHS();
  return Length == MaxLength;
}

/// The content of the slot that the path \p E names, as a number.
Ref ConditionLowering::readField(const Expr *E) {
  Place Slot;
  if (!B.capture([&] { Slot = evaluate(E); }).empty() || !Slot.Base)
    return nullptr;
  core::Type Number = core::Type::get(core::Type::Int);
  if (Slot.K == Place::Address)
    return B.load(Slot.Base, Number);
  if (Slot.K != Place::Member || Slot.Field->Embedded || Slot.Field->Ty.Of)
    return nullptr;
  Ref Content = B.select(Slot.Base, Slot.Field);
  return Content->Ty.isReference() ? B.cast(Content, Number) : Content;
}

/// The first number that \p S reads from an object, or the first pointer that
/// it compares with another, as a small buffer is told from a large one.
Ref ConditionLowering::testedField(const Stmt *S, bool IsCompared) {
  const auto *E = dyn_cast_or_null<Expr>(S);
  if (!E || isa<LambdaExpr, UnaryExprOrTypeTraitExpr, OpaqueValueExpr>(E))
    return nullptr;
  E = E->IgnoreParenImpCasts();
  if (isa<MemberExpr, UnaryOperator>(E) && isPath(E)) {
    QualType T = E->getType();
    bool Counts = T->isIntegralOrEnumerationType() ||
                  Types.libraryName(T) == "atomic" ||
                  (IsCompared && T->isPointerType());
    return Counts ? readField(E) : nullptr;
  }
  if (const auto *Call = dyn_cast<CXXMemberCallExpr>(E);
      Call && !Fn.IsForwarding &&
      isa<CXXThisExpr>(
          Call->getImplicitObjectArgument()->IgnoreParenImpCasts()))
    if (const Expr *Returned = onlyResultOf(Call->getMethodDecl())) {
      llvm::SaveAndRestore<bool> Once(Fn.IsForwarding, true);
      return testedField(Returned, false);
    }
  const auto *Op = dyn_cast<BinaryOperator>(E);
  bool Compares =
      Op && Op->isEqualityOp() &&
      !isNullLiteral(Op->getLHS()->IgnoreImpCasts(), Table.Context) &&
      !isNullLiteral(Op->getRHS()->IgnoreImpCasts(), Table.Context);
  // The left operand of a long chain of `&&` is nested too deeply to descend.
  for (const Stmt *Child : E->children())
    if (!(Op && Child == Op->getLHS() && isLongChain(Op)))
      if (Ref Found = testedField(Child, Compares))
        return Found;
  return nullptr;
}

Ref ConditionLowering::guard(const Expr *E) {
  if (Ref Holds = condition(E))
    return Holds;
  Ref Tested = testedField(E, false);
  return Tested ? B.test(Tested) : nullptr;
}

} // namespace confine::lower
