//===- Commands.cpp - The transfer function of each command ---------------===//

#include "PointsTo/Commands.h"
#include "PointsTo/Application.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static bool canRefer(Type Ty) {
  return Ty.K != Type::Bool && Ty.K != Type::Unit;
}

void Commands::enter() {
  for (const Variable *Var : R.Addressed)
    Mem.Objects.variable(Var)->Addressed = true;
  for (const Variable *Param : R.F->Params)
    if (Param->Ty.isReference())
      Mem.store({{Mem.Objects.variable(Param)}},
                {{Mem.Objects.parameter(Param)}});
}

References Commands::evaluate(const Expr *E) {
  if (!canRefer(E->Ty))
    return {};
  switch (E->K) {
  case Expr::Read:
    return Mem.load({{Mem.Objects.variable(E->Var)}}, E->Ty);
  case Expr::VarAddress:
    return {{Mem.Objects.variable(E->Var)}};
  case Expr::SlotAddress:
  case Expr::Select: {
    References Parts = Mem.members(evaluate(E->Left), E->Member);
    if (E->K == Expr::SlotAddress || E->Member->Embedded)
      return Parts;
    return Mem.load(Parts, E->Member->Ty);
  }
  case Expr::Load:
    return Mem.load(evaluate(E->Left), E->Ty);
  case Expr::Cast:
    return evaluate(E->Left);
  case Expr::Index:
  case Expr::Element: {
    References Set = evaluate(E->Left);
    for (Reference &Each : Set)
      if (E->K == Expr::Element) {
        Each.Flags |= Reference::Element;
      } else {
        Mem.Objects.index(Each.To, E->Ty);
        Each.Flags |= Reference::Item;
      }
    return Set;
  }
  case Expr::Add:
  case Expr::Subtract:
  case Expr::Either: {
    References Set = evaluate(E->Left);
    join(Set, evaluate(E->Right));
    return Set;
  }
  // These yield a number or a truth value.
  case Expr::Constant:
  case Expr::Equal:
  case Expr::Is:
  case Expr::Not:
  case Expr::Modulo:
  case Expr::Less:
  case Expr::Unknown:
    return {};
  }
  llvm_unreachable("unknown expression");
}

References Commands::put(References Set, Type Ty, Note::Kind How, const Stmt &S,
                         const Declaration *Place) {
  for (Reference &Each : Set)
    Each = Each.putAs(Ty, Log.step({How, false, 0, &S, R.F, Place, Each.Trace,
                                    nullptr, Guess}));
  return Set;
}

void Commands::assign(const Stmt &S, References Set) {
  const Variable *Var = S.Target;
  if (!Var || !canRefer(Var->Ty))
    return;
  AbstractObject *Slot = Mem.Objects.variable(Var);
  if (Var->K != Variable::Temporary || Slot->Addressed || Guess) {
    Note::Kind How = Var->K == Variable::Result   ? Note::Returned
                     : Var->K == Variable::Global ? Note::Stored
                                                  : Note::Assigned;
    Set = put(std::move(Set), Var->Ty, How, S, Var);
  }
  Mem.store({{Slot}}, std::move(Set));
}

void Commands::markMoved(const Stmt &Load, const References &Slots) {
  Reference Held{Mem.Objects.variable(Load.Target)};
  References Moved = Mem.load(Held, Load.Target->Ty);
  bool IsOwned = Load.Operands[0]->Ty.Owned;
  for (Reference &Each : Moved) {
    auto HeldIt = [&](const Reference &Address) {
      const AbstractObject *Slot = Address.To->Storage;
      if (!Slot->isShared())
        return false;
      return IsOwned ? !Each.To->isInput() || Slot->isInput()
                     : Slot->isInput() && Each.To == Slot->Initial;
    };
    if (!Each.isTaken() && any_of(Slots, HeldIt))
      Each.Source = Hold::Taken;
  }
  Mem.store(Held, std::move(Moved));
}

void Commands::update(const Stmt &S, const Stmt *Before) {
  References Slots = evaluate(S.Operands[0]);
  if (S.Member)
    Slots = Mem.members(Slots, S.Member);
  Type Ty = S.Member ? S.Member->Ty : S.Operands[1]->Ty;
  References Set = put(evaluate(S.Operands[1]), Ty, Note::Stored, S, S.Member);
  if (!Ty.isReference() && Set.empty())
    return;
  Log.inheritGuess(Slots, Set);
  Mem.store(Slots, std::move(Set));
  // Even of many slots, the one that is emptied is then the one that was read.
  if (Before && isMove(*Before, S))
    markMoved(*Before, Slots);
}

