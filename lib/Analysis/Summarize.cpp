//===- Summarize.cpp - Running one function over the abstract heap --------===//

#include "Evaluator.h"
#include "Instantiation.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

class Summarizer final : Evaluator {
public:
  Summarizer(const Flow &Program, const Flow::Routine &R, Graph &Nodes,
             BumpPtrAllocator &Lasting)
      : Evaluator(Program, Nodes, Lasting, Program.WorkLimit), R(R), F(*R.F) {}

  Summary run() {
    for (const Variable *Param : F.Params)
      if (Param->Ty.isReference())
        store({{slot(Param)}}, {{Mem.Nodes.parameter(Param)}});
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
  const Flow::Routine &running() const override { return R; }
  void leave() { Mem.exit(slot(F.Result)); }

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
    case Stmt::Store:
      return update(S);
    case Stmt::New:
      return create(S);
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
      for (const Expr *E : S.Operands)
        escape({Escape::Thrown, {}, nullptr, nullptr, E->Ty.target()}, S,
               evaluate(E), E->Ty);
      mayThrow();
      unwind();
      Mem.Now = State();
      return;
    case Stmt::Try:
      return attempt(S);
    case Stmt::Unknown:
      return assign(S, {});
    case Stmt::Effect:
      return;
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

  /// An exception that the code is seen to throw is a way out of the function.
  void unwind() {
    if (!CatchesAll)
      Mem.exitByThrow();
  }

  void attempt(const Stmt &S) {
    State AtThrow = Mem.Now;
    State *Outer = std::exchange(Handler, &AtThrow);
    std::vector<Escape> Uncaught = std::exchange(Mem.Exceptions, {});
    bool CaughtAll = CatchesAll;
    CatchesAll |= S.catchesAll();
    execute(S.Body);
    CatchesAll = CaughtAll;
    Handler = Outer;

    Values Caught;
    for (const Escape &E : Mem.Exceptions) {
      Caught.push_back(E.What);
      if (!S.catchesAll() && !(E.Exception && S.Target->Ty.target() &&
                               E.Exception->isSubclassOf(S.Target->Ty.Of)))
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

  void construct(const Stmt &S, const Class *C, const Values &Self) {
    for (const Class *Base : C->Bases)
      construct(S, Base, Self);
    if (C->Con && Mem.Now.isReachable())
      invoke(S, *C->Con, Self);
  }

  void create(const Stmt &S) {
    Values Object{allocate(S)};
    if (S.Ty.target())
      construct(S, S.Ty.Of, Object);
    if (Mem.Now.isReachable())
      assign(S, std::move(Object));
  }

  Values invoke(const Stmt &S, const Function &Callee,
                ArrayRef<Values> Arguments) {
    const Flow::Routine *Target = Program.find(&Callee);
    if (!Target)
      return invokeUnseen(S, Callee, Arguments);
    const Effects &Does = Target->Does.Visible;
    Values Result = instantiate(
        Does, {F, S, Callee, Arguments, Target->Cycle == R.Cycle}, Mem);
    if (Does.Throws) {
      mayThrow();
      unwind();
    }
    if (!Does.Returns)
      Mem.Now = State();
    return Result;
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

    SmallMapVector<const Function *, Values, 4> Receivers;
    for (const Value &Receiver : Arguments[0]) {
      Targets Found = targets(S, Receiver.To);
      for (const Function *Body : Found.Bodies)
        Receivers[Body].push_back(Receiver);
      if (Found.IsOpen)
        Branch(
            [&] { return invokeUnseen(S, *S.Callee, Arguments, Receiver.To); });
    }
    for (auto &Target : Receivers) {
      Arguments[0] = Target.second;
      Branch([&] { return invoke(S, *Target.first, Arguments); });
    }
    Mem.Now = After.isReachable() ? After : Before;
    return Result;
  }

  void call(const Stmt &S) {
    SmallVector<Values, 4> Arguments = arguments(S);
    Values Result = S.How == Dispatch::Dynamic && S.Callee->self()
                        ? dispatch(S, Arguments)
                        : invoke(S, *S.Callee, Arguments);
    mayThrow();
    if (Mem.Now.isReachable())
      assign(S, std::move(Result));
  }

  const Flow::Routine &R;
  const Function &F;
  DenseMap<const Stmt *, State> Loops;
  DenseMap<unsigned, State> Labels;
  /// The labels that this pass has gone by, so that a jump to one goes back.
  DenseSet<unsigned> Passed;
  bool JumpedBack = false;
  /// Collects the states in which the innermost `try` can be left.
  State *Handler = nullptr;
  bool CatchesAll = false;
};

} // namespace

Summary summarize(const Flow &Program, const Flow::Routine &R, Graph &Nodes,
                  BumpPtrAllocator &Lasting) {
  return Summarizer(Program, R, Nodes, Lasting).run();
}

} // namespace confine::analysis
