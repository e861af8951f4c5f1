//===- Statements.cpp - Declarations and control flow ---------------------===//

#include "Body.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/Basic/Stack.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;
using llvm::SaveAndRestore;

namespace confine::lower {

Body::Body(Symbols &Table, core::Function &F, const Decl *Context)
    : Table(Table), Types(Table.Types), F(F), B(Table.P, F), Store(Table, B),
      Chosen(Context, Table.Inside, Table.Marks, Types), Match(Store, Chosen),
      This(Place::at(nullptr, Table.Context.VoidTy)) {}

/// Where the C++ variable of type \p T is, given the variable \p Var for it.
static Place placeOf(const core::Variable *Var, QualType T, Objects &Store) {
  if (T->isReferenceType() && !T.getNonReferenceType()->isFunctionType())
    return Place::at(Store.B.read(Var), T.getNonReferenceType());
  const Shape &S = Store.Table.Types.of(T);
  if (S.isSlot() && !S.IsArray)
    return Place::of(Var, T.getNonReferenceType());
  return Place::at(Var->Ty.isReference() ? Store.B.read(Var) : nullptr, T);
}

void Body::bindCaptures(const CXXRecordDecl *Closure) {
  Place Self = std::exchange(This, Place::at(nullptr, Table.Context.VoidTy));
  Self.Ty = Self.Ty.getUnqualifiedType();
  for (auto [Capture, Field] :
       llvm::zip(Closure->captures(), Closure->fields())) {
    Place Held = Store.member(Self, Field);
    bool Refers = Field->getType()->isReferenceType() ||
                  Capture.getCaptureKind() == LCK_This;
    if (Refers && Types.of(Held.Ty).K == Shape::Pointer)
      Held = Store.target(Held);
    if (Capture.capturesThis())
      This = Held;
    else if (Capture.capturesVariable())
      Bound[Capture.getCapturedVar()] = Held;
  }
}

void Body::lowerFunction(const FunctionDecl *Function) {
  Definition = Function;
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  if (F.self())
    This = Place::at(B.read(F.self()), typeOf(Method->getParent()));
  for (auto [Param, Var] :
       llvm::zip(Function->parameters(),
                 llvm::drop_begin(F.Params, F.self() ? 1 : 0)))
    Bound[Param] = placeOf(Var, Param->getType(), Store);
  for (const ParmVarDecl *Param : Function->parameters())
    if (Table.Destroying.of(Param->getType()))
      Store.skipDestructor(Param->getType());
  if (F.self() && Method->getParent()->isLambda())
    bindCaptures(Method->getParent());
  if (const auto *Ctor = dyn_cast<CXXConstructorDecl>(Function))
    lowerInitializers(Ctor);
  if (Table.isClientCallback(Function)) {
    SmallVector<Ref, 4> Operands;
    for (const core::Variable *Param :
         llvm::drop_begin(F.Params, F.self() ? 1 : 0))
      Operands.push_back(Param->Ty.isReference() ? B.read(Param) : nullptr);
    B.call(Table.addStandIn(F), Operands);
  }
  statement(Function->getBody());
  B.finish();
}

void Body::lowerInitializers(const CXXConstructorDecl *Ctor) {
  for (const CXXCtorInitializer *Init : Ctor->inits()) {
    Place Into = This;
    if (const IndirectFieldDecl *Indirect = Init->getIndirectMember()) {
      for (const NamedDecl *Step : Indirect->chain())
        Into = Store.member(Into, cast<FieldDecl>(Step));
    } else if (Init->isMemberInitializer()) {
      Into = Store.member(This, Init->getMember());
    } else if (Init->isBaseInitializer()) {
      Into = This.as(QualType(Init->getBaseClass(), 0));
      for (const CXXBaseSpecifier &Base : Ctor->getParent()->bases())
        if (isSameType(Base.getType(), Into.Ty))
          Into = Store.base(This, Base);
    }
    core::Span Where = F.At;
    if (Init->isWritten())
      Where = spanOf(Init->getSourceLocation(), Init->getSourceRange());
    else if (Init->isInClassMemberInitializer())
      Where = spanOf(Init->getAnyMember());
    Builder::At Here(B, Where);
    if (!Init->isDelegatingInitializer() && Types.libraryName(Into.Ty).empty())
      Store.skipDestructor(Into.Ty);
    initialize(Into, Init->getInit());
  }
}

void Body::lowerGlobal(const VarDecl *Var) {
  evaluate(Var->getInit());
  B.finish();
}

void Body::declare(const VarDecl *Var) {
  const Expr *Init = Var->getInit();
  QualType T = Var->getType();
  Builder::At Here(B, spanOf(Var->getLocation(), Var->getSourceRange()));
  if (Var->hasGlobalStorage()) {
    if (Init && isConstantTable(Var) && !Var->hasConstantInitialization())
      initialize(Place::at(B.read(Table.global(Var)), T), Init);
    else if (Init && !Var->hasConstantInitialization())
      initialize(T->isReferenceType() ? Place::of(Table.global(Var), T)
                                      : variable(Var, nullptr),
                 Init);
    return;
  }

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
      initialize(Array, Init);
    Value = Array.Base;
  } else {
    Value = Init ? value(Init) : Store.valueOf(Store.create(T));
  }

