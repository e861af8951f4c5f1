//===- Body.cpp - Translates the body of one function ---------------------===//

#include "Body.h"
#include "CleanupLowering.h"
#include "ConstructorLowering.h"
#include "ExpressionLowering.h"
#include "StatementLowering.h"
#include "VariableLowering.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/Basic/Stack.h"

using namespace clang;

namespace confine::lower {

namespace {

class Body final : public Dispatcher {
public:
  /// \p Context is the declaration that the code stands in.
  Body(Symbols &Table, core::Function &F, const Decl *Context)
      : Function(Table, F, Context), Root(Function.emitter(), Fn, *this),
        Statements(Root) {
    Fn.This = Place::at(nullptr, Table.Context.VoidTy);
  }

  Place evaluate(const Expr *E) override {
    Place Result;
    runWithSufficientStackSpace(
        [] {}, [&] { Result = ExpressionLowering(Root).evaluateNode(E); });
    return Result;
  }

  void statement(const Stmt *S) override {
    if (!S)
      return;
    size_t Outer = Fn.Temporaries.size();
    runWithSufficientStackSpace([] {}, [&] { Statements.dispatch(S); });
    CleanupLowering(Root).destroyTemporaries(Outer);
    Fn.Temporaries.resize(Outer);
  }

  FunctionBuilder Function;
  Frame Fn;
  Lowering Root;

private:
  StatementLowering Statements;
};

} // namespace

/// To any island but the one that wrote it, a functor is client code.
static void callStandIn(Symbols &Table, Builder &B) {
  SmallVector<Ref, 4> Operands;
  for (const core::Variable *Param :
       llvm::drop_begin(B.F.Params, B.F.self() ? 1 : 0))
    Operands.push_back(Param->Ty.isReference() ? B.read(Param) : nullptr);
  B.call(Table.addStandIn(B.F, core::CallMethodName), Operands);
}

void lowerFunction(const FunctionDecl *Definition, Symbols &Table) {
  Body Code(Table, *Table.declare(Definition), Definition);
  Code.Fn.Definition = Definition;
  VariableLowering(Code.Root).bindParameters(Definition);
  if (const auto *Ctor = dyn_cast<CXXConstructorDecl>(Definition))
    ConstructorLowering(Code.Root).lowerInitializers(Ctor);
  if (Table.isClientCallback(Definition))
    callStandIn(Table, Code.Root.B);
  Code.statement(Definition->getBody());
  Code.Root.B.finish();
}

void lowerDefaultConstructor(const CXXRecordDecl *Class, Symbols &Table) {
  auto IsHelper = [&Table](const FieldDecl *Field) {
    return helperClass(Field, Table.Types) ||
           Table.Destroying.passingOn(Field->getType());
  };
  if ((!Class->hasInClassInitializer() &&
       llvm::none_of(Class->fields(), IsHelper)) ||
      llvm::any_of(Class->ctors(), [](const CXXConstructorDecl *Ctor) {
        return Ctor->isUserProvided() && Ctor->hasBody() &&
               !Ctor->isCopyOrMoveConstructor();
      }))
    return;
  core::Function *F = Table.addMethod(Class, "default constructor");
  F->Purpose = core::Function::Constructor;
  Body Code(Table, *F, Class);
  Builder &B = Code.Root.B;
  ConstructorLowering(Code.Root).initializeMembers(
      Place::at(B.read(F->self()), typeOf(Class)), Class);
  B.finish();
}

void lowerMemberDestructors(const CXXRecordDecl *Class, Symbols &Table) {
  auto Releases = [&Table](const auto &Part) {
    return Table.Destroying.leadsToReleasing(Part.getType());
  };
  if (Class->isUnion() ||
      (llvm::none_of(Class->bases(), Releases) &&
       llvm::none_of(llvm::make_pointee_range(Class->fields()), Releases)))
    return;
  core::Function *F = Table.addMethod(Class, "destructors of members");
  F->Purpose = core::Function::Destructor;
  Body Code(Table, *F, Class);
  Builder &B = Code.Root.B;
  CleanupLowering(Code.Root).releaseParts(
      Place::at(B.read(F->self()), typeOf(Class)));
  B.finish();
}

void lowerGlobal(const VarDecl *Var, Symbols &Table) {
  core::Function *F =
      Table.P.addFunction(nullptr, "", core::Type::get(core::Type::Unit));
  Table.Naming.give(*F, "initializer", {});
  F->At = spanOf(Var);
  const auto *Class = dyn_cast<CXXRecordDecl>(Var->getDeclContext());
  if (Class && !Table.Inside.isIsland(Class))
    Class = nullptr;
  Body Code(Table, *F, Class);
  if (Class) {
    Table.place(*F, Class);
    VariableLowering(Code.Root).initializeStatic(Var);
  } else {
    Code.evaluate(Var->getInit());
  }
  Code.Root.B.finish();
}

} // namespace confine::lower
