//===- Typing.cpp - Well-formed class tables (sections 4 and 9.3) ---------===//

#include "confine/Core/Typing.h"
#include "confine/Core/Notation.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/ADT/Twine.h"

using namespace llvm;

namespace confine::core {

Type deriveType(const Expr &E) {
  switch (E.K) {
  case Expr::Constant:
  case Expr::Cast:
  case Expr::Unknown:
    return E.Ty;
  case Expr::Read:
    return E.Var->Ty;
  case Expr::Select:
    return E.Member->Ty;
  case Expr::Equal:
  case Expr::Is:
  case Expr::Not:
  case Expr::Less:
    return Type::get(Type::Bool);
  case Expr::Add:
  case Expr::Subtract:
  case Expr::Modulo:
    return Type::get(Type::Int);
  case Expr::Index:
  case Expr::Element:
    return E.Left->Ty;
  case Expr::Either:
    if (E.Left->Ty == E.Right->Ty)
      return E.Left->Ty;
    break;
  case Expr::Load:
    if (Type Held = E.Left->Ty; Held.Indirection--)
      return Held;
    break;
  case Expr::VarAddress:
  case Expr::SlotAddress:
    break;
  }
  return Type::get(Type::Any);
}

namespace {

/// Calls \p Visit on each proper superclass of \p C.
void forEachBase(const Class *C, function_ref<void(const Class *)> Visit) {
  for (const Class *Base : C->Bases) {
    Visit(Base);
    forEachBase(Base, Visit);
  }
}

class TypeChecker {
public:
  TypeChecker(const Program &P, Discipline D)
      : P(P), Strict(D == Discipline::Strict) {}

  std::vector<TypeError> run() {
    if (Strict) {
      for (const Class *C : P.classes())
        checkClass(*C);
      checkConstructorDependence();
    }
    for (const Function *Next : P.functions())
      checkFunction(*Next);
    return std::move(Errors);
  }

private:
  void error(const Twine &Message) { Errors.push_back({At, F, Message.str()}); }

  void require(Type From, Type To, const Twine &What) {
    if (!isSubtype(From, To))
      error(What + " has type '" + describe(From) + "', where '" +
            describe(To) + "' is needed");
  }

  void checkClass(const Class &C) {
    StringSet<> Inherited;
    forEachBase(&C, [&](const Class *Base) {
      for (const Field *Member : Base->Fields)
        Inherited.insert(Member->Name);
    });
    for (const Field *Member : C.Fields) {
      At = Member->At;
      if (Inherited.contains(Member->Name))
        error("field '" + Member->display() + "' is also inherited");
    }
  }

  /// Removes the classes whose construction needs none that remain. What is
  /// left over lies on a cycle or leads to one.
  void checkConstructorDependence() {
    DenseMap<const Class *, unsigned> Needs;
    DenseMap<const Class *, SmallVector<const Class *, 2>> NeededBy;
    for (const Class *C : P.classes()) {
      auto Need = [&](const Class *Other) {
        ++Needs[C];
        NeededBy[Other].push_back(C);
      };
      for_each(C->Bases, Need);
      if (C->Con)
        forEachStmt(C->Con->Body, [&](const Stmt &S) {
          if (S.K == Stmt::New && S.Ty.target())
            Need(S.Ty.Of);
        });
    }
    SmallVector<const Class *, 8> Ready{P.object()};
    copy_if(P.classes(), std::back_inserter(Ready),
            [&](const Class *C) { return !Needs.lookup(C); });
    while (!Ready.empty())
      for (const Class *C : NeededBy[Ready.pop_back_val()])
        if (!--Needs[C])
          Ready.push_back(C);
    for (const Class *C : P.classes()) {
      At = C->At;
      if (Needs.lookup(C))
        return error("constructing a '" + C->display() +
                     "' never ends: constructors depend on each other");
    }
  }

  void checkFunction(const Function &Next) {
    F = &Next;
    At = F->At;
    if (Strict)
      checkSignature();
    Variables.clear();
    Variables.insert(F->Result);
    Variables.insert(F->Params.begin(), F->Params.end());
    Variables.insert(F->Locals.begin(), F->Locals.end());
    DenseSet<uint64_t> Labels;
    forEachStmt(F->Body, [&](const Stmt &S) {
      At = S.At;
      if (S.K == Stmt::Label && !Labels.insert(S.Mark).second)
        error("label " + Twine(S.Mark) + " is placed twice");
    });
    forEachStmt(F->Body, [&](const Stmt &S) {
      At = S.At;
      if (S.K == Stmt::Goto && !Labels.contains(S.Mark))
        error("there is no label " + Twine(S.Mark));
      checkCommand(S);
    });
  }

