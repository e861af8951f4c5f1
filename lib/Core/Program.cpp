//===- Program.cpp - The class table and subtyping ------------------------===//

#include "confine/Core/Program.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {

bool isSubtype(Type From, Type To) {
  if (From.K == Type::Any || To.K == Type::Any || From.Indirection ||
      To.Indirection)
    return true;
  if (From.K == Type::Null)
    return To.isReference();
  if (From.K != To.K)
    return false;
  return From.K != Type::Object || From.Of->isSubclassOf(To.Of);
}

bool Stmt::catchesAll() const { return !Target || Target->Ty.K == Type::Any; }

static bool isSame(const Expr *A, const Expr *B) {
  return A == B || (A && B && A->K == B->K && A->Var == B->Var &&
                    A->Member == B->Member && isSame(A->Left, B->Left) &&
                    isSame(A->Right, B->Right));
}

bool isMove(const Stmt &Load, const Stmt &Next) {
  if (Load.K != Stmt::Assign ||
      (Next.K != Stmt::Update && Next.K != Stmt::Store) ||
      Next.Operands[1]->K != Expr::Constant)
    return false;
  const Expr *Read = Load.Operands[0];
  while (Read->K == Expr::Cast || Read->K == Expr::Element)
    Read = Read->Left;
  return Read->K == (Next.Member ? Expr::Select : Expr::Load) &&
         Read->Member == Next.Member && isSame(Read->Left, Next.Operands[0]);
}

void forEachStmt(Block Body, function_ref<void(const Stmt &)> Visit) {
  for (const Stmt *S : Body) {
    Visit(*S);
    forEachStmt(S->Body, Visit);
    forEachStmt(S->Else, Visit);
  }
}

bool Function::overrides(const Function *Base) const {
  return this == Base || any_of(Overrides, [Base](const Function *F) {
           return F->overrides(Base);
         });
}

bool Class::isSubclassOf(const Class *Base) const {
  if (this == Base)
    return true;
  for (const Class *C : Bases)
    if (C->isSubclassOf(Base))
      return true;
  return false;
}

bool Class::inherits(bool Class::*Mark) const {
  if (this->*Mark)
    return true;
  for (const Class *C : Bases)
    if (C->inherits(Mark))
      return true;
  return false;
}

const Function *Class::dispatch(const Function *Method) const {
  for (const Function *Own : Methods)
    if (Own->overrides(Method))
      return Own;
  const Function *Best = nullptr;
  for (const Class *Base : Bases)
    if (const Function *Found = Base->dispatch(Method))
      if (!Best || Found->overrides(Best))
        Best = Found;
  return Best;
}

Program::Program() : Root(new (ClassArena.Allocate()) Class) {
  Root->Name = "Object";
}

Class *Program::addClass(StringRef Name) {
  auto *C = new (ClassArena.Allocate()) Class;
  C->Name = save(Name);
  Classes.push_back(C);
  return C;
}

Field *Program::addField(Class *Parent, StringRef Name, Type Ty) {
  auto *F = new (Arena) Field;
  F->Name = save(Name);
  F->Parent = Parent;
  F->Ty = Ty;
  Parent->Fields.push_back(F);
  return F;
}

Function *Program::addFunction(Class *Parent, StringRef Name, Type ResultTy) {
  auto *F = new (FunctionArena.Allocate()) Function;
  F->Name = save(Name);
  F->Parent = Parent;
  addVariable(F, Variable::Result, "result", ResultTy);
  if (Parent)
    Parent->Methods.push_back(F);
  Functions.push_back(F);
  return F;
}

Function *Program::addCon(Class *Parent) {
  Function *F = addFunction(nullptr, "con", Type::get(Type::Unit));
  F->Parent = Parent;
  F->Purpose = Function::Constructor;
  addVariable(F, Variable::Self, "self", Type::get(Parent));
  Parent->Con = F;
  return F;
}

Variable *Program::addVariable(Function *F, Variable::Kind K, StringRef Name,
                               Type Ty) {
  auto *V = new (Arena) Variable;
  V->Name = save(Name);
  V->K = K;
  V->Ty = Ty;
  switch (K) {
  case Variable::Self:
  case Variable::Parameter:
    F->Params.push_back(V);
    break;
  case Variable::Result:
    F->Result = V;
    break;
  case Variable::Local:
  case Variable::Temporary:
    F->Locals.push_back(V);
    break;
  case Variable::Global:
    Globals.push_back(V);
    break;
  }
  return V;
}

} // namespace confine::core
