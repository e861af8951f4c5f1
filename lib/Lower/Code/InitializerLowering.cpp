//===- InitializerLowering.cpp - Expressions that make objects ------------===//

#include "InitializerLowering.h"
#include "ArgumentLowering.h"
#include "Construction.h"
#include "EffectLowering.h"
#include "confine/Lower/ClangCompat.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

void InitializerLowering::initializeList(const Place &Into, const Expr *List,
                                         ArrayRef<const Expr *> Inits) {
  const Shape &S = Store.shape(Into);
  if (!S.Inner.isNull() || S.K != Shape::Record) {
    if (S.IsArray)
      Store.skipDestructor(Into.Ty);
    // A std::array has the braces of its C array inside its own.
    for (const Expr *Init : Inits)
      initialize(S.Inner.isNull() || Init->getType()->isArrayType()
                     ? Into
                     : Store.inner(Into),
                 Init);
    if (const auto *Braces = dyn_cast<InitListExpr>(List); Braces && S.IsArray)
      if (isa_and_nonnull<CXXConstructExpr, InitListExpr>(
              Braces->getArrayFiller()))
        initialize(Store.inner(Into), Braces->getArrayFiller());
    if (Inits.empty() && !S.IsArray)
      Store.store(Into, nullptr);
    return;
  }
  const auto *Braces = dyn_cast<InitListExpr>(List);
  SmallVector<Place, 4> Parts;
  if (const FieldDecl *Member =
          Braces ? Braces->getInitializedFieldInUnion() : nullptr)
    Parts.push_back(Store.member(Into, Member));
  else
    Parts = Store.parts(Into);
  for (auto [Part, Init] : llvm::zip(Parts, Inits)) {
    if (Types.libraryName(Part.Ty).empty())
      Store.skipDestructor(Part.Ty);
    llvm::SaveAndRestore<Place> Self(
        Fn.This, isa<CXXDefaultInitExpr>(Init) ? Into : Fn.This);
    initialize(Part, Init);
  }
}

void InitializerLowering::initialize(const Place &Into, const Expr *Init) {
  while (
      Init &&
      isa<FullExpr, CXXBindTemporaryExpr, CXXDefaultInitExpr, ParenExpr>(Init))
    Init = isa<CXXDefaultInitExpr>(Init)
               ? cast<CXXDefaultInitExpr>(Init)->getExpr()
               : cast<Expr>(*Init->child_begin());
  if (!Init)
    return;
  const auto *List = dyn_cast<InitListExpr>(Init);
  if (Into.Ty->isReferenceType() && Init->isGLValue()) {
    Place Of = evaluate(Init);
    Store.store(Into, Init->getType()->isFunctionType() ? Store.load(Of)
                                                        : Store.address(Of));
  } else if (const auto *Construct = dyn_cast<CXXConstructExpr>(Init)) {
    construct(Into, Construct);
  } else if (const auto *Inherited = dyn_cast<CXXInheritedCtorInitExpr>(Init)) {
    inheritConstructor(Into, Inherited->getConstructor());
  } else if (List && !List->isTransparent()) {
    initializeList(Into, List, {List->getInits(), List->getNumInits()});
  } else if (auto Inits = parenthesizedInits(Init)) {
    initializeList(Into, Init, *Inits);
  } else if (const auto *Loop = dyn_cast<ArrayInitLoopExpr>(Init)) {
    Store.copy(Into, evaluate(Loop->getCommonExpr()), {});
  } else if (isa<CXXScalarValueInitExpr, ImplicitValueInitExpr>(Init)) {
    if (Store.shape(Into).K == Shape::Pointer && !Store.shape(Into).IsArray)
      Store.store(Into, nullptr);
  } else if (Place From = evaluate(Init);
             Store.shape(Into).K == Shape::Record) {
    Store.copyBits(Into, From);
  } else {
    Store.store(Into, Store.load(From));
  }
}

void InitializerLowering::inheritConstructor(const Place &Into,
                                             const CXXConstructorDecl *Base) {
  SmallVector<Source, 4> Arguments;
  SmallVector<Ref, 4> Operands{Store.address(Into)};
  for (const core::Variable *Param : llvm::drop_begin(B.F.Params))
    Operands.push_back(B.read(Param));
  for (const ParmVarDecl *Param : Fn.Definition->parameters())
    Arguments.push_back(
        {Fn.Bound.lookup(Param), !Param->getType()->isLValueReferenceType()});
  if (Types.isLibrary(Base))
    lowerLibraryConstruction(Into, Arguments, *this);
  else
    B.call(Table.require(Base), Operands);
}

