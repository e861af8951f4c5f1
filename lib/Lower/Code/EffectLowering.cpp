//===- EffectLowering.cpp - Writes, invalidation and locks ----------------===//

#include "EffectLowering.h"
#include "Library/Mutations.h"
#include "clang/AST/Attr.h"

using namespace clang;
using confine::core::Action;

namespace confine::lower {

static StringRef classNameOf(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class ? nameOf(Class) : "";
}

bool EffectLowering::isObservable() const {
  return Fn.Definition &&
         !isa<CXXConstructorDecl, CXXDestructorDecl>(Fn.Definition);
}

void EffectLowering::write(const Place &Object) {
  if ((Object.K == Place::Member || Object.K == Place::Address) &&
      isObservable())
    B.effect(Action::Write, Store.address(Object));
}

void EffectLowering::invalidate(const Place &Holder, bool Deeply) {
  const Shape &S = Store.shape(Holder);
  // The characters of a string have no object of their own.
  if (S.K == Shape::Inert)
    return B.effect(Action::Invalidate, B.index(Store.address(Holder)));
  if (!S.isOwning())
    return;
  B.effect(Action::Invalidate, Store.load(Holder));
  if (Deeply)
    Store.forEachSlot(Store.target(Holder), [this](const Place &Slot) {
      if (Store.shape(Slot).isOwning())
        B.effect(Action::Invalidate, Store.load(Slot));
    });
}

void EffectLowering::member(const CXXMethodDecl *Method, const Place &Object) {
  const Shape &S = Store.shape(Object);
  StringRef Class = classNameOf(Object.Ty);
  if (Method->isConst() || S.IsLock || isThreadSafe(Class) ||
      (Object.K != Place::Member && Object.K != Place::Address))
    return;
  Mutation Does = mutationByMember(
      Method->getOverloadedOperator() == OO_Equal ? "=" : nameOf(Method));
  if (Does == Mutation::Locks || Does == Mutation::Unlocks)
    return B.effect(Does == Mutation::Locks ? Action::Lock : Action::Unlock,
                    Store.address(Object));
  if (Does == Mutation::None || !isObservable() || hasConstOverload(Method))
    return;
  write(Object);
  if (Does == Mutation::Shrinks ||
      (S.K != Shape::Sole && !keepsItemsInPlace(Class)))
    invalidate(Object, Does == Mutation::Shrinks);
}

void EffectLowering::call(const LibraryCall &Call) {
  if (Call.Arguments.empty() || Call.Arguments[0].At.isNowhere())
    return;
  const Place &First = Call.Arguments[0].At;
  if (Call.HasReceiver)
    return member(cast<CXXMethodDecl>(Call.Callee), First);
  if (!Call.Callee->isExternC() || !First.Ty->isPointerType() ||
      Call.Callee->param_empty())
    return;
  QualType Target = Call.Callee->getParamDecl(0)->getType()->getPointeeType();
  if (!Target.isNull() && !Target.isConstQualified() && !Target->isRecordType())
    write(Store.target(First));
}

void EffectLowering::guard(const CXXConstructExpr *Made) {
  if (!Made->getNumArgs())
    return;
  const Expr *Given = Made->getArg(0);
  if (Made->getConstructor()->isCopyOrMoveConstructor()) {
    // The new guard drops the lock, wherever it goes.
    if (const auto *Move = dyn_cast<CallExpr>(Given->IgnoreImplicit());
        Move && Move->getNumArgs() == 1)
      Given = Move->getArg(0);
    if (const auto *Name = dyn_cast<DeclRefExpr>(Given->IgnoreParenImpCasts()))
      if (auto It = Fn.Guards.find(Name->getDecl()); It != Fn.Guards.end())
        It->second = nullptr;
    return;
  }
  Ref Mutex = nullptr;
  if (!B.capture([&] {
          Mutex = Given->getType()->isPointerType()
                      ? value(Given)
                      : Store.address(evaluate(Given));
        }).empty())
    return;
  B.effect(Action::Lock, Mutex);
  Fn.LastLock = Mutex;
}

void EffectLowering::hold(const VarDecl *Var) {
  Fn.Guards[Var] = std::exchange(Fn.LastLock, nullptr);
  Fn.Destructible.push_back(Var);
}

void EffectLowering::enter(const FunctionDecl *Function) {
  auto IsGuard = [this](const ParmVarDecl *Param) {
    return Types.of(Param->getType().getNonReferenceType()).IsLock;
  };
  if (B.F.self() && (Function->hasAttr<RequiresCapabilityAttr>() ||
                     llvm::any_of(Function->parameters(), IsGuard)))
    B.effect(Action::Lock, B.read(B.F.self()));
}

} // namespace confine::lower