  void checkSignature() {
    const Class *C = F->Parent;
    if (F->self() && (!C || F->self()->Ty.target() != C))
      error("'self' must have the class that declares the method");
    if (F->Module && C && !C->isOwner() && !C->isRep())
      error("only a method of an owner or rep class can have module scope");
    for (const Function *Base : F->Overrides) {
      std::string Other = "'" + describe(*Base) + "', which it overrides";
      if (!C || !Base->Parent || !C->isSubclassOf(Base->Parent) || !F->self() ||
          !Base->self()) {
        error("'" + describe(*F) + "' does not inherit " + Other);
        continue;
      }
      auto SameParameter = [](const Variable *A, const Variable *B) {
        return A->Ty == B->Ty && A->Name == B->Name;
      };
      if (F->Result->Ty != Base->Result->Ty ||
          !std::equal(F->Params.begin() + 1, F->Params.end(),
                      Base->Params.begin() + 1, Base->Params.end(),
                      SameParameter))
        error("'" + describe(*F) +
              "' must have the types and parameter names of " + Other);
      if (F->Module != Base->Module)
        error("'" + describe(*F) + "' must have the scope of " + Other);
    }
  }

  void checkVariable(const Variable *V) {
    if (V && V->K != Variable::Global && !Variables.contains(V))
      error("variable '" + V->display() + "' belongs to another function");
  }

  void checkAccess(const Class *Holder, Access Visibility, StringRef Name) {
    if (!Strict || Visibility == Access::Public || F->Parent == Holder ||
        !Holder || is_contained(F->FriendOf, Holder))
      return;
    if (Visibility == Access::Private)
      error("'" + Name + "' is private to class '" + Holder->display() + "'");
    else if (!F->Parent || !F->Parent->isSubclassOf(Holder))
      error("'" + Name + "' is protected in class '" + Holder->display() + "'");
  }

  void checkField(const Expr &Object, const Field &Member) {
    require(Object.Ty, Type::get(Member.Parent),
            "the holder of field '" + Member.display() + "'");
    checkAccess(Member.Parent, Member.Visibility, Member.display());
  }

  void checkDowncast(Type From, Type To) {
    if (Strict && !isSubtype(To, From) &&
        !(From.K == Type::Null && To.isReference()))
      error("a cast or test must go to a subclass, but '" + describe(To) +
            "' is none of '" + describe(From) + "'");
  }

  void checkExpr(const Expr *E) {
    if (!E)
      return;
    checkExpr(E->Left);
    checkExpr(E->Right);
    checkVariable(E->Var);
    if (Strict && E->K != Expr::Load)
      require(deriveType(*E), E->Ty, "the expression");
    switch (E->K) {
    case Expr::Select:
    case Expr::SlotAddress:
      return checkField(*E->Left, *E->Member);
    case Expr::Is:
      return checkDowncast(E->Left->Ty, Type::get(E->Tested));
    case Expr::Cast:
      return checkDowncast(E->Left->Ty, E->Ty);
    case Expr::Not:
      return require(E->Left->Ty, Type::get(Type::Bool), "the operand");
    case Expr::Add:
    case Expr::Subtract:
    case Expr::Modulo:
    case Expr::Less:
      require(E->Left->Ty, Type::get(Type::Int), "the left operand");
      return require(E->Right->Ty, Type::get(Type::Int), "the right operand");
    default:
      return;
    }
  }

  void checkTarget(const Stmt &S, Type Value) {
    if (!S.Target)
      return;
    require(Value, S.Target->Ty, "the assigned value");
    if (Strict && S.Target->K == Variable::Self)
      error("'self' cannot be assigned");
  }

  void checkCall(const Stmt &S) {
    const Function &Callee = *S.Callee;
    size_t Given = S.Operands.size();
    size_t Needed = Callee.Params.size();
    if (Given < Needed || (Strict && Given > Needed)) {
      size_t Receiver = Callee.self() && Given ? 1 : 0;
      error("'" + describe(Callee) + "' takes " + Twine(Needed - Receiver) +
            " argument(s), but is given " + Twine(Given - Receiver));
    }
    for (auto [Operand, Param] : zip(S.Operands, Callee.Params))
      require(Operand->Ty, Param->Ty,
              "the argument for '" + Param->display() + "'");
    checkTarget(S, Callee.Result->Ty);
    checkAccess(Callee.Parent, Callee.Visibility, Callee.display());
    if (Strict && F->Parent && F->Parent->Con == F)
      error("a constructor cannot call a method");
  }

  void checkCommand(const Stmt &S) {
    for (const Expr *E : S.Operands)
      checkExpr(E);
    checkVariable(S.Target);
    switch (S.K) {
    case Stmt::Assign:
      return checkTarget(S, S.Operands[0]->Ty);
    case Stmt::Update:
      checkField(*S.Operands[0], *S.Member);
      return require(S.Operands[1]->Ty, S.Member->Ty, "the assigned value");
    case Stmt::New:
      if (Strict && (S.Ty.K < Type::Any || S.Ty.Of == P.object()))
        error("'new' needs a declared class, not '" + describe(S.Ty) + "'");
      return checkTarget(S, S.Ty);
    case Stmt::Call:
      return checkCall(S);
    case Stmt::If:
    case Stmt::While:
      return require(S.Operands[0]->Ty, Type::get(Type::Bool), "the condition");
    default:
      return;
    }
  }

  const Program &P;
  bool Strict;
  const Function *F = nullptr;
  Span At;
  DenseSet<const Variable *> Variables;
  std::vector<TypeError> Errors;
};

} // namespace

std::vector<TypeError> checkTypes(const Program &P, Discipline D) {
  return TypeChecker(P, D).run();
}

} // namespace confine::core
