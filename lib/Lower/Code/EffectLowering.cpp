//===- EffectLowering.cpp - Writes, invalidation and locks ----------------===//

#include "EffectLowering.h"
#include "clang/AST/Attr.h"

using namespace clang;
using confine::core::Action;

namespace confine::lower {

static StringRef classNameOf(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class ? nameOf(Class) : "";
}

/// Whether other functions can have a way to \p Object.
static bool isInMemory(const Place &Object) {
  return Object.K == Place::Member || Object.K == Place::Address;
}

bool EffectLowering::isObservable() const {
  const auto *Ctor = dyn_cast_or_null<CXXConstructorDecl>(Fn.Definition);
  // A move also changes its source.
  return Ctor ? Ctor->isMoveConstructor()
              : Fn.Definition && !isa<CXXDestructorDecl>(Fn.Definition);
}

void EffectLowering::write(const Place &Object) {
  if (isInMemory(Object) && isObservable())
    B.effect(Action::Write, Store.address(Object));
}

void EffectLowering::assign(const Place &Object) {
  mutate(Object, Mutation::Shrinks);
}

void EffectLowering::member(const MemberExpr *E, const Place &Object) {
  if (Fn.HasLocked && E != Fn.Whole && isObservable() && isInMemory(Object) &&
      !isThreadSafe(classNameOf(Object.Ty)))
    B.effect(Action::Read, Store.address(Object));
}

void EffectLowering::use(const Expr *E) {
  const auto *Name = dyn_cast<DeclRefExpr>(E->IgnoreParens());
  const auto *Var = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  if (!Table.Options.Audit || !Var || !Var->isLocalVarDecl())
    return;
  auto Bound = Fn.Bound.find(Var);
  auto CallsOwner = [this](const Stmt &S) {
    const auto *Call = dyn_cast<CallExpr>(&S);
    const auto *Method = dyn_cast_or_null<CXXMethodDecl>(
        Call ? Call->getDirectCallee() : nullptr);
    return Method && Table.Marks.inherits(Method->getParent(), Mark::Owner);
  };
  if (Bound == Fn.Bound.end() || Types.of(Var->getType()).K != Shape::Pointer ||
      !anyStatement(Var->getInit(), CallsOwner))
    return;
  Builder::At Here(B, E);
  const Place &Held = Bound->second;
  B.effect(Action::Read,
           Held.K == Place::Variable ? Store.load(Held) : Held.Base);
}

void EffectLowering::empty(const Place &Object, unsigned Depth) {
  constexpr unsigned MaxDepth = 3;
  const Shape &S = Store.shape(Object);
  if (Object.isNowhere() || !Object.Ty->isRecordType() || Depth == MaxDepth)
    return;
  if (!S.Inner.isNull()) {
    empty(Store.inner(Object), Depth);
  } else if (S.isOwning()) {
    B.effect(Action::Invalidate, Store.load(Object));
    if (!S.Target.isNull() && Types.hasSlots(S.Target))
      empty(Store.target(Object), Depth + 1);
  } else if (Types.hasMember(Object.Ty, "capacity") && S.K == Shape::Inert) {
    // The characters of a string have no object of their own.
    B.effect(Action::Invalidate, B.index(Store.address(Object)));
  } else if (S.K == Shape::Record) {
    for (const Place &Part : Store.parts(Object))
      empty(Part, Depth + 1);
  }
}

void EffectLowering::mutate(const Place &Object, Mutation Does) {
  const Shape &S = Store.shape(Object);
  StringRef Class = classNameOf(Object.Ty);
  if (!isObservable() || !isInMemory(Object) || Object.isNowhere() ||
      S.IsLock || isThreadSafe(Class))
    return;
  write(Object);
  if (Does == Mutation::Shrinks || S.K == Shape::Inert)
    empty(Object);
  else if (S.K == Shape::Container && !keepsIterators(Class))
    B.effect(keepsItemsInPlace(Class) ? Action::Reorder : Action::Invalidate,
             Store.load(Object));
}

void EffectLowering::lock(Mutation Does, Ref Mutex) {
  Fn.HasLocked |= Does == Mutation::Locks;
  B.effect(Does == Mutation::Locks ? Action::Lock : Action::Unlock, Mutex);
}

Ref *EffectLowering::lockOf(const Expr *E) {
  const auto *Name = dyn_cast<DeclRefExpr>(E->IgnoreParenImpCasts());
  auto It = Name ? Fn.Guards.find(Name->getDecl()) : Fn.Guards.end();
  return It == Fn.Guards.end() ? nullptr : &It->second;
}

static bool isLocking(Mutation Does) {
  return Does == Mutation::Locks || Does == Mutation::Unlocks;
}

void EffectLowering::call(const CXXMethodDecl *Method, const Place &Object) {
  Mutation Does = mutationByMember(nameOf(Method));
  if (Method->hasAttr<AcquireCapabilityAttr>())
    Does = Mutation::Locks;
  else if (Method->hasAttr<ReleaseCapabilityAttr>())
    Does = Mutation::Unlocks;
  // The methods of a guard pass these calls on to its lock.
  if (isLocking(Does) && Method->param_empty() && isInMemory(Object) &&
      Method->getReturnType()->isVoidType() &&
      !Table.Destroying.isGuard(Object.Ty))
    lock(Does, Store.address(Object));
}

void EffectLowering::function(const LibraryCall &Call) {
  const FunctionDecl *Callee = Call.Callee;
  const Place &First = Call.Arguments[0].At;
  Mutation Does = mutationByFunction(nameOf(Callee));
  if (Does == Mutation::Outputs)
    for (const Source &Each : llvm::reverse(Call.Arguments))
      if (Store.shape(Each.At).K == Shape::Pointer)
        return write(Store.target(Each.At));
  if (First.isNowhere() || Callee->param_empty() ||
      Store.shape(First).K != Shape::Pointer)
    return;
  QualType Target = Callee->getParamDecl(0)->getType()->getPointeeType();
  // The contract of the function takes the lock.
  if (isLocking(Does))
    Fn.HasLocked = true;
  else if (Does == Mutation::Moves && isObservable())
    B.effect(Action::Invalidate, Store.load(First));
  else if (Callee->isExternC()
               ? !Target.isNull() && !Target.isConstQualified() &&
                     !Target->isRecordType()
               : Does == Mutation::Overwrites)
    write(Store.target(First));
}

void EffectLowering::call(const LibraryCall &Call, const CallExpr *E,
                          const Expr *Receiver) {
  if (Call.Arguments.empty())
    return;
  const FunctionDecl *Callee = Call.Callee;
  const auto *Method = Receiver ? cast<CXXMethodDecl>(Callee) : nullptr;
  StringRef Name =
      Callee->getOverloadedOperator() == OO_Equal ? "=" : nameOf(Callee);
  Mutation Does = Method ? mutationByMember(Name) : mutationByFunction(Name);
  const Place &First = Call.Arguments[0].At;
  if ((Does == Mutation::Joins || Does == Mutation::Detaches) &&
      (!Method || Types.hasMember(First.Ty, "joinable")))
    return B.effect(Does == Mutation::Joins ? Action::Join : Action::Detach,
                    B.create({}));

  if (Name == "move" && E->getNumArgs() == 1)
    handOn(E->getArg(0));
  // An argument changes if it is swapped, moved from, or read into.
  bool Takes = Name == "swap" || (!Method && Does == Mutation::Shrinks) ||
               Callee->getOverloadedOperator() == OO_GreaterGreater;
  if (Takes && !(Name == "move" && Call.Arguments.size() != 1))
    for (auto [Param, Given] :
         llvm::zip(Callee->parameters(),
                   llvm::drop_begin(Call.Arguments, Method ? 1 : 0)))
      if (QualType T = Param->getType();
          T->isLValueReferenceType() && !T->getPointeeType().isConstQualified())
        mutate(Given.At, Mutation::Shrinks);

  if (!Method)
    return function(Call);
  if (Method->isConst() || Does == Mutation::None)
    return;
  if (!isLocking(Does)) {
    if (!hasConstOverload(Method))
      mutate(First, Name == "swap" ? Mutation::Shrinks : Does);
  } else if (Ref *Mutex = lockOf(Receiver)) {
    lock(Does, *Mutex);
  } else if (isInMemory(First) && !Store.shape(First).IsLock) {
    lock(Does, Store.address(First));
  }
}

void EffectLowering::guard(const CXXConstructExpr *Made) {
  if (!Made->getNumArgs())
    return;
  const Expr *Given = Made->getArg(0);
  if (Made->getConstructor()->isCopyOrMoveConstructor())
    return handOn(Given->IgnoreImplicit());
  Fn.LastLock = Given->getType()->isPointerType()
                    ? value(Given)
                    : Store.address(evaluate(Given));
  lock(Mutation::Locks, Fn.LastLock);
}

void EffectLowering::handOn(const Expr *Guard) {
  if (Ref *Mutex = lockOf(Guard))
    *Mutex = nullptr;
}

void EffectLowering::hold(const VarDecl *Var) {
  Fn.HasLocked |= Table.Destroying.isGuard(Var->getType());
  if (!Var->getInit() || !Table.Destroying.hasLibraryGuard(Var->getType()) ||
      Table.Destroying.of(Var->getType()))
    return;
  Ref Mutex = std::exchange(Fn.LastLock, nullptr);
  // A guard that a call has made holds the lock which that call took.
  if (!Mutex && !Var->isNRVOVariable() &&
      anyStatement(Var->getInit(), [](const Stmt &S) {
        const auto *Made = dyn_cast<CXXConstructExpr>(&S);
        return isa<CallExpr>(S) || (Made && Made->getNumArgs());
      }))
    Mutex = B.null();
  Fn.Guards[Var] = Mutex;
  Fn.Destructible.push_back(Var);
}

} // namespace confine::lower
