//===- Calls.cpp - Calls, closures and construction -----------------------===//

#include "Body.h"
#include "Construction.h"
#include "Library.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

/// Whether evaluating \p E cannot change what an earlier argument reads.
static bool isQuiet(const Expr *E) {
  E = E->IgnoreImplicit()->IgnoreParenImpCasts();
  if (const auto *Member = dyn_cast<MemberExpr>(E))
    E = Member->getBase()->IgnoreParenImpCasts();
  return isa<DeclRefExpr, CXXThisExpr, IntegerLiteral, StringLiteral,
             CharacterLiteral, CXXBoolLiteralExpr, CXXNullPtrLiteralExpr,
             CXXDefaultArgExpr>(E);
}

void Body::appendOperands(ArrayRef<const Expr *> Arguments,
                          SmallVectorImpl<Ref> &Into) {
  for (const Expr *Argument : Arguments) {
    if (!isQuiet(Argument))
      for (Ref &Earlier : Into)
        Earlier = B.pin(Earlier);
    Place Of = evaluate(Argument);
    bool ByAddress =
        Argument->isGLValue() && !Argument->getType()->isFunctionType();
    Into.push_back(ByAddress ? Store.address(Of) : Store.valueOf(Of));
  }
}

Source Body::source(const Expr *E) {
  // The library is told the type of a pointer before it decayed to `void *`.
  while (const auto *Cast = dyn_cast<CastExpr>(E->IgnoreParens())) {
    if (!E->getType()->isVoidPointerType() ||
        !Cast->getSubExpr()->getType()->isPointerType())
      break;
    E = Cast->getSubExpr();
  }
  const Expr *Bare = E->IgnoreImplicit()->IgnoreParenImpCasts();
  if (const auto *Address = dyn_cast<UnaryOperator>(Bare))
    if (Address->getOpcode() == UO_AddrOf)
      Bare = Address->getSubExpr()->IgnoreParens();
  if (const auto *Name = dyn_cast<DeclRefExpr>(Bare))
    if (const auto *Function = dyn_cast<FunctionDecl>(Name->getDecl()))
      return {Place::at(nullptr, E->getType()), false, false, Function};
  Place Of = evaluate(E);
  // Passing by constant reference does not make the object itself constant.
  if (Of.Ty.isConstQualified() &&
      !E->IgnoreParenImpCasts()->getType().isConstQualified())
    Of.Ty.removeLocalConst();
  return {Of, !E->isLValue() && !E->getType().isConstQualified(),
          Chosen.mayHoldElements(E)};
}

void Body::appendSources(ArrayRef<const Expr *> Arguments,
                         SmallVectorImpl<Source> &Into) {
  for (const Expr *Argument : Arguments) {
    if (isa<CXXDefaultArgExpr>(Argument))
      break;
    if (!isQuiet(Argument))
      for (Source &Earlier : Into)
        if (Earlier.At.K == Place::Value)
          Earlier.At = Store.pin(Earlier.At);
    Into.push_back(source(Argument));
  }
}

void Body::initializeList(const Place &Into, const Expr *List,
                          ArrayRef<const Expr *> Inits) {
  const Shape &S = Store.shape(Into);
  if (!S.Inner.isNull() || S.K != Shape::Record) {
    // A std::array has the braces of its C array inside its own.
    for (const Expr *Init : Inits)
      initialize(S.Inner.isNull() || Init->getType()->isArrayType()
                     ? Into
                     : Store.inner(Into),
                 Init);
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
    if (Table.Destroying.of(Part.Ty))
      Store.skipDestructor(Part.Ty);
    llvm::SaveAndRestore<Place> Self(
        This, isa<CXXDefaultInitExpr>(Init) ? Into : This);
    initialize(Part, Init);
  }
}