  bool IsPlainWord = S.K == Shape::Word && !Store.shares(T) && !Value;
  if ((!Value && (!S.isSlot() || T->isReferenceType())) ||
      (IsPlainWord && Init)) {
    Bound[Var] = Place::at(nullptr, T.getNonReferenceType());
  } else {
    core::Type Ty =
        S.isSlot() && !S.IsArray ? Table.valueType(T) : Table.addressType(T);
    core::Variable *Local = Table.P.addVariable(
        &F,
        Var->isImplicit() || nameOf(Var).empty() ? core::Variable::Temporary
                                                 : core::Variable::Local,
        Var->isImplicit() ? "" : nameOf(Var), Ty);
    if (!IsPlainWord)
      B.assign(Local, Value);
    Bound[Var] = placeOf(Local, T, Store);
  }

  if (Value && Table.Destroying.of(T))
    Destructible.push_back(Var);
  if (const auto *Decomposed = dyn_cast<DecompositionDecl>(Var))
    for (const BindingDecl *Binding : Decomposed->bindings())
      if (const VarDecl *Holder = Binding->getHoldingVar())
        declare(Holder);
}

void Body::scope(const Stmt *S) {
  size_t Outer = Destructible.size();
  for (const Stmt *Child : S->children())
    statement(Child);
  destroyLocals(Outer);
  Destructible.resize(Outer);
}

unsigned Body::labelOf(const void *Target) {
  unsigned &Label = Labels[Target];
  if (!Label)
    Label = B.newLabel();
  return Label;
}

void Body::lowerIf(const IfStmt *If) {
  // A chain of else-ifs is laid out flat, however long it is.
  unsigned End = B.newLabel();
  while (true) {
    statement(If->getInit());
    statement(If->getConditionVariableDeclStmt());
    Ref Holds = condition(If->getCond());
    if (If->isConstexpr() && If->getCond() &&
        !If->getCond()->isValueDependent())
      if (auto Taken = If->getNondiscardedCase(Table.Context)) {
        statement(*Taken);
        break;
      }
    const auto *Next = dyn_cast_or_null<IfStmt>(If->getElse());
    bool Continues = Next && isa_and_nonnull<IfStmt>(Next->getElse());
    core::Block Then = B.capture([&] {
      statement(If->getThen());
      if (Continues)
        B.jump(End);
    });
    if (!Continues) {
      B.branch(Then, B.capture([&] { statement(If->getElse()); }), Holds);
      break;
    }
    B.branch(Then, {}, Holds);
    If = Next;
  }
  B.place(End);
}

void Body::lowerLoop(const Stmt *Condition, const Stmt *Head,
                     const Stmt *Repeated, const Expr *Step, bool TestsLast) {
  SaveAndRestore<unsigned> Out(Break, B.newLabel());
  SaveAndRestore<unsigned> Again(Continue, B.newLabel());
  SaveAndRestore<size_t> Outlive(KeptByBreak, Destructible.size());
  SaveAndRestore<size_t> Stay(KeptByContinue, Destructible.size());
  const auto *Test = dyn_cast_or_null<Expr>(Condition);
  bool Holds = true;
  bool IsConstant = !Test;
  if (Test &&
      isa<CXXBoolLiteralExpr, IntegerLiteral>(Test->IgnoreParenImpCasts()))
    IsConstant = Test->EvaluateAsBooleanCondition(Holds, Table.Context);

  auto Iterate = [&] {
    statement(Repeated);
    B.place(Continue);
    statement(Step);
  };
  if (IsConstant && !Holds && TestsLast) {
    Iterate();
    B.place(Break);
    return;
  }
  Ref GoesOn = nullptr;
  core::Block Testing = B.capture([&] {
    statement(Head);
    GoesOn = condition(Test);
  });
  auto LeaveUnlessTrue = [&] {
    B.append(Testing);
    B.branch(B.capture([&] { B.jump(Break); }), {}, B.negate(GoesOn));
  };
  core::Block Iteration = B.capture([&] {
    if (!TestsLast && !Testing.empty())
      LeaveUnlessTrue();
    Iterate();
    if (TestsLast && !IsConstant)
      LeaveUnlessTrue();
  });
  if ((IsConstant && Holds) || TestsLast || !Testing.empty())
    B.loopForever(Iteration);
  else
    B.loop(Iteration, GoesOn);
  B.place(Break);
}

