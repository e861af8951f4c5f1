//===- ControlFlow.cpp - Running a body over the abstract heap ------------===//

#include "PointsTo/ControlFlow.h"
#include "PointsTo/Commands.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// One pass over a body: its branches, loops, jumps and handlers.
class Pass {
public:
  Pass(const CallGraph &Calls, const Routine &R, ObjectGraph &Objects,
       BumpPtrAllocator &Lasting, Budget &Cost)
      : F(*R.F), Mem(Objects, Cost), Log(Mem, Lasting),
        Do(Calls, R, Mem, Log, [this] { raise(); }) {}

  std::optional<Behavior> run() {
    Do.enter();
    State Entry = Mem.Now;
    do {
      JumpedBack = false;
      Passed.clear();
      Mem.Now = Entry;
      execute(F.Body);
      leave();
    } while (JumpedBack && !Mem.isExhausted());
    if (Mem.isExhausted())
      return std::nullopt;
    return Log.finish();
  }

private:
  bool join(State &Into, const State &From, Meeting Where) {
    Mem.spend(1);
    return Into.join(From, Where, Mem.Arena);
  }

  void leave() { Log.leave(Mem.Objects.variable(F.Result)); }

  void execute(Block Body) {
    const Stmt *Before = nullptr;
    for (const Stmt *S : Body) {
      Mem.spend(1);
      if (Mem.isExhausted())
        return;
      // A jump can lead into a block that is not reached from above.
      if (Mem.Now.Reachable || S->K == Stmt::Label || !S->Body.empty() ||
          !S->Else.empty())
        execute(*S, Before);
      Before = S;
    }
  }

  void execute(const Stmt &S, const Stmt *Before) {
    switch (S.K) {
    case Stmt::Assign:
      return Do.assign(S, Do.evaluate(S.Operands[0]));
    case Stmt::Update:
    case Stmt::Store:
      return Do.update(S, Before);
    case Stmt::New:
      return finishCall(S, Do.create(S));
    case Stmt::Call:
      return finishCall(S, Do.call(S));
    case Stmt::Unknown:
      return finishCall(S, Do.unknown(S));
    case Stmt::Untranslated:
      return Do.escapeOperands(S, Escape::ToUntranslated);
    case Stmt::Effect:
      return Do.effect(S);
    case Stmt::If:
      return branch(S);
    case Stmt::While:
      return loop(S);
    case Stmt::Label:
      Passed[S.Mark] = Mem.publications();
      join(Labels[S.Mark], Mem.Now, Meeting::Loop);
      Mem.Now = Labels[S.Mark];
      return;
    case Stmt::Goto:
      return jump(S.Mark);
    case Stmt::Return:
      return leave();
    case Stmt::Throw:
      Do.escapeOperands(S, Escape::Thrown);
      raise();
      [[fallthrough]];
    case Stmt::Abort:
      Mem.Now = State();
      return;
    case Stmt::Try:
      return attempt(S);
    }
  }

  void finishCall(const Stmt &S, References Result) {
    // Any call may throw, but only a handler shows where that matters.
    if (Handler)
      join(*Handler, Mem.Now, Meeting::Loop);
    if (Mem.Now.Reachable)
      Do.assign(S, std::move(Result));
  }

  void branch(const Stmt &S) {
    Guard Tested = Mem.Now.Reachable ? Do.guardOf(S.Operands[0]) : Guard();
    SaveAndRestore<Guard> Inside(Do.When, Tested.Tested ? Tested : Do.When);
    SaveAndRestore<const Function *> Guessing(Do.Guess,
                                              S.Callee ? S.Callee : Do.Guess);
    State Other = Mem.Now;
    const Cell *Identified = Do.identify(S.Operands[0], true);
    const Cell *Renamed = Identified ? Mem.Now.find(Identified->Slot) : nullptr;
    execute(S.Body);
    std::swap(Other, Mem.Now);
    State *Equal = &Other;
    if (!Identified && (Identified = Do.identify(S.Operands[0], false))) {
      Renamed = Mem.Now.find(Identified->Slot);
      Equal = &Mem.Now;
    }
    Do.When.IsEqual ^= Tested.Tested != nullptr;
    execute(S.Else);
    // Where both arms go on, one name for the parameter is better than two.
    if (Identified && Other.Reachable && Mem.Now.Reachable &&
        Equal->find(Identified->Slot) == Renamed)
      Equal->set(*Identified, Mem.Arena);
    join(Mem.Now, Other, Meeting::Branch);
  }

