//===- Callables.cpp - Functions as values --------------------------------===//

#include "Callables.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

/// N for the placeholder `_N`, and zero for anything else.
static size_t placeholder(const Source &S, const Shapes &Types) {
  StringRef Name = Types.libraryName(S.At.Ty);
  const auto *Class = Name == "_Placeholder" || Name == "__ph"
                          ? dyn_cast<ClassTemplateSpecializationDecl>(
                                S.At.Ty->getAsCXXRecordDecl())
                          : nullptr;
  return Class ? Class->getTemplateArgs()[0].getAsIntegral().getZExtValue() : 0;
}

Source Callables::callWith(const core::Function *Callee, core::Dispatch How,
                           Ref Self, QualType Signature, Sources Arguments,
                           bool InOrder) {
  const auto *Prototype = Signature->castAs<FunctionProtoType>();
  SmallVector<Ref, 4> Operands;
  if (Callee->self())
    Operands.push_back(B.pin(Self));
  for (unsigned I = 0; I < Prototype->getNumParams(); ++I)
    Operands.push_back(
        Convert.argument(Prototype->getParamType(I), !InOrder ? Arguments
                                                     : I < Arguments.size()
                                                         ? Arguments.slice(I, 1)
                                                         : Sources()));
  Ref Result = B.call(Callee, Operands, How);
  QualType T = Prototype->getReturnType();
  if (T->isReferenceType())
    return {Place::at(Result, T.getNonReferenceType()),
            T->isRValueReferenceType(), true};
  return {Store.temporary(Result, T), true, true};
}

Source Callables::callLibrary(const FunctionDecl *Callee, Ref Self,
                              Sources Arguments) {
  auto OffersSlot = [this](const ParmVarDecl *Param) {
    QualType Target = Param->getType()->getPointeeType();
    return !Target.isNull() && !Target.isConstQualified() &&
           (Target->isPointerType() || !Types.libraryName(Target).empty()) &&
           Types.shares(Target);
  };
  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  bool Stores = llvm::any_of(Callee->parameters(), OffersSlot) ||
                (hasThis(Callee) && !Method->isConst() && !Arguments.empty() &&
                 Types.shares(typeOf(Method->getParent())));
  std::string Reason =
      "an indirect call of '" + Callee->getNameAsString() + "'";
  if (Stores) {
    SmallVector<Ref, 4> Operands{Self};
    for (const Source &Each : Arguments)
      Operands.push_back(Search.reachedBy(Each));
    B.assume(Reason, Operands);
  }
  QualType T = Callee->getReturnType();
  // A manipulator yields the stream that it is given.
  bool Chains = Callee->getNumParams() == 1 && T->isReferenceType() &&
                isSameType(T, Callee->getParamDecl(0)->getType());
  if (Chains || !Types.shares(T))
    return {Place::at(nullptr, Table.Context.VoidTy)};
  if (T->isReferenceType())
    return {Place::at(B.unknown(Reason, Table.valueType(T)),
                      T.getNonReferenceType())};
  Place Result = Store.create(T);
  Store.addUnknown(Result, Reason);
  return {Store.temporary(Store.valueOf(Result), T), true};
}

Source Callables::callFunction(const FunctionDecl *Callee, Ref Self,
                               Sources Arguments, bool InOrder) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  if (Types.isLibrary(Callee) || !Callee->getType()->getAs<FunctionProtoType>())
    return callLibrary(Callee, Self, Arguments);
  bool IsVirtual = Method && Method->isVirtual();
  if (IsVirtual)
    Table.Virtuals.callVirtually(Method);
  return callWith(Table.require(Callee),
                  IsVirtual ? core::Dispatch::Dynamic : core::Dispatch::Static,
                  Self, Callee->getType(), Arguments, InOrder);
}

void Callables::join(Source &Into, const Source &Other) {
  if (Into.At.isNowhere())
    Into = Other;
  else if (isSameType(Into.At.Ty, Other.At.Ty))
    Into.At.Base = B.either(Into.At.Base, Other.At.Base);
}

