//===- ReturnLowering.cpp - The return statement --------------------------===//

#include "ReturnLowering.h"
#include "CleanupLowering.h"
#include "VariableLowering.h"

using namespace clang;

namespace confine::lower {

/// The local variable that \p E moves or copies as a whole.
static const VarDecl *returnedLocal(const Expr *E) {
  const auto *Copy = dyn_cast<CXXConstructExpr>(E->IgnoreImplicit());
  if (!Copy || !Copy->getConstructor()->isCopyOrMoveConstructor() ||
      Copy->getConstructor()->isUserProvided())
    return nullptr;
  const auto *Name =
      dyn_cast<DeclRefExpr>(Copy->getArg(0)->IgnoreParenImpCasts());
  const auto *Var = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  return Var && Var->hasLocalStorage() &&
                 !Name->refersToEnclosingVariableOrCapture() &&
                 isSameType(Var->getType(), E->getType())
             ? Var
             : nullptr;
}

/// The field in `&Class::field`, which gives the caller that field of any
/// object.
static const FieldDecl *pointedMember(const Expr *E) {
  const auto *Address = dyn_cast<UnaryOperator>(E->IgnoreParenImpCasts());
  const auto *Name = Address && E->getType()->isMemberDataPointerType()
                         ? dyn_cast<DeclRefExpr>(Address->getSubExpr())
                         : nullptr;
  return Name ? dyn_cast<FieldDecl>(Name->getDecl()) : nullptr;
}

static bool isIslandMemberPointer(QualType T, const Islands &Inside) {
  return T->isMemberDataPointerType() &&
         Inside.isIsland(
             T->castAs<MemberPointerType>()->getMostRecentCXXRecordDecl());
}

void ReturnLowering::lowerReturn(const ReturnStmt *Return) {
  if (const Expr *E = Return->getRetValue()) {
    Builder::At Here(B, spanOf(E->getBeginLoc(), E->getSourceRange()));
    const VarDecl *Local = returnedLocal(E);
    Place Result =
        Local ? VariableLowering(*this).variable(Local, nullptr) : evaluate(E);
    Ref Value = namesObject(E) ? Store.address(Result) : Store.valueOf(Result);
    if (const FieldDecl *Field = pointedMember(E))
      Value = B.addressOf(B.create(core::Type::get(Table.field(Field)->Parent)),
                          Table.field(Field));
    else if (isIslandMemberPointer(E->getType(), Table.Inside))
      B.assume("a pointer to a data member");
    if (Types.of(E->getType()).IsLock)
      B.assume("a lock that is returned, whose mutex is not followed");
    if (Fn.Definition && Chosen.isElement(Fn.Definition->getReturnType(), E) &&
        E->isPRValue())
      Value = B.element(Value);
    if (Value && B.F.Result->Ty.K != core::Type::Unit)
      B.assign(B.F.Result, Value);
  }
  CleanupLowering(*this).destroyTemporaries(0);
  CleanupLowering(*this).destroyLocals(0);
  B.leave(core::Stmt::Return);
}

} // namespace confine::lower