void Commands::escape(Escape Way, const Stmt &S, const References &Set,
                      Type Ty) {
  for (const Reference &Each : put(Set, Ty, Note::Escapes, S, Way.Callee)) {
    Way.What = Each;
    Log.escape(Way);
  }
}

void Commands::escapeOperands(const Stmt &S, Escape::Kind K) {
  for (const Expr *E : S.Operands)
    escape({K,
            {},
            nullptr,
            nullptr,
            K == Escape::Thrown ? E->Ty.target() : nullptr},
           S, evaluate(E), E->Ty);
}

Reference Commands::make(const Stmt &S, AbstractObject::Kind K, Type Ty,
                         const void *Detail) {
  AbstractObject Model;
  Model.K = K;
  Model.Ty = Ty;
  Model.Site = &S;
  Model.Exact = K == AbstractObject::Fresh && Ty.target();
  return {Mem.Objects.made(&S, Detail, Model)};
}

References Commands::unknown(const Stmt &S) {
  escapeOperands(S, Escape::ToUnknown);
  if (!S.Target)
    return {};
  return {make(S, AbstractObject::Unknown, S.Target->Ty)};
}

References Commands::foreignException(const Stmt &S) {
  if (!S.Target || !S.Target->Ty.isReference())
    return {};
  return {make(S, AbstractObject::Outside, S.Target->Ty)};
}

void Commands::construct(const Stmt &S, const Class *C,
                         const References &Self) {
  for (const Class *Base : C->Bases)
    construct(S, Base, Self);
  if (C->Con && Mem.Now.Reachable)
    invoke(S, *C->Con, Self);
}

References Commands::create(const Stmt &S) {
  References Object{make(S, AbstractObject::Fresh, S.Ty)};
  if (S.Ty.target())
    construct(S, S.Ty.Of, Object);
  return Object;
}

References Commands::invokeUnseen(const Stmt &S, const Function &Callee,
                                  ArrayRef<References> Arguments,
                                  Escape::Kind K, AbstractObject *Receiver) {
  bool ToClient = K == Escape::ToClient;
  for (size_t I = 0; I < Arguments.size(); ++I) {
    const Variable *Param =
        I < Callee.Params.size() ? Callee.Params[I] : nullptr;
    if (Param && (Param->NoEscape || (ToClient && Param->K == Variable::Self)))
      continue;
    escape({K, {}, &Callee, Receiver}, S, Arguments[I],
           Param ? Param->Ty : S.Operands[I]->Ty);
  }
  if (ToClient)
    Log.runClientCode();
  if (!Callee.Result->Ty.isReference())
    return {};
  Reference Result =
      make(S, ToClient ? AbstractObject::Outside : AbstractObject::Unknown,
           Callee.Result->Ty,
           Receiver ? Receiver : static_cast<const void *>(&Callee));
  if (Receiver && Receiver->Id < Result.To->Id)
    Result.To->Receiver = Receiver;
  return {Result};
}

References Commands::invoke(const Stmt &S, const Function &Callee,
                            ArrayRef<References> Arguments) {
  switch (Callee.Def) {
  case Function::Abstract:
    // It is trivial, or nothing can make it run.
    return {};
  case Function::Client:
    return invokeUnseen(S, Callee, Arguments, Escape::ToClient);
  case Function::Keeper:
    return invokeUnseen(S, Callee, Arguments, Escape::ToKeeper);
  case Function::External:
    return invokeUnseen(S, Callee, Arguments, Escape::ToBodiless);
  case Function::Defined:
    break;
  }
  const Routine *Target = Calls.find(&Callee);
  if (!Target || Target->Shows.IsUnknown)
    return invokeUnseen(S, Callee, Arguments, Escape::ToUnknown);
  const Summary &Shows = Target->Shows;
  References Result =
      apply(Shows,
            {*R.F, S, Callee, Arguments, Target->IsInterface, When, IsOpenCall},
            Mem, Log);
  if (Shows.IsPartial) {
    Mem.disturbSlots();
    append_range(Result, invokeUnseen(S, Callee, Arguments, Escape::ToUnknown));
  }
  if (Shows.Throws)
    OnThrow();
  if (!Shows.Returns)
    Mem.Now = State();
  return Result;
}