void InitializerLowering::construct(const Place &Into,
                                    const CXXConstructExpr *E) {
  const CXXConstructorDecl *Ctor = E->getConstructor();
  ArrayRef<const Expr *> Arguments(E->getArgs(), E->getNumArgs());
  if (Types.of(E->getType()).IsLock)
    EffectLowering(*this).guard(E);
  Table.Virtuals.instantiate(Ctor->getParent());
  bool IsLibrary = Types.isLibrary(Ctor);
  if (IsLibrary && !Ctor->isCopyOrMoveConstructor())
    Store.skipDestructor(E->getType());
  // A constructor that is translated accounts for its own members.
  else if (!IsLibrary && (Ctor->isTrivial() || E->getType()->isArrayType()))
    Store.skipDestructorsOfParts(E->getType());
  if (Ctor->isCopyOrMoveConstructor() &&
      (IsLibrary || isMemberwiseCopy(Ctor))) {
    Place From = evaluate(Arguments[0]);
    if (E->isElidable() && !Fn.Temporaries.empty() &&
        Fn.Temporaries.back().second == From.Base)
      Fn.Temporaries.pop_back();
    if (E->isElidable())
      Store.copyBits(Into, From);
    else
      Store.copy(Into, From.as(Arguments[0]->getType()),
                 {Ctor->isMoveConstructor(), false});
  } else if (IsLibrary) {
    SmallVector<const Expr *, 4> Written(Arguments.begin(), Arguments.end());
    // A deleter is looked at before it becomes a std::function.
    if (Written.size() > 1 && hasDeleter(nameOf(Ctor->getParent())))
      if (const auto *Lambda =
              dyn_cast<LambdaExpr>(Written[1]->IgnoreUnlessSpelledInSource()))
        Written[1] = Lambda;
    SmallVector<Source, 4> From;
    ArgumentLowering(*this).appendSources(Written, From);
    if (!From.empty() || !E->getType()->isArrayType())
      lowerLibraryConstruction(Into, From, *this);
  } else if (!Ctor->isTrivial()) {
    SmallVector<Ref, 4> Operands{Store.address(Into)};
    ArgumentLowering(*this).appendOperands(Arguments, Operands);
    std::optional<Builder::At> Here;
    if (E->getParenOrBraceRange().isValid())
      Here.emplace(B, E);
    B.call(Table.require(Ctor), Operands);
  }
}

Place InitializerLowering::closure(const LambdaExpr *E) {
  const CXXRecordDecl *Class = E->getLambdaClass();
  Place Object = Store.create(E->getType());
  Store.skipDestructorsOfParts(E->getType());
  for (auto [Field, Init] : llvm::zip(Class->fields(), E->capture_inits()))
    if (Init)
      initialize(Store.member(Object, Field), Init);
  for (const CXXMethodDecl *Operator : callOperators(Class))
    Table.require(Operator);
  return Object;
}

void InitializerLowering::notePlacement(const CXXNewExpr *E,
                                        const Place &Object) {
  const CXXRecordDecl *Class = Object.Ty->getAsCXXRecordDecl();
  if (Class && Table.Marks.inherits(Class, Mark::Owner) &&
      Table.classOf(Class) == B.F.Parent)
    B.assume("an owner that may share its block of memory with its rep");

  if (isCopiedStorage(E->getPlacementArg(0), Types))
    B.assume("references that are copied as bytes", Store.contents(Object));
}

Place InitializerLowering::allocate(const CXXNewExpr *E) {
  Builder::At Here(B, E);
  QualType T = E->getAllocatedType();
  if (E->isArray() && E->getArraySize())
    statement(*E->getArraySize());
  SmallVector<Ref, 4> Placement{nullptr};
  SmallVector<const Expr *, 2> Where(E->placement_arguments());
  ArgumentLowering(*this).appendOperands(Where, Placement);

  Ref Object = nullptr;
  const FunctionDecl *Operator = E->getOperatorNew();
  bool IsPlaced = Operator && Operator->isReservedGlobalPlacementOperator();
  if (IsPlaced)
    Object = B.pin(Placement.back());
  else if (Operator && Placement.size() > 1 && !Types.isLibrary(Operator))
    Object = B.call(Table.require(Operator), Placement);
  if (!Object)
    Object = B.create(Table.addressType(T));
  initialize(Place::at(E->isArray() ? B.index(Object) : Object, T),
             E->getInitializer());
  Store.skipDestructor(T);
  if (IsPlaced)
    notePlacement(E, Place::at(Object, T));
  if (IsPlaced && !E->isArray() && Chosen.isChosen(T))
    Object = B.element(Object);
  return Store.temporary(Object, E->getType());
}

} // namespace confine::lower
