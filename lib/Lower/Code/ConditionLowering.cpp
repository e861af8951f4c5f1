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

/// The comparison in `bool empty() const { return !head; }`, if \p E calls such
/// a method of the class that this function is in.
Ref ConditionLowering::forwardedCondition(const Expr *E) {
  const auto *Call = dyn_cast<CXXMemberCallExpr>(E->IgnoreImpCasts());
  const CXXMethodDecl *Method = Call ? Call->getMethodDecl() : nullptr;
  if (!Method || !Fn.Definition || Fn.IsForwarding || Method->isVirtual() ||
      Method->getNumParams() ||
      Method->getParent() != Fn.Definition->getParent())
    return nullptr;
  const auto *Braces = dyn_cast_or_null<CompoundStmt>(Method->getBody());
  const auto *Return = Braces && Braces->size() == 1
                           ? dyn_cast<ReturnStmt>(Braces->body_front())
                           : nullptr;
  if (!Return || !Method->getReturnType()->isBooleanType() ||
      !isa<CXXThisExpr, DeclRefExpr>(
          Call->getImplicitObjectArgument()->IgnoreParenImpCasts()))
    return nullptr;
  Ref Holds = nullptr;
  core::Block Effects = B.capture([&] {
    llvm::SaveAndRestore<bool> Once(Fn.IsForwarding, true);
    llvm::SaveAndRestore<Place> Self(
        Fn.This,
        ArgumentLowering(*this).receiver(Call->getImplicitObjectArgument()));
    Holds = condition(Return->getRetValue());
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

} // namespace confine::lower
