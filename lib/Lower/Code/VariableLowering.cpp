//===- VariableLowering.cpp - Variables, and the names of them ------------===//

#include "VariableLowering.h"
#include "Decls/StatementSearch.h"
#include "EffectLowering.h"
#include "InitializerLowering.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {

Place VariableLowering::functionValue(const FunctionDecl *Function,
                                      QualType T) {
  const Shape &S = Types.of(T);
  if (S.K != Shape::Callable)
    return Place::at(nullptr, T);
  return Store.temporary(
      Functions.adapt({Place::at(nullptr, T), false, false, Function},
                      S.Target),
      T);
}

/// The variable that \p E is, or is an item or a member of.
static const Decl *wholeOf(const Expr *E) {
  E = E->IgnoreParens();
  if (const auto *Item = dyn_cast<ArraySubscriptExpr>(E)) {
    const Expr *Array = Item->getBase()->IgnoreParenImpCasts();
    return Array->getType()->isArrayType() ? wholeOf(Array) : nullptr;
  }
  if (const auto *Member = dyn_cast<MemberExpr>(E))
    return Member->isArrow() ? nullptr : wholeOf(Member->getBase());
  const auto *Name = dyn_cast<DeclRefExpr>(E);
  return Name ? Name->getDecl() : nullptr;
}

/// Whether \p Var is a static variable of a function that only reads it.
static bool isOnlyRead(const VarDecl *Var) {
  const auto *Function = dyn_cast<FunctionDecl>(Var->getDeclContext());
  if (!Function || !Var->isStaticLocal() || Var->getType()->isReferenceType())
    return false;
  int OtherUses = 0;
  anyStatement(Function, [&](const Stmt &S) {
    if (const auto *Name = dyn_cast<DeclRefExpr>(&S))
      OtherUses += Name->getDecl() == Var;
    else if (const auto *Cast = dyn_cast<CastExpr>(&S))
      OtherUses -= Cast->getCastKind() == CK_LValueToRValue &&
                   wholeOf(Cast->getSubExpr()) == Var;
    return false;
  });
  return !OtherUses;
}

bool VariableLowering::isConstantTable(const VarDecl *Var) {
  QualType T = Var->getType();
  return Types.hasCallables(T) &&
         (Table.Context.getBaseElementType(T).isConstQualified() ||
          (T->isArrayType() && isOnlyRead(Var)));
}

Place VariableLowering::variable(const ValueDecl *D, const Expr *Use) {
  QualType T = D->getType().getNonReferenceType();
  if (auto It = Fn.Bound.find(D); It != Fn.Bound.end())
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
  if (S.K == Shape::Word &&
      (!Store.shares(T) || Var->isUsableInConstantExpressions(Table.Context)))
    return Place::at(nullptr, T);
  // `const Handle None = 0` stands for no object.
  if (const Expr *Init = Var->getAnyInitializer();
      Init && Var->getType().isConstQualified() && T->isPointerType() &&
      (Init->IgnoreParenCasts()->getType()->isIntegerType() ||
       Init->IgnoreParenCasts()->getType()->isNullPtrType()) &&
      !Init->isValueDependent() &&
      Init->IgnoreParenCasts()->isEvaluatable(Table.Context))
    return Place::at(nullptr, T);
  // A constant table of functions holds what its initialiser says, and no
  // client's.
  const VarDecl *Defined = nullptr;
  if (const Expr *Init = Var->getAnyInitializer(Defined))
    if (isConstantTable(Var) && !Init->isValueDependent() &&
        !llvm::is_contained(Fn.Tables, Var)) {
      Fn.Tables.push_back(Var);
      Place Copy = Store.create(T);
      InitializerLowering(*this).initialize(Copy, Init);
      Fn.Tables.pop_back();
      return Copy;
    }
  const core::Variable *Global = Table.global(Var);
  if (S.isSlot() && !S.IsArray && !Var->getType()->isReferenceType())
    return Place::of(Global, T);
  return Place::at(
      S.isSlot() && S.IsArray ? B.addressOf(Global) : B.read(Global), T);
}

/// Where the C++ variable of type \p T is, given the variable \p Var for it.
static Place placeOf(const core::Variable *Var, QualType T, Objects &Store) {
  if (T->isReferenceType() && !T.getNonReferenceType()->isFunctionType())
    return Place::at(Store.B.read(Var), T.getNonReferenceType());
  const Shape &S = Store.Table.Types.of(T);
  if (S.isSlot() && !S.IsArray)
    return Place::of(Var, T.getNonReferenceType());
  return Place::at(Var->Ty.isReference() ? Store.B.read(Var) : nullptr, T);
}

