//===- StatementLowering.cpp - Statements and control flow ----------------===//

#include "StatementLowering.h"
#include "CleanupLowering.h"
#include "ConditionLowering.h"
#include "CoroutineLowering.h"
#include "ReturnLowering.h"
#include "VariableLowering.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

using llvm::SaveAndRestore;

void StatementLowering::scope(const Stmt *S) {
  size_t Outer = Fn.Destructible.size();
  for (const Stmt *Child : S->children())
    statement(Child);
  CleanupLowering(*this).destroyLocals(Outer);
  Fn.Destructible.resize(Outer);
}

unsigned StatementLowering::labelOf(const void *Target) {
  unsigned &Label = Labels[Target];
  if (!Label)
    Label = B.newLabel();
  return Label;
}

void StatementLowering::lowerIf(const IfStmt *If) {
  // A chain of else-ifs is laid out flat, however long it is.
  unsigned End = B.newLabel();
  while (true) {
    statement(If->getInit());
    statement(If->getConditionVariableDeclStmt());
    Ref Holds = ConditionLowering(*this).guard(If->getCond());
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

void StatementLowering::lowerLoop(const Stmt *Condition, const Stmt *Head,
                                  const Stmt *Repeated, const Expr *Step,
                                  bool TestsLast) {
  SaveAndRestore<unsigned> Out(Break, B.newLabel());
  SaveAndRestore<unsigned> Again(Continue, B.newLabel());
  SaveAndRestore<size_t> Outlive(KeptByBreak, Fn.Destructible.size());
  SaveAndRestore<size_t> Stay(KeptByContinue, Fn.Destructible.size());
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
    GoesOn = ConditionLowering(*this).condition(Test);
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

void StatementLowering::lowerSwitch(const SwitchStmt *Switch) {
  statement(Switch->getInit());
  statement(Switch->getConditionVariableDeclStmt());
  statement(Switch->getCond());
  SaveAndRestore<unsigned> Out(Break, B.newLabel());
  SaveAndRestore<size_t> Outlive(KeptByBreak, Fn.Destructible.size());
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

void StatementLowering::lowerTry(const CXXTryStmt *Try, unsigned Handlers) {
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
  SaveAndRestore<Ref> Current(Fn.Caught, B.read(Exception));
  B.attempt(Guarded, Exception, B.capture([&] {
    if (const VarDecl *Var = Handler->getExceptionDecl()) {
      Builder::At Here(B, spanOf(Var));
      Ref Object = Fn.Caught;
      // Whoever threw it may still hold it, and see what is stored in it.
      QualType Shared = Var->getType()->getPointeeType();
      if (!Shared.isNull() && !Shared.isConstQualified() &&
          Types.hasSlots(Shared))
        Object = B.either(
            Object,
            B.unknown("an exception that client code may have thrown", Ty));
      Fn.Bound[Var] = Store.temporary(Object, T);
    }
    statement(Handler->getHandlerBlock());
  }));
}

void StatementLowering::dispatch(const Stmt *S) {
  Builder::At Here(B, S);
  if (const auto *E = dyn_cast<Expr>(S)) {
    Place Unused = evaluate(E);
    if (E->isPRValue() && Unused.Base && Table.Destroying.of(E->getType()))
      Fn.Temporaries.push_back({E, Unused.Base});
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
        VariableLowering(*this).declare(Var);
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
    CleanupLowering(*this).abandonLocals();
    return B.jump(labelOf(cast<GotoStmt>(S)->getLabel()));
  case Stmt::BreakStmtClass:
    CleanupLowering(*this).destroyLocals(KeptByBreak);
    return B.jump(Break);
  case Stmt::ContinueStmtClass:
    CleanupLowering(*this).destroyLocals(KeptByContinue);
    return B.jump(Continue);
  case Stmt::ReturnStmtClass:
    return ReturnLowering(*this).lowerReturn(cast<ReturnStmt>(S));
  case Stmt::CXXTryStmtClass:
    return lowerTry(cast<CXXTryStmt>(S), cast<CXXTryStmt>(S)->getNumHandlers());
  case Stmt::CoroutineBodyStmtClass:
    return CoroutineLowering(*this).lowerCoroutine(cast<CoroutineBodyStmt>(S));
  case Stmt::CoreturnStmtClass:
    statement(cast<CoreturnStmt>(S)->getPromiseCall());
    return CoroutineLowering(*this).returnFromCoroutine();
  case Stmt::GCCAsmStmtClass:
  case Stmt::MSAsmStmtClass: {
    SmallVector<Ref, 4> Operands = valuesIn(S);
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
