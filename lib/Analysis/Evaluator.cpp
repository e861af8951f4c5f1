//===- Evaluator.cpp - Expressions, stores and calls of unseen code -------===//

#include "Evaluator.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Values Evaluator::evaluate(const Expr *E) {
  if (E->Ty.K == Type::Bool || E->Ty.K == Type::Unit)
    return {};
  Values Set = evaluateAll(E);
  narrow(Set, E->Ty);
  return Set;
}

Values Evaluator::evaluateAll(const Expr *E) {
  switch (E->K) {
  case Expr::Read:
    return load({{slot(E->Var)}}, E->Ty);
  case Expr::VarAddress:
    slot(E->Var)->Addressed = true;
    return {{slot(E->Var)}};
  case Expr::SlotAddress:
  case Expr::Select: {
    Values Parts = members(E->Left, E->Member);
    if (E->K == Expr::SlotAddress || E->Member->Embedded)
      return Parts;
    return load(Parts, E->Member->Ty);
  }
  case Expr::Load:
    return load(evaluate(E->Left), E->Ty);
  case Expr::Cast:
    return evaluate(E->Left);
  case Expr::Index:
  case Expr::Element: {
    Values Set = evaluate(E->Left);
    for (Value &V : Set)
      if (E->K == Expr::Element)
        V.Flags |= Value::Element;
      else
        V.To->index(E->Ty);
    return Set;
  }
  case Expr::Add:
  case Expr::Subtract:
  case Expr::Either: {
    Values Set = evaluate(E->Left);
    append_range(Set, evaluate(E->Right));
    normalize(Set);
    return Set;
  }
  default:
    return {};
  }
}

SmallVector<Values, 4> Evaluator::arguments(const Stmt &Call) {
  SmallVector<Values, 4> Arguments;
  for (const Expr *E : Call.Operands)
    Arguments.push_back(evaluate(E));
  return Arguments;
}

Values Evaluator::put(Values Set, Type Ty, Note::Kind How, const Stmt &S,
                      const Declaration *Place) {
  const Function *In = running().F;
  for (Value &V : Set)
    V = V.putAs(Ty, trace({How, false, false, &S, In, Place, V.Trace}, V.To));
  return Set;
}

void Evaluator::assign(const Stmt &S, Values Set) {
  const Variable *Var = S.Target;
  if (!Var || Var->Ty.K == Type::Bool || Var->Ty.K == Type::Unit)
    return;
  if (Var->K != Variable::Temporary) {
    Note::Kind How = Var->K == Variable::Result   ? Note::Returned
                     : Var->K == Variable::Global ? Note::Stored
                                                  : Note::Assigned;
    Set = put(std::move(Set), Var->Ty, How, S, Var);
  }
  store({{slot(Var)}}, std::move(Set));
}

void Evaluator::update(const Stmt &S) {
  Values Slots =
      S.Member ? members(S.Operands[0], S.Member) : evaluate(S.Operands[0]);
  Type Ty = S.Member ? S.Member->Ty : S.Operands[1]->Ty;
  Values Set = put(evaluate(S.Operands[1]), Ty, Note::Stored, S, S.Member);
  if (Ty.isReference() || !Set.empty())
    store(Slots, std::move(Set));
}

void Evaluator::escape(Escape Way, const Stmt &S, const Values &Set, Type Ty) {
  for (const Value &V : put(Set, Ty, Note::Escapes, S, Way.Callee)) {
    Way.What = V;
    Mem.escape(Way);
  }
}

static Node modelOf(const Stmt &S, Node::Kind K, Type Ty) {
  Node Model;
  Model.K = K;
  Model.Ty = Ty;
  Model.Site = &S;
  Model.Exact = S.K == Stmt::New && Ty.target();
  return Model;
}

Value Evaluator::allocate(const Stmt &S) {
  return {make(modelOf(S, Node::Fresh, S.Ty), nullptr)};
}

Evaluator::Targets Evaluator::targets(const Stmt &S,
                                      const Node *Receiver) const {
  const Class *Named = S.Callee->Parent;
  const Class *C = Receiver->Ty.target();
  Targets Found;
  if (Receiver->Exact && C->isSubclassOf(Named)) {
    Found.Bodies.push_back(C->dispatch(S.Callee));
  } else {
    const Class *Static = S.Operands[0]->Ty.target();
    if (!C || (Static && Static->isSubclassOf(C)))
      C = Static;
    Found.Bodies = Program.candidates(running(), S, C);
    bool IsIslandsOwn = Named->Hidden && !S.Callee->FriendOf.empty();
    Found.IsOpen =
        !IsIslandsOwn && !Named->isRep() && !(C && C->isRep()) &&
        (!Named->isOwner() || Program.Who.isCallableByClients(*S.Callee));
  }
  erase_if(Found.Bodies, [](const Function *Body) {
    return !Body || Body->Def == Function::Abstract;
  });
  return Found;
}

void Evaluator::runClientCode() {
  Mem.runClientCode();
  Mem.forgetInputs();
}

Values Evaluator::invokeUnseen(const Stmt &S, const Function &Callee,
                               ArrayRef<Values> Arguments, Node *Receiver) {
  bool ToClient = Receiver || Callee.Def == Function::Client;
  if (!ToClient && Callee.Def != Function::External &&
      Callee.Def != Function::Keeper)
    return {};
  Escape::Kind K = ToClient                         ? Escape::ToClient
                   : Callee.Def == Function::Keeper ? Escape::ToKeeper
                                                    : Escape::ToUnknown;
  for (size_t I = Receiver ? 1 : 0; I < Arguments.size(); ++I) {
    const Variable *Param =
        I < Callee.Params.size() ? Callee.Params[I] : nullptr;
    if (Param && (Param->NoEscape || (ToClient && Param->K == Variable::Self)))
      continue;
    escape({K, {}, &Callee, Receiver}, S, Arguments[I],
           Param ? Param->Ty : S.Operands[I]->Ty);
  }
  if (ToClient)
    runClientCode();
  if (!Callee.Result->Ty.isReference())
    return {};
  Node *Result = make(
      modelOf(S, ToClient ? Node::Outside : Node::Fresh, Callee.Result->Ty),
      Receiver ? Receiver : static_cast<const void *>(&Callee));
  if (Receiver && Receiver->Id < Result->Id)
    Result->Receiver = Receiver;
  return {{Result}};
}

} // namespace confine::analysis