Source Callables::callObject(const Source &Functor, Sources Arguments,
                             bool InOrder) {
  auto Operators = callOperators(Store.shape(Functor.At).Class);
  auto Accepts = [&](const CXXMethodDecl *Operator) {
    return !Operator->isDeleted() &&
           (Operator->isUsed() || Operator->isReferenced()) &&
           (!InOrder || Operator->getNumParams() >= Arguments.size());
  };
  if (llvm::any_of(Operators, Accepts))
    llvm::erase_if(Operators,
                   [&](auto *Operator) { return !Accepts(Operator); });

  Source Result{Place::at(nullptr, Table.Context.VoidTy)};
  for (const CXXMethodDecl *Operator : Operators) {
    auto Call = [&] {
      join(Result, callFunction(Operator, Store.address(Functor.At), Arguments,
                                InOrder));
    };
    if (Operators.size() == 1)
      Call();
    else
      B.branch(B.capture(Call));
  }
  return Result;
}

void Callables::bind(QualType T, StringRef Binder, Sources Arguments) {
  Bindings[bareType(T)].push_back(
      {Binder, {Arguments.begin(), Arguments.end()}});
}

Source Callables::callBound(const Binding &Bound, Sources Arguments) {
  SmallVector<Source, 4> All;
  for (const Source &Each : llvm::drop_begin(Bound.Arguments)) {
    size_t Number = std::min(placeholder(Each, Types), Arguments.size());
    All.push_back(Number ? Arguments[Number - 1] : Each);
  }
  if (Bound.Binder != "bind")
    All.insert(Bound.Binder == "bind_back" ? All.begin() : All.end(),
               Arguments.begin(), Arguments.end());
  return invoke(Bound.Arguments.front(), All, true);
}

Source Callables::invoke(const Source &Callee, Sources Arguments,
                         bool InOrder) {
  if (const FunctionDecl *Named = Callee.Function) {
    if (!hasThis(Named))
      return callFunction(Named, nullptr, Arguments, InOrder);
    QualType Receiver = Table.Context.getLValueReferenceType(
        typeOf(cast<CXXMethodDecl>(Named)->getParent()));
    Ref Self = Convert.argument(Receiver,
                                InOrder ? Arguments.take_front() : Arguments);
    return callFunction(Named, Self,
                        Arguments.drop_front(InOrder && !Arguments.empty()),
                        InOrder);
  }
  const Shape &S = Store.shape(Callee.At);
  if (S.K == Shape::Callable)
    return callWith(Table.callableClass(S.Target)->Methods.front(),
                    core::Dispatch::Dynamic, Store.load(Callee.At), S.Target,
                    Arguments, InOrder);
  if (S.K == Shape::Record)
    return callObject(Callee, Arguments, InOrder);
  if (Types.libraryName(Callee.At.Ty) == "reference_wrapper")
    return invoke(Search.partsOf(Callee).front(), Arguments, InOrder);
  if (const MemberPointerType *Member = Search.dataMember(Callee)) {
    QualType Class = typeOf(Member->getMostRecentCXXRecordDecl());
    QualType T = Member->getPointeeType();
    Ref Object = Convert.argument(Table.Context.getLValueReferenceType(Class),
                                  Arguments);
    return {Place::at(Store.anyMember(Place::at(Object, Class), T), T), false,
            true};
  }
  Source Result{Place::at(nullptr, Table.Context.VoidTy)};
  if (Search.isBound(Callee) && !Bindings.count(bareType(Callee.At.Ty))) {
    SmallVector<Ref, 4> Operands;
    for (const Source &Each : Arguments)
      Operands.push_back(Each.At.K == Place::Value ? Search.reachedBy(Each)
                                                   : Store.address(Each.At));
    B.assume("a call of what 'bind' made in another function", Operands);
  }
  for (const Binding &Bound : Bindings.lookup(bareType(Callee.At.Ty)))
    B.branch(B.capture([&] { join(Result, callBound(Bound, Arguments)); }));
  return Result;
}