  void jump(unsigned Label) {
    bool Changed = join(Labels[Label], Mem.Now, Meeting::Loop);
    if (auto It = Passed.find(Label); It != Passed.end())
      JumpedBack |= Changed || It->second != Mem.publications();
    Mem.Now = State();
  }

  void loop(const Stmt &S) {
    // Starting from the last visit's state keeps nested loops polynomial.
    State Head = Loops.lookup(&S);
    join(Head, Mem.Now, Meeting::Loop);
    for (bool Changed = true; Changed && !Mem.isExhausted();) {
      if (!Passed.empty())
        forEachStmt(S.Body, [this](const Stmt &Inner) {
          if (Inner.K == Stmt::Label)
            Passed.erase(Inner.Mark);
        });
      unsigned Publications = Mem.publications();
      Mem.Now = Head;
      execute(S.Body);
      Changed = join(Head, Mem.Now, Meeting::Loop) ||
                Publications != Mem.publications();
    }
    Loops[&S] = Head;
    const Expr *Condition = S.Operands[0];
    bool Forever = Condition->K == Expr::Constant && Condition->Number;
    Mem.Now = Forever ? State() : Head;
  }

  /// An exception that the code is seen to throw is a way out of the function.
  void raise() {
    if (Handler)
      join(*Handler, Mem.Now, Meeting::Loop);
    if (!CatchesAll)
      Log.unwind();
  }

  void attempt(const Stmt &S) {
    State AtThrow = Mem.Now;
    std::vector<Escape> Uncaught = std::exchange(Log.Exceptions, {});
    {
      SaveAndRestore<State *> Inner(Handler, &AtThrow);
      SaveAndRestore<bool> Caught(CatchesAll, CatchesAll || S.catchesAll());
      execute(S.Body);
    }
    References Caught;
    for (const Escape &E : Log.Exceptions) {
      Caught.push_back(E.What);
      if (!S.catchesAll() && !(E.Exception && S.Target->Ty.target() &&
                               E.Exception->isSubclassOf(S.Target->Ty.Of)))
        Uncaught.push_back(E);
    }
    Log.Exceptions = std::move(Uncaught);
    std::swap(AtThrow, Mem.Now);
    append_range(Caught, Do.foreignException(S));
    finishCall(S, std::move(Caught));
    execute(S.Else);
    join(Mem.Now, AtThrow, Meeting::Branch);
  }

  const Function &F;
  Heap Mem;
  Recorder Log;
  Commands Do;
  DenseMap<const Stmt *, State> Loops;
  DenseMap<unsigned, State> Labels;
  /// The labels that this round has gone by, so that a jump to one goes back,
  /// and how much had been published then.
  DenseMap<unsigned, unsigned> Passed;
  bool JumpedBack = false;
  /// Collects the states in which the innermost `try` can be left.
  State *Handler = nullptr;
  bool CatchesAll = false;
};

} // namespace

std::optional<Behavior> runBody(const CallGraph &Calls, const Routine &R,
                                ObjectGraph &Objects, BumpPtrAllocator &Lasting,
                                Budget &Cost) {
  while (true) {
    Objects.rewind();
    std::optional<Behavior> Does = Pass(Calls, R, Objects, Lasting, Cost).run();
    if (!Does || !Objects.NeedsAnotherPass)
      return Does;
  }
}

} // namespace confine::analysis