void Body::initialize(const Place &Into, const Expr *Init) {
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

void Body::inheritConstructor(const Place &Into,
                              const CXXConstructorDecl *Base) {
  SmallVector<Source, 4> Arguments;
  SmallVector<Ref, 4> Operands{Store.address(Into)};
  for (const core::Variable *Param : llvm::drop_begin(F.Params))
    Operands.push_back(B.read(Param));
  for (const ParmVarDecl *Param : Definition->parameters())
    Arguments.push_back(
        {variable(Param, nullptr), !Param->getType()->isLValueReferenceType()});
  if (Types.isLibrary(Base))
    lowerLibraryConstruction(Into, Arguments, Match);
  else
    B.call(Table.require(Base), Operands);
}

void Body::construct(const Place &Into, const CXXConstructExpr *E) {
  const CXXConstructorDecl *Ctor = E->getConstructor();
  ArrayRef<const Expr *> Arguments(E->getArgs(), E->getNumArgs());
  Table.instantiate(Ctor->getParent());
  bool IsLibrary = Types.isLibrary(Ctor);
  if (IsLibrary && !Ctor->isCopyOrMoveConstructor())
    Store.skipDestructor(E->getType());
  if (Ctor->isCopyOrMoveConstructor() &&
      (IsLibrary || isMemberwiseCopy(Ctor))) {
    Place From = evaluate(Arguments[0]);
    if (E->isElidable() && !Temporaries.empty() &&
        Temporaries.back().second == From.Base)
      Temporaries.pop_back();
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
    appendSources(Written, From);
    if (!From.empty() || !E->getType()->isArrayType())
      lowerLibraryConstruction(Into, From, Match);
  } else if (!Ctor->isTrivial()) {
    SmallVector<Ref, 4> Operands{Store.address(Into)};
    appendOperands(Arguments, Operands);
    std::optional<Builder::At> Here;
    if (E->getParenOrBraceRange().isValid())
      Here.emplace(B, E);
    B.call(Table.require(Ctor), Operands);
  }
}

Place Body::closure(const LambdaExpr *E) {
  const CXXRecordDecl *Class = E->getLambdaClass();
  Place Object = Store.create(E->getType());
  for (auto [Field, Init] : llvm::zip(Class->fields(), E->capture_inits()))
    if (Init)
      initialize(Store.member(Object, Field), Init);
  for (const CXXMethodDecl *Operator : callOperators(Class))
    Table.require(Operator);
  return Object;
}

void Body::notePlacement(const CXXNewExpr *E, const Place &Object) {
  const CXXRecordDecl *Class = Object.Ty->getAsCXXRecordDecl();
  if (Class && Table.Marks.inherits(Class, Mark::Owner) &&
      Table.classOf(Class) == F.Parent)
    B.assume("an owner that may share its block of memory with its rep");

  const Expr *Where = E->getPlacementArg(0)->IgnoreParenCasts();
  if (const auto *Address = dyn_cast<UnaryOperator>(Where))
    Where = Address->getSubExpr()->IgnoreParens();
  const auto *Member = dyn_cast<MemberExpr>(Where);
  const auto *Holder =
      Member
          ? dyn_cast<CXXRecordDecl>(Member->getMemberDecl()->getDeclContext())
          : nullptr;
  if (Holder && !Types.hasSlots(Member->getType()) &&
      (isMemberwise(Holder, {}) || isMemberwise(Holder, {true, false})))
    B.assume("references that are copied as bytes", Store.contents(Object));
}

Place Body::allocate(const CXXNewExpr *E) {
  Builder::At Here(B, E);
  QualType T = E->getAllocatedType();
  if (E->isArray() && E->getArraySize())
    statement(*E->getArraySize());
  SmallVector<Ref, 4> Placement{nullptr};
  SmallVector<const Expr *, 2> Where(E->placement_arguments());
  appendOperands(Where, Placement);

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

Place Body::receiver(const Expr *E) {
  if (!E->getType()->isPointerType())
    return evaluate(E);
  Place Pointer = evaluate(E);
  return Place::at(Store.load(Pointer), Pointer.Ty->isPointerType()
                                            ? Pointer.Ty->getPointeeType()
                                            : E->getType()->getPointeeType());
}

Place Body::callResult(Ref Result, const Expr *E) {
  if (E->isGLValue() && !E->getType()->isFunctionType())
    return pointee(Result, E);
  return Store.temporary(Result, E->getType());
}

/// The parts of \p Object that a method without a visible body could return as
/// a \p Wanted.
Ref Body::guessInterior(const Place &Object, QualType Wanted, unsigned Depth) {
  constexpr unsigned MaxDepth = 2;
  Ref Found = nullptr;
  for (const Place &Part : Store.parts(Object)) {
    const Shape &S = Store.shape(Part);
    if (Part.K == Place::Member && S.K == Shape::Pointer &&
        Part.Field->M != core::Field::Rep &&
        Part.Field->M != core::Field::Freed &&
        !(Part.Field->Ty.Of && Part.Field->Ty.Of->isRep()))
      continue;
    Found = B.either(Found, Match.pointerTo(Wanted, Source{Part}));
    if (!Found && S.K == Shape::Record && Depth < MaxDepth)
      Found = guessInterior(Part, Wanted, Depth + 1);
  }
  return Found;
}

/// Whether \p S takes a pointer out of a variable argument list.
static bool readsVariadicPointer(const Stmt &S) {
  const auto *Read = dyn_cast<VAArgExpr>(&S);
  return Read && Read->getType()->isPointerType();
}

/// The method that a call of \p Method on \p Receiver is bound to, or null if
/// that is decided at run time.
static const CXXMethodDecl *boundMethod(const CallExpr *E,
                                        const CXXMethodDecl *Method,
                                        const Expr *Receiver) {
  const auto *Named = dyn_cast<MemberExpr>(E->getCallee()->IgnoreParens());
  if (!Method->isVirtual() || (Named && Named->hasQualifier()))
    return Method;
  return Method->getDevirtualizedMethod(Receiver, false);
}

Place Body::callDeclared(const CallExpr *E, const FunctionDecl *Callee,
                         const Expr *Receiver,
                         ArrayRef<const Expr *> Arguments) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  SmallVector<Ref, 4> Operands;
  Place Object = Receiver ? receiver(Receiver) : nothing(E);
  if (Receiver && hasThis(Callee))
    Operands.push_back(Store.address(Object));
  appendOperands(Arguments, Operands);
  Builder::At Here(B, E);

  if (Receiver && isMemberwiseCopy(Method)) {
    Place Into = Place::at(Operands[0], typeOf(Method->getParent()));
    Store.copy(Into, Place::at(Operands[1], Arguments[0]->getType()),
               {Method->isMoveAssignmentOperator(), true});
    return Into;
  }
  // The conversion of a closure to a function pointer has no body of its own.
  if (isa<CXXConversionDecl>(Callee) && Method->getParent()->isLambda())
    return Store.temporary(Match.adapt({Object}, Types.of(E->getType()).Target),
                           E->getType());

  bool IsInert = !E->isGLValue() && !Types.hasSlots(E->getType()) &&
                 Types.of(E->getType()).K != Shape::Record;
  if (IsInert && llvm::all_of(Operands, [](Ref Operand) { return !Operand; }) &&
      !Table.isDeclared(Callee) &&
      !Table.Inside.isWithin(Callee, Mark::Module) &&
      !Table.Effects.mayThrow(Callee)) {
    if (Callee->isNoReturn())
      B.raise(nullptr);
    return nothing(E);
  }

  core::Dispatch How = core::Dispatch::Static;
  if (const CXXMethodDecl *Bound =
          Receiver ? boundMethod(E, Method, Receiver) : Method) {
    Callee = Bound;
  } else if (Receiver) {
    How = core::Dispatch::Dynamic;
    Table.callVirtually(Method);
  }
  const core::Function *Target = Table.require(Callee);
  Ref Result = B.call(Target, Operands, How);

  // Another client may choose a class whose method does something else.
  if (Method && Target->Def != core::Function::Client && !Chosen.empty() &&
      Chosen.isChosen(Receiver ? Object.Ty : typeOf(Method->getParent()))) {
    SmallVector<Ref, 4> Given;
    llvm::copy_if(
        llvm::drop_begin(Operands, hasThis(Callee)), std::back_inserter(Given),
        [](Ref Each) { return Each && Each->K != core::Expr::Element; });
    B.assume("a call of '" + Callee->getNameAsString() +
                 "' on a class that the client chooses",
             Given);
  }
  size_t Named = std::min(Target->Params.size(), Operands.size());
  if (Named < Operands.size() &&
      anyStatement(Callee->getBody(), readsVariadicPointer))
    for (Ref Extra : llvm::drop_begin(Operands, Named))
      if (Extra)
        B.untranslated("a variable argument list", Extra);
  const Shape &S = Types.of(Callee->getReturnType());
  if (Target->Def == core::Function::External && Target->self() &&
      S.K == Shape::Pointer && How == core::Dispatch::Static &&
      !S.Target.isNull() && !S.Target->isVoidType() &&
      !Table.Options.ExportDefinitions &&
      !(Target->Parent->isOwner() &&
        Target->Visibility == core::Access::Public && !Target->Module &&
        Target->Parent == F.Parent))
    Result =
        isSameType(S.Target, Object.Ty) &&
                Callee->getReturnType()->isReferenceType()
            ? B.either(Operands[0], Result)
            : B.either(Result, guessInterior(Place::at(Operands[0], Object.Ty),
                                             S.Target, 0));
  if (Callee->isNoReturn())
    B.raise(nullptr);
  return callResult(Result, E);
}

Place Body::callValue(const CallExpr *E) {
  const Expr *Callee = E->getCallee()->IgnoreParens();
  SmallVector<Ref, 4> Operands;
  const auto *Through = dyn_cast<BinaryOperator>(Callee);
  if (Through && Through->isPtrMemOp())
    Callee = Through->getRHS();
  const Shape &S = Types.of(Callee->getType());
  if (S.K != Shape::Callable)
    return isa<CXXPseudoDestructorExpr>(Callee) ? nothing(E) : unknown(E);
  Operands.push_back(value(Callee));
  if (Through && Through->isPtrMemOp())
    Operands.push_back(Store.address(receiver(Through->getLHS())));
  appendOperands({E->getArgs(), E->getNumArgs()}, Operands);
  Builder::At Here(B, E);
  return callResult(B.call(Table.callableClass(S.Target)->Methods.front(),
                           Operands, core::Dispatch::Dynamic),
                    E);
}

/// \p Arguments; but for `range | adaptor(f)`, the range and `f`.
static SmallVector<const Expr *, 4>
spreadAdaptor(const FunctionDecl *Callee, ArrayRef<const Expr *> Arguments,
              const Shapes &Types) {
  SmallVector<const Expr *, 4> Spread(Arguments.begin(), Arguments.end());
  if (Callee->getOverloadedOperator() != OO_Pipe || Spread.size() != 2)
    return Spread;
  const auto *Made = dyn_cast<CXXOperatorCallExpr>(Spread[1]->IgnoreImplicit());
  if (Made && Made->getOperator() == OO_Call && Made->getDirectCallee() &&
      Types.isLibrary(Made->getDirectCallee()) &&
      Made->getArg(0)->getType()->getAsCXXRecordDecl()->isEmpty()) {
    Spread.pop_back();
    llvm::append_range(Spread, llvm::drop_begin(Made->arguments()));
  }
  return Spread;
}

Place Body::call(const CallExpr *E) {
  const FunctionDecl *Callee = E->getDirectCallee();
  if (!Callee)
    return callValue(E);
  ArrayRef<const Expr *> Arguments(E->getArgs(), E->getNumArgs());
  const Expr *Receiver = nullptr;
  if (const auto *Member = dyn_cast<CXXMemberCallExpr>(E)) {
    Receiver = Member->getImplicitObjectArgument();
  } else if (isa<CXXOperatorCallExpr>(E) && isa<CXXMethodDecl>(Callee) &&
             Arguments.size() > Callee->getNumParams() - Callee->isVariadic()) {
    Receiver = Arguments.front();
    Arguments = Arguments.drop_front();
  }
  if (!Types.isLibrary(Callee))
    return callDeclared(E, Callee, Receiver, Arguments);

  LibraryCall Call{Callee,         {},    Receiver != nullptr, E->getType(),
                   E->isGLValue(), Caught};
  if (Receiver) {
    Place Object = receiver(Receiver);
    Object.Ty.removeLocalConst();
    Call.Arguments.push_back({Object, false, Chosen.mayHoldElements(Receiver)});
  }
  appendSources(spreadAdaptor(Callee, Arguments, Types), Call.Arguments);
  const Shape *Holder =
      Call.Arguments.empty() ? nullptr : &Store.shape(Call.Arguments[0].At);
  Builder::At Here(B, E);
  Place Result = lowerLibraryCall(std::move(Call), Match);
  if (!Receiver && E->isPRValue())
    Store.skipDestructor(E->getType());
  if (Callee->isNoReturn() && Callee->isExternC())
    B.leave(core::Stmt::Abort);

  if (E->isGLValue())
    return Result.K == Place::Address ? pointee(Result.Base, E) : Result;
  // A pointer to one value is an element; one into a buffer of them is not.
  bool PassesPointerOn =
      !Receiver && !Arguments.empty() &&
      Arguments[0]->getType()->isPointerType() &&
      Chosen.isChosen(Arguments[0]->getType()->getPointeeType()) &&
      nameOf(Callee) != "construct_at";
  if (Holder && !PassesPointerOn && E->getType()->isPointerType() &&
      !Holder->IsArray &&
      (!Holder->TargetIsArray || Callee->getOverloadedOperator() == OO_Arrow) &&
      Chosen.isElement(E->getType()->getPointeeType(), E))
    return Store.temporary(B.element(Store.load(Result)), E->getType());
  return Result;
}

} // namespace confine::lower