core::Function *Callables::defineAdapter(const Source &Callee,
                                         QualType Signature) {
  core::Class *Adapter = Table.modelClass("adapter", Signature);
  const core::Class *Base = Table.callableClass(Signature);
  Adapter->Bases.push_back(Base);
  Adapter->Hidden = true;
  const core::Field *Held =
      Callee.Function ? nullptr
                      : Table.addField(Adapter, "target", Callee.At.Ty);
  core::Function *F = Table.addCallMethod(Adapter, Signature);
  F->Overrides.push_back(Base->Methods.front());
  F->At = B.span();
  F->System = B.F.System;
  F->Generic = B.F.Generic;

  Builder Body(Table.P, *F);
  Objects Its(Table, Body);
  Callables Inner(Its, Chosen);
  const auto *Prototype = Signature->castAs<FunctionProtoType>();
  SmallVector<Source, 4> Arguments;
  for (auto [T, Param] :
       llvm::zip(Prototype->param_types(), llvm::drop_begin(F->Params))) {
    Ref Value = Param->Ty.isReference() ? Body.read(Param) : nullptr;
    Arguments.push_back({T->isReferenceType()
                             ? Place::at(Value, T.getNonReferenceType())
                             : Its.temporary(Value, T),
                         !T->isLValueReferenceType()});
  }
  Source Target = Callee;
  if (Held)
    Target.At = {Place::Member, Callee.At.Ty, Body.read(F->self()), Held};
  Source Result = Inner.invoke(Target, Arguments, true);
  if (F->Result->Ty.isReference())
    Body.assign(F->Result,
                Inner.Convert.argument(Prototype->getReturnType(), Result));
  Body.finish();
  return F;
}

Ref Callables::adapt(const Source &Callee, QualType Signature) {
  const Shape &S = Store.shape(Callee.At);
  if (!Callee.Function && S.K == Shape::Callable &&
      isSameType(S.Target, Signature))
    return Callee.Movable && S.Moves ? Store.take(Callee.At)
                                     : Store.load(Callee.At);

  Source Plain = Callee;
  Plain.At.Ty = Callee.At.Ty.getUnqualifiedType();
  const void *What =
      Callee.Function
          ? static_cast<const void *>(Callee.Function->getCanonicalDecl())
          : bareType(Callee.At.Ty);
  std::pair<const void *, const void *> Key{What, bareType(Signature)};
  core::Function *Call = Table.Adapters.lookup(Key);
  if (!Call) {
    Call = defineAdapter(Plain, Signature);
    Table.Adapters[Key] = Call;
  }
  const core::Class *Adapter = Call->Parent;
  // The islands that make it are the ones that may call it as their own.
  SmallVector<const core::Class *, 2> Homes(B.F.FriendOf.begin(),
                                            B.F.FriendOf.end());
  Homes.push_back(B.F.Parent);
  for (const core::Class *Home : Homes)
    if (Home && (Home->isOwner() || Home->isRep() || Home->isView()) &&
        !llvm::is_contained(Call->FriendOf, Home))
      Call->FriendOf.push_back(Home);

  Ref Object = B.create(core::Type::get(Adapter));
  if (!Callee.Function)
    Store.copy({Place::Member, Plain.At.Ty, Object, Adapter->Fields.front()},
               Callee.At, {Callee.Movable, false});
  return Object;
}

Source Callables::spawn(StringRef Name, Sources Arguments) {
  // The new thread works on copies.
  SmallVector<Source, 4> Copies;
  SmallVector<Ref, 4> Kept;
  for (const Source &Argument : Arguments) {
    Source Copy = Argument;
    if (!Argument.Function && Argument.At.Ty->isArrayType()) {
      Kept.push_back(Store.address(Argument.At));
    } else if (!Argument.Function) {
      Copy.At = Store.create(Argument.At.Ty.getUnqualifiedType());
      Copy.Movable = true;
      Store.copy(Copy.At, Argument.At, {Argument.Movable, false});
      Kept.push_back(Store.valueOf(Copy.At));
    }
    Copies.push_back(Copy);
  }
  B.call(Table.keeper(Name), Kept);
  // The destructor of a `jthread`, or of the future from `async`, waits.
  if (Name != "thread")
    B.effect(core::Action::Join, B.create({}));
  return invoke(Copies.front(), Sources(Copies).drop_front(), true);
}

} // namespace confine::lower