void Body::lowerSwitch(const SwitchStmt *Switch) {
  statement(Switch->getInit());
  statement(Switch->getConditionVariableDeclStmt());
  statement(Switch->getCond());
  SaveAndRestore<unsigned> Out(Break, B.newLabel());
  SaveAndRestore<size_t> Outlive(KeptByBreak, Destructible.size());
  unsigned Otherwise = Break;
  for (const SwitchCase *Case = Switch->getSwitchCaseList(); Case;
       Case = Case->getNextSwitchCase())
    if (isa<DefaultStmt>(Case))
      Otherwise = labelOf(Case);
    else
      B.branch(B.capture([&] { B.jump(labelOf(Case)); }));
  B.jump(Otherwise);
  statement(Switch->getBody());
  B.place(Break);
}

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

void Body::lowerReturn(const ReturnStmt *Return) {
  if (const Expr *E = Return->getRetValue()) {
    Builder::At Here(B, spanOf(E->getBeginLoc(), E->getSourceRange()));
    const VarDecl *Local = returnedLocal(E);
    Place Result = Local ? variable(Local, nullptr) : evaluate(E);
    Ref Value = E->isGLValue() && !E->getType()->isFunctionType()
                    ? Store.address(Result)
                    : Store.valueOf(Result);
    if (const FieldDecl *Field = pointedMember(E))
      Value = B.addressOf(B.create(core::Type::get(Table.field(Field)->Parent)),
                          Table.field(Field));
    else if (isIslandMemberPointer(E->getType(), Table.Inside))
      B.assume("a pointer to a data member");
    if (Types.of(E->getType()).IsLock)
      B.assume("a lock that is returned, whose mutex is not followed");
    if (Definition && Chosen.isElement(Definition->getReturnType(), E) &&
        E->isPRValue())
      Value = B.element(Value);
    if (Value && F.Result->Ty.K != core::Type::Unit)
      B.assign(F.Result, Value);
  }
  destroyTemporaries(0);
  destroyLocals(0);
  B.leave(core::Stmt::Return);
}

void Body::lowerTry(const CXXTryStmt *Try, unsigned Handlers) {
  if (!Handlers) {
    statement(Try->getTryBlock());
    return;
  }
  const CXXCatchStmt *Handler = Try->getHandler(Handlers - 1);
  core::Block Guarded = B.capture([&] { lowerTry(Try, Handlers - 1); });
  core::Type Ty = core::Type::get(core::Type::Any);
  QualType T = Handler->getCaughtType();
  if (!T.isNull()) {
    T = T.getNonReferenceType();
    const CXXRecordDecl *Class = T->isPointerType()
                                     ? T->getPointeeCXXRecordDecl()
                                     : T->getAsCXXRecordDecl();
    Ty = Class ? core::Type::get(Table.classOf(Class))
               : core::Type::get(T->isPointerType() ? core::Type::Any
                                                    : core::Type::Int);
  }
  const core::Variable *Exception = B.temporary(Ty);
  SaveAndRestore<Ref> Current(Caught, B.read(Exception));
  B.attempt(Guarded, Exception, B.capture([&] {
    if (const VarDecl *Var = Handler->getExceptionDecl()) {
      Builder::At Here(B, spanOf(Var));
      Ref Object = Caught;
      // Whoever threw it may still hold it, and see what is stored in it.
      QualType Shared = Var->getType()->getPointeeType();
      if (!Shared.isNull() && !Shared.isConstQualified() &&
          Types.hasSlots(Shared))
        Object = B.either(
            Object,
            B.unknown("an exception that client code may have thrown", Ty));
      Bound[Var] = Store.temporary(Object, T);
    }
    statement(Handler->getHandlerBlock());
  }));
}

void Body::returnFromCoroutine() {
  B.assign(F.Result, Handle);
  B.leave(core::Stmt::Return);
}

void Body::lowerCoroutine(const CoroutineBodyStmt *Coroutine) {
  // The caller reads what is yielded or returned out of the promise.
  statement(Coroutine->getPromiseDeclStmt());
  Handle = Store.address(variable(Coroutine->getPromiseDecl(), nullptr));
  if (const Expr *Object = Coroutine->getReturnValueInit())
    Handle = B.either(value(Object), Handle);
  Handle = B.pin(Handle);
  statement(Coroutine->getBody());
}