References Commands::dispatch(const Stmt &S,
                              MutableArrayRef<References> Arguments) {
  State Before = Mem.Now;
  State After;
  References Result;
  auto Branch = [&](function_ref<References()> Run) {
    Mem.Now = Before;
    append_range(Result, Run());
    After.join(Mem.Now, Meeting::Branch, Mem.Arena);
  };

  SmallMapVector<const Function *, References, 4> Receivers;
  for (const Reference &Receiver : Arguments[0]) {
    CallGraph::Targets Found = Calls.targets(R, S, *Receiver.To);
    for (const Function *Body : Found.Bodies)
      Receivers[Body].push_back(Receiver);
    if (Found.IsOpen)
      Branch([&] {
        return invokeUnseen(S, *S.Callee, Arguments, Escape::ToClient,
                            Receiver.To);
      });
  }
  bool Runs = After.Reachable || !Receivers.empty();
  SaveAndRestore<bool> Open(IsOpenCall, After.Reachable);
  for (auto &Target : Receivers) {
    const Function &Body = *Target.first;
    Arguments[0] = Target.second;
    Branch([&] {
      return Calls.mayRun(R, Body)
                 ? invoke(S, Body, Arguments)
                 : invokeUnseen(S, Body, Arguments, Escape::ToUnknown);
    });
  }
  Mem.Now = Runs ? After : Before;
  return Result;
}

References Commands::call(const Stmt &S) {
  SmallVector<References, 4> Arguments;
  for (const Expr *E : S.Operands)
    Arguments.push_back(evaluate(E));
  return S.How == Dispatch::Dynamic && S.Callee->self()
             ? dispatch(S, Arguments)
             : invoke(S, *S.Callee, Arguments);
}

void Commands::effect(const Stmt &S) {
  const Expr *E = S.Operands[0];
  if (S.Does == Action::Join || S.Does == Action::Detach ||
      (S.Does == Action::Read && Mem.Now.Locks.empty()))
    return;
  if (S.Does == Action::Unlock && E->K == Expr::Constant &&
      !Mem.Now.Locks.empty())
    return Log.unlock(Mem.Now.Locks.back());
  References Objects = put(evaluate(E), E->Ty, Note::Passed, S, nullptr);
  for (const Reference &Each : Objects)
    if (S.Does == Action::Unlock)
      Log.unlock(Each.To);
    else if (S.Does != Action::Lock)
      Log.effect({S.Does, Each, When, {}, deciderOf(When, Each.To)});
    else if (Objects.size() == 1)
      Log.lock(Each.To);
}

const Cell *Commands::identify(const Expr *Condition, bool Outcome) {
  if (Condition->K == Expr::Not)
    return identify(Condition->Left, !Outcome);
  // The callers of other functions know what they pass.
  if (Condition->K != Expr::Equal || !Outcome || !R.IsInterface ||
      !Mem.Now.Reachable)
    return nullptr;
  for (auto [Named, Other] : {std::pair{Condition->Left, Condition->Right},
                              std::pair{Condition->Right, Condition->Left}}) {
    if (Named->K == Expr::Cast)
      Named = Named->Left;
    if (Named->K != Expr::Read || Named->Var->K != Variable::Parameter ||
        Named->Ty.Owned)
      continue;
    AbstractObject *Slot = Mem.Objects.variable(Named->Var);
    const Cell *Passed = Mem.Now.find(Slot);
    if (Slot->Addressed || !Passed || Passed->Content.size() != 1 ||
        Passed->Content[0].To->Var != Named->Var)
      continue;
    References Same = evaluate(Other);
    if (!Same.empty() && all_of(Same, [](const Reference &Each) {
          return Each.To->Owner && Each.To->Root->Var &&
                 Each.To->Root->Var->K == Variable::Self;
        })) {
      Mem.store({{Slot}}, std::move(Same));
      return Passed;
    }
  }
  return nullptr;
}

Guard Commands::guardOf(const Expr *Condition) {
  if (Condition->K == Expr::Not) {
    Guard Opposite = guardOf(Condition->Left);
    Opposite.IsEqual = !Opposite.IsEqual;
    return Opposite;
  }
  // A flag is true where it is not zero.
  Guard Found{nullptr, 0, false};
  const Expr *Tested = Condition;
  if (Condition->K == Expr::Equal && Condition->Right->K == Expr::Constant) {
    Tested = Condition->Left;
    Found = {nullptr, Condition->Right->Number, true};
  }
  if (Condition->K == Expr::Equal && Condition->Right->K == Expr::Unknown) {
    Tested = Condition->Left;
    Found = {nullptr, 0, true, false};
  }
  if (Tested->Ty.isReference())
    return {};
  if (Tested->K == Expr::Cast)
    Tested = Tested->Left;
  if (Tested->K == Expr::Read && Tested->Var->K == Variable::Parameter)
    Found.Tested = Mem.Objects.parameter(Tested->Var);
  if (Tested->K == Expr::Select || Tested->K == Expr::Load) {
    References Slots = evaluate(Tested->Left);
    if (Tested->Member)
      Slots = Mem.members(Slots, Tested->Member);
    Found.Tested = Slots.empty() ? nullptr : Slots[0].To;
    Found.IsExact &= Slots.size() == 1;
  }
  return Found;
}

} // namespace confine::analysis