void VariableLowering::bindCaptures(const CXXRecordDecl *Closure) {
  Place Self = std::exchange(Fn.This, Place::at(nullptr, Table.Context.VoidTy));
  Self.Ty = Self.Ty.getUnqualifiedType();
  for (auto [Capture, Field] :
       llvm::zip(Closure->captures(), Closure->fields())) {
    Place Held = Store.member(Self, Field);
    bool Refers = Field->getType()->isReferenceType() ||
                  Capture.getCaptureKind() == LCK_This;
    if (Refers && Types.of(Held.Ty).K == Shape::Pointer)
      Held = Store.target(Held);
    if (Capture.capturesThis())
      Fn.This = Held;
    else if (Capture.capturesVariable())
      Fn.Bound[Capture.getCapturedVar()] = Held;
  }
}

void VariableLowering::initializeStatic(const VarDecl *Var) {
  QualType T = Var->getType();
  Place Into = isConstantTable(Var)   ? Place::at(B.read(Table.global(Var)), T)
               : T->isReferenceType() ? Place::of(Table.global(Var), T)
                                      : variable(Var, nullptr);
  InitializerLowering(*this).initialize(Into, Var->getInit());
}

void VariableLowering::declare(const VarDecl *Var) {
  const Expr *Init = Var->getInit();
  QualType T = Var->getType();
  Builder::At Here(B, spanOf(Var->getLocation(), Var->getSourceRange()));
  if (Var->hasGlobalStorage()) {
    if (Init && !Var->hasConstantInitialization())
      initializeStatic(Var);
    return;
  }

  if (const auto *Cleanup = Var->getAttr<CleanupAttr>();
      Cleanup && Types.shares(T) &&
      Table.Effects.mayPassOn(Cleanup->getFunctionDecl()))
    B.assume("the cleanup function of '" + nameOf(Var) +
             "', which is not followed");

  const Shape &S = Types.of(T);

  bool IsStorage =
      T->isArrayType() && (S.K != Shape::Inert || Var->getMaxAlignment());
  Ref Value = nullptr;
  if (T->isReferenceType() && S.K == Shape::Pointer) {
    Value = Init ? Store.address(evaluate(Init)) : nullptr;
  } else if (IsStorage || S.IsArray) {
    Place Array = IsStorage && S.K == Shape::Inert ? Place::at(B.create({}), T)
                                                   : Store.create(T);
    if (Init)
      InitializerLowering(*this).initialize(Array, Init);
    Value = Array.Base;
  } else {
    Value = Init ? value(Init) : Store.valueOf(Store.create(T));
  }

  bool IsPlainWord = S.K == Shape::Word && !Store.shares(T) && !Value;
  if ((!Value && (!S.isSlot() || T->isReferenceType())) ||
      (IsPlainWord && Init)) {
    Fn.Bound[Var] = Place::at(nullptr, T.getNonReferenceType());
  } else {
    core::Type Ty =
        S.isSlot() && !S.IsArray ? Table.valueType(T) : Table.addressType(T);
    core::Variable *Local = Table.P.addVariable(
        &B.F,
        Var->isImplicit() || nameOf(Var).empty() ? core::Variable::Temporary
                                                 : core::Variable::Local,
        Var->isImplicit() ? "" : nameOf(Var), Ty);
    if (!IsPlainWord)
      B.assign(Local, Value);
    Fn.Bound[Var] = placeOf(Local, T, Store);
  }

  EffectLowering(*this).hold(Var);
  if (Value && Table.Destroying.of(T))
    Fn.Destructible.push_back(Var);
  if (const auto *Decomposed = dyn_cast<DecompositionDecl>(Var))
    for (const BindingDecl *Binding : Decomposed->bindings())
      if (const VarDecl *Holder = Binding->getHoldingVar())
        declare(Holder);
}

void VariableLowering::bindParameters(const FunctionDecl *Function) {
  const core::Variable *Self = B.F.self();
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  if (Self)
    Fn.This = Place::at(B.read(Self), typeOf(Method->getParent()));
  for (auto [Param, Var] :
       llvm::zip(Function->parameters(),
                 llvm::drop_begin(B.F.Params, Self ? 1 : 0))) {
    Fn.Bound[Param] = placeOf(Var, Param->getType(), Store);
    if (Table.Destroying.of(Param->getType()))
      Store.skipDestructor(Param->getType());
    if (Types.shares(Param->getType()) &&
        Table.Inside.usesMember(Param->getInit()))
      B.assume("the default argument for '" + nameOf(Param) +
               "', which a client's call evaluates");
  }
  if (Self && Method->getParent()->isLambda())
    bindCaptures(Method->getParent());
}

} // namespace confine::lower