void Body::statement(const Stmt *S) {
  if (!S)
    return;
  size_t Outer = Temporaries.size();
  runWithSufficientStackSpace([] {}, [&] { dispatch(S); });
  destroyTemporaries(Outer);
  Temporaries.resize(Outer);
}

void Body::dispatch(const Stmt *S) {
  Builder::At Here(B, S);
  if (const auto *E = dyn_cast<Expr>(S)) {
    Place Unused = evaluate(E);
    if (E->isPRValue() && Unused.Base && Table.Destroying.of(E->getType()))
      Temporaries.push_back({E, Unused.Base});
    return;
  }
  switch (S->getStmtClass()) {
  case Stmt::CompoundStmtClass:
  case Stmt::AttributedStmtClass:
  case Stmt::NullStmtClass:
    return scope(S);
  case Stmt::DeclStmtClass:
    for (const Decl *D : cast<DeclStmt>(S)->decls())
      if (const auto *Var = dyn_cast<VarDecl>(D))
        declare(Var);
    return;
  case Stmt::IfStmtClass:
    return lowerIf(cast<IfStmt>(S));
  case Stmt::WhileStmtClass: {
    const auto *While = cast<WhileStmt>(S);
    return lowerLoop(While->getCond(), While->getConditionVariableDeclStmt(),
                     While->getBody(), nullptr);
  }
  case Stmt::DoStmtClass:
    return lowerLoop(cast<DoStmt>(S)->getCond(), nullptr,
                     cast<DoStmt>(S)->getBody(), nullptr, true);
  case Stmt::ForStmtClass: {
    const auto *For = cast<ForStmt>(S);
    statement(For->getInit());
    return lowerLoop(For->getCond(), For->getConditionVariableDeclStmt(),
                     For->getBody(), For->getInc());
  }
  case Stmt::CXXForRangeStmtClass: {
    const auto *For = cast<CXXForRangeStmt>(S);
    for (const Stmt *Part : std::initializer_list<const Stmt *>{
             For->getInit(), For->getRangeStmt(), For->getBeginStmt(),
             For->getEndStmt()})
      statement(Part);
    return lowerLoop(For->getCond(), For->getLoopVarStmt(), For->getBody(),
                     For->getInc());
  }
  case Stmt::SwitchStmtClass:
    return lowerSwitch(cast<SwitchStmt>(S));
  case Stmt::CaseStmtClass:
  case Stmt::DefaultStmtClass:
    B.place(labelOf(S), false);
    return statement(cast<SwitchCase>(S)->getSubStmt());
  case Stmt::LabelStmtClass:
    B.place(labelOf(cast<LabelStmt>(S)->getDecl()), false);
    return statement(cast<LabelStmt>(S)->getSubStmt());
  case Stmt::GotoStmtClass:
    abandonLocals();
    return B.jump(labelOf(cast<GotoStmt>(S)->getLabel()));
  case Stmt::BreakStmtClass:
    destroyLocals(KeptByBreak);
    return B.jump(Break);
  case Stmt::ContinueStmtClass:
    destroyLocals(KeptByContinue);
    return B.jump(Continue);
  case Stmt::ReturnStmtClass:
    return lowerReturn(cast<ReturnStmt>(S));
  case Stmt::CXXTryStmtClass:
    return lowerTry(cast<CXXTryStmt>(S), cast<CXXTryStmt>(S)->getNumHandlers());
  case Stmt::CoroutineBodyStmtClass:
    return lowerCoroutine(cast<CoroutineBodyStmt>(S));
  case Stmt::CoreturnStmtClass:
    statement(cast<CoreturnStmt>(S)->getPromiseCall());
    return returnFromCoroutine();
  case Stmt::GCCAsmStmtClass:
  case Stmt::MSAsmStmtClass: {
    SmallVector<Ref, 4> Operands;
    for (const Stmt *Child : S->children())
      if (const auto *Operand = dyn_cast_or_null<Expr>(Child))
        if (Ref Value = value(Operand))
          Operands.push_back(Value);
    if (!Operands.empty())
      B.untranslated("inline assembly", Operands);
    return;
  }
  case Stmt::CapturedStmtClass:
    return statement(cast<CapturedStmt>(S)->getCapturedStmt());
  default:
    // OpenMP directives only say on which threads their statement runs.
    if (StringRef(S->getStmtClassName()).take_front(3) == "OMP")
      return scope(S);
    return B.untranslated(isa<IndirectGotoStmt>(S) ? "a computed goto"
                                                   : "this kind of statement",
                          {});
  }
}

} // namespace confine::lower
