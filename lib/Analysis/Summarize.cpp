//===- Summarize.cpp - Running one function over the abstract heap --------===//

#include "Flow.h"
#include "Instantiation.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

class Summarizer {
public:
  Summarizer(const Flow &Program, const Flow::Routine &R, Graph &Nodes,
             BumpPtrAllocator &Lasting)
      : Program(Program), R(R), F(*R.F), Nodes(Nodes),
        Mem(Nodes, Lasting, Program.WorkLimit) {}

  Summary run() {
    for (const Variable *Param : F.Params)
      if (Param->Ty.isReference())
        Mem.store(slot(Param), {{Nodes.parameter(Param)}});
    State Entry = Mem.Now;
    do {
      JumpedBack = false;
      Passed.clear();
      Mem.Now = Entry;
      execute(F.Body);
      leave();
    } while (JumpedBack && !Mem.isExhausted());

    if (!Mem.isExhausted())
      return Mem.finish(Program.Who.isInterface(F));
    Summary GivenUp;
    GivenUp.TooComplex = GivenUp.Visible.Returns = true;
    return GivenUp;
  }

private:
  Value slot(const Variable *Var) { return {Nodes.variable(Var)}; }
  void leave() { Mem.exit(Nodes.variable(F.Result)); }

  Values evaluate(const Expr *E) {
    if (E->Ty.K == Type::Bool || E->Ty.K == Type::Unit)
      return {};
    switch (E->K) {
    case Expr::Read:
      return Mem.load(slot(E->Var), E->Ty);
    case Expr::VarAddress:
      Nodes.variable(E->Var)->Addressed = true;
      return {slot(E->Var)};
    case Expr::SlotAddress:
    case Expr::Select: {
      Values Parts = Mem.members(evaluate(E->Left), E->Member);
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

  /// \p Set, after \p S has put it into \p Place, whose type is \p Ty.
  Values put(Values Set, Type Ty, Note::Kind How, const Stmt &S,
             const Declaration *Place) {
    for (Value &V : Set)
      V = V.putAs(Ty, Mem.step({How, false, false, &S, &F, Place, V.Trace}));
    return Set;
  }

  void assign(const Stmt &S, Values Set) {
    const Variable *Var = S.Target;
    if (!Var || Var->Ty.K == Type::Bool || Var->Ty.K == Type::Unit)
      return;
    if (Var->K != Variable::Temporary) {
      Note::Kind How = Var->K == Variable::Result   ? Note::Returned
                       : Var->K == Variable::Global ? Note::Stored
                                                    : Note::Assigned;
      Set = put(std::move(Set), Var->Ty, How, S, Var);
    }
    Mem.store(slot(Var), std::move(Set));
  }

  void store(const Stmt &S, const Values &Slots, Type Ty) {
    Values Set = put(evaluate(S.Operands[1]), Ty, Note::Stored, S, S.Member);
    if (Ty.isReference() || !Set.empty())
      Mem.store(Slots, std::move(Set));
  }

  void escape(Escape Way, const Stmt &S, const Values &Set, Type Ty) {
    for (const Value &V : put(Set, Ty, Note::Escapes, S, Way.Callee)) {
      Way.What = V;
      Mem.escape(Way);
    }
  }

  void execute(Block Body) {
    for (const Stmt *S : Body) {
      Mem.spend(1);
      if (Mem.isExhausted())
        return;
      // A jump can lead into a block that is not reached from above.
      if (Mem.Now.isReachable() || S->K == Stmt::Label || !S->Body.empty() ||
          !S->Else.empty())
        execute(*S);
    }
  }

  void execute(const Stmt &S) {
    switch (S.K) {
    case Stmt::Assign:
      return assign(S, evaluate(S.Operands[0]));
    case Stmt::Update:
      return store(S, Mem.members(evaluate(S.Operands[0]), S.Member),
                   S.Member->Ty);
    case Stmt::Store:
      return store(S, evaluate(S.Operands[0]), S.Operands[1]->Ty);
    case Stmt::New:
      return allocate(S);
    case Stmt::Call:
      return call(S);
    case Stmt::If: {
      State Other = Mem.Now;
      execute(S.Body);
      std::swap(Other, Mem.Now);
      execute(S.Else);
      Mem.join(Mem.Now, Other);
      return;
    }
    case Stmt::While:
      return loop(S);
    case Stmt::Label:
      Passed.insert(S.Mark);
      Mem.join(Labels[S.Mark], Mem.Now);
      Mem.Now = Labels[S.Mark];
      return;
    case Stmt::Goto:
      JumpedBack |= Mem.join(Labels[S.Mark], Mem.Now) && Passed.count(S.Mark);
      Mem.Now = State();
      return;
    case Stmt::Abort:
      Mem.Now = State();
      return;
    case Stmt::Return:
      return leave();
    case Stmt::Throw:
      escape({Escape::Thrown, {}, nullptr, nullptr, S.Operands[0]->Ty.target()},
             S, evaluate(S.Operands[0]), S.Operands[0]->Ty);
      mayThrow();
      return leave();
    case Stmt::Try:
      return attempt(S);
    case Stmt::Untranslated:
      for (const Expr *E : S.Operands)
        escape({Escape::ToUntranslated, {}}, S, evaluate(E), E->Ty);
      return;
    }
  }

  void loop(const Stmt &S) {
    // Starting from the last visit's state keeps nested loops polynomial.
    State Head = Loops.lookup(&S);
    Mem.join(Head, Mem.Now);
    do {
      forEachStmt(S.Body, [this](const Stmt &Inner) {
        if (Inner.K == Stmt::Label)
          Passed.erase(Inner.Mark);
      });
      Mem.Now = Head;
      execute(S.Body);
    } while (Mem.join(Head, Mem.Now) && !Mem.isExhausted());
    Loops[&S] = Head;
    const Expr *Condition = S.Operands[0];
    bool Forever = Condition->K == Expr::Constant && Condition->Number;
    Mem.Now = Forever ? State() : Head;
  }

  void mayThrow() {
    if (Handler)
      Mem.join(*Handler, Mem.Now);
  }

  void attempt(const Stmt &S) {
    State AtThrow = Mem.Now;
    State *Outer = std::exchange(Handler, &AtThrow);
    std::vector<Escape> Uncaught = std::exchange(Mem.Exceptions, {});
    execute(S.Body);
    Handler = Outer;

    Values Caught;
    const Class *Wanted = S.Target->Ty.target();
    for (const Escape &E : Mem.Exceptions) {
      Caught.push_back(E.What);
      if (S.Target->Ty.K != Type::Any &&
          !(Wanted && E.Exception && E.Exception->isSubclassOf(Wanted)))
        Uncaught.push_back(E);
    }
    Mem.Exceptions = std::move(Uncaught);
    std::swap(AtThrow, Mem.Now);
    mayThrow();
    if (Mem.Now.isReachable())
      assign(S, std::move(Caught));
    execute(S.Else);
    Mem.join(Mem.Now, AtThrow);
  }

  Value make(const Stmt &S, Node::Kind K, Type Ty, const void *Detail) {
    Node Model;
    Model.K = K;
    Model.Ty = Ty;
    Model.Site = &S;
    Model.Exact = S.K == Stmt::New && Ty.target();
    return {Nodes.made(&S, Detail, Model)};
  }

  void construct(const Stmt &S, const Class *C, const Values &Self) {
    for (const Class *Base : C->Bases)
      construct(S, Base, Self);
    if (C->Con && Mem.Now.isReachable())
      invoke(S, *C->Con, Self);
  }

  void allocate(const Stmt &S) {
    Values Object{make(S, Node::Fresh, S.Ty, nullptr)};
    if (S.Ty.target())
      construct(S, S.Ty.Of, Object);
    if (Mem.Now.isReachable())
      assign(S, std::move(Object));
  }

  /// Calls \p Callee, whose code cannot be seen.
  Values invokeUnseen(const Stmt &S, Escape Way, ArrayRef<Values> Arguments) {
    const Function &Callee = *Way.Callee;
    for (size_t I = Way.Receiver ? 1 : 0; I < Arguments.size(); ++I) {
      const Variable *Param =
          I < Callee.Params.size() ? Callee.Params[I] : nullptr;
      bool IsOwnObject = Param && Param->K == Variable::Self;
      if ((Param && Param->NoEscape) ||
          (IsOwnObject && Way.K == Escape::ToClient))
        continue;
      escape(Way, S, Arguments[I], Param ? Param->Ty : S.Operands[I]->Ty);
    }
    if (Way.K == Escape::ToClient) {
      Mem.runClientCode();
      Mem.forgetInputs();
    }
    if (!Callee.Result->Ty.isReference())
      return {};
    bool FromClient = Way.K == Escape::ToClient;
    Value Result =
        make(S, FromClient ? Node::Outside : Node::Fresh, Callee.Result->Ty,
             Way.Receiver ? Way.Receiver : static_cast<const void *>(&Callee));
    if (Way.Receiver && Way.Receiver->Id < Result.To->Id)
      Result.To->Receiver = Way.Receiver;
    return {Result};
  }

  Values invoke(const Stmt &S, const Function &Callee,
                ArrayRef<Values> Arguments) {
    switch (Callee.Def) {
    case Function::Defined:
      if (const Flow::Routine *Target = Program.find(&Callee))
        return instantiate(Target->Does.Visible,
                           {F, S, Callee, Arguments, Target->Cycle == R.Cycle},
                           Mem);
      return {};
    case Function::External:
      return invokeUnseen(S, {Escape::ToUnknown, {}, &Callee}, Arguments);
    case Function::Client:
      return invokeUnseen(S, {Escape::ToClient, {}, &Callee}, Arguments);
    case Function::Keeper:
      return invokeUnseen(S, {Escape::ToKeeper, {}, &Callee}, Arguments);
    case Function::Abstract:
      return {};
    }
    return {};
  }

  /// Whether a client can have overridden the method that \p S calls on an
  /// object of static class \p Receiver.
  bool isOpen(const Stmt &S, const Class *Receiver) const {
    const Class *Named = S.Callee->Parent;
    if (Named->isRep() || (Receiver && Receiver->isRep()))
      return false;
    return !Named->isOwner() || Program.Who.isCallableByClients(*S.Callee);
  }

  Values dispatch(const Stmt &S, MutableArrayRef<Values> Arguments) {
    State Before = Mem.Now;
    State After;
    Values Result;
    auto Branch = [&](function_ref<Values()> Run) {
      Mem.Now = Before;
      append_range(Result, Run());
      Mem.join(After, Mem.Now);
    };

    SmallVector<std::pair<const Function *, Values>, 4> Targets;
    auto AddTarget = [&Targets](const Function *Body, const Value &Receiver) {
      auto *It = find_if(Targets, [Body](auto &T) { return T.first == Body; });
      if (It == Targets.end())
        Targets.push_back({Body, {Receiver}});
      else
        It->second.push_back(Receiver);
    };
    for (const Value &Receiver : Arguments[0]) {
      const Class *C = Receiver.To->Ty.target();
      if (Receiver.To->Exact && C->isSubclassOf(S.Callee->Parent)) {
        AddTarget(C->dispatch(S.Callee), Receiver);
        continue;
      }
      const Class *Static = S.Operands[0]->Ty.target();
      if (!C || (Static && Static->isSubclassOf(C)))
        C = Static;
      for (const Function *Body : Program.candidates(R, S, C))
        AddTarget(Body, Receiver);
      if (isOpen(S, C))
        Branch([&] {
          return invokeUnseen(S, {Escape::ToClient, {}, S.Callee, Receiver.To},
                              Arguments);
        });
    }
    for (auto &Target : Targets) {
      if (!Target.first || Target.first->Def == Function::Abstract)
        continue;
      Arguments[0] = Target.second;
      Branch([&] { return invoke(S, *Target.first, Arguments); });
    }
    Mem.Now = After.isReachable() ? After : Before;
    return Result;
  }

  void call(const Stmt &S) {
    SmallVector<Values, 4> Arguments;
    for (const Expr *E : S.Operands)
      Arguments.push_back(evaluate(E));
    Values Result = S.How == Dispatch::Dynamic && S.Callee->self()
                        ? dispatch(S, Arguments)
                        : invoke(S, *S.Callee, Arguments);
    mayThrow();
    if (Mem.Now.isReachable())
      assign(S, std::move(Result));
  }

  const Flow &Program;
  const Flow::Routine &R;
  const Function &F;
  Graph &Nodes;
  Memory Mem;
  DenseMap<const Stmt *, State> Loops;
  DenseMap<unsigned, State> Labels;
  /// The labels that this pass has gone by, so that a jump to one goes back.
  DenseSet<unsigned> Passed;
  bool JumpedBack = false;
  /// Collects the states in which the innermost `try` can be left.
  State *Handler = nullptr;
};

} // namespace

Summary summarize(const Flow &Program, const Flow::Routine &R, Graph &Nodes,
                  BumpPtrAllocator &Lasting) {
  return Summarizer(Program, R, Nodes, Lasting).run();
}

} // namespace confine::analysis
