//===- Interpreter.cpp - Running a program (section 5) --------------------===//
//
// Calls push a frame and do not recurse, so only the step limit bounds their
// depth.
//
//===----------------------------------------------------------------------===//

#include "confine/Semantics/Interpreter.h"
#include "confine/Core/Code.h"
#include "confine/Core/Printer.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/Twine.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

/// The constructors of \p C, those of its bases first.
void collectCons(const Class *C, SmallVectorImpl<const Function *> &Cons) {
  for (const Class *Base : C->Bases)
    collectCons(Base, Cons);
  if (C->Con && !is_contained(Cons, C->Con))
    Cons.push_back(C->Con);
}

class Interpreter {
public:
  Interpreter(Monitor *Watcher, uint64_t StepLimit)
      : Watcher(Watcher), StepLimit(StepLimit) {}

  Run run(const Function &Entry) {
    Out.At = Entry.At;
    SmallVector<Value, 1> Arguments;
    if (Entry.self()) {
      Out.Root = Arguments.emplace_back(allocate(Entry.Parent));
      construct(Out.Root, nullptr);
      finish();
    }
    enter(Entry, Dispatch::Dynamic, Arguments, nullptr);
    finish();
    return std::move(Out);
  }

private:
  /// The part of a frame that monitors do not see.
  struct Control {
    ArrayRef<Instruction> Body;
    size_t Next = 0;
    /// The caller's variable that gets the result, or the new object.
    const Variable *Target = nullptr;
    bool IsCon = false;
    /// The constructors that run after this one, last first.
    SmallVector<const Function *, 2> LaterCons;
  };

  bool stopped() const { return Out.End != Run::Finished; }

  Value stop(Run::Ending End, const Twine &Cause) {
    if (!stopped()) {
      Out.End = End;
      Out.Cause = Cause.str();
    }
    return {};
  }

  void notify(const Event &E) {
    if (!Watcher || stopped())
      return;
    if (std::optional<Violation> Found = Watcher->observe(S, E)) {
      Out.End = Run::Unconfined;
      Out.Broken = std::move(*Found);
    }
  }

  bool isInstance(Value V, const Class *C) const {
    return V.isObject() && S.Heap[V.object()].Of->isSubclassOf(C);
  }

  /// Whether \p V is a \p C that has \p Member; if not, the run ends.
  bool checkHolder(Value V, const Class *C, const Declaration &Member) {
    if (V.K == Value::Nil)
      stop(Run::Aborted, "'" + Member.display() + "' of null");
    else if (!isInstance(V, C))
      stop(Run::Stuck, S.describe(V) + " has no '" + Member.display() + "'");
    return !stopped();
  }

  bool checkField(Value V, const Field &Member) {
    if (Member.Embedded)
      stop(Run::Stuck, "embedded member '" + Member.display() + "'");
    return checkHolder(V, Member.Parent, Member);
  }

  int64_t evaluateAs(Value::Kind K, const Expr &E) {
    Value V = evaluate(E);
    if (V.K != K)
      stop(Run::Stuck, S.describe(V) + " used as " +
                           (K == Value::Int ? "a number" : "a condition"));
    return V.Bits;
  }

  /// Integers have 64 bits and wrap around.
  Value calculate(const Expr &E) {
    int64_t A = evaluateAs(Value::Int, *E.Left);
    int64_t B = evaluateAs(Value::Int, *E.Right);
    if (E.K == Expr::Less)
      return {Value::Bool, A < B};
    if (E.K == Expr::Modulo) {
      if (B <= 0)
        return stop(Run::Aborted, "the modulus is not positive");
      return {Value::Int, A % B < 0 ? A % B + B : A % B};
    }
    auto Left = static_cast<uint64_t>(A);
    auto Right = static_cast<uint64_t>(B);
    return {Value::Int, static_cast<int64_t>(E.K == Expr::Add ? Left + Right
                                                              : Left - Right)};
  }

  Value evaluate(const Expr &E) {
    switch (E.K) {
    case Expr::Constant:
      if (E.Ty.K == Type::Bool || !E.Number)
        return {Value::initial(E.Ty).K, E.Number != 0};
      return {Value::Int, E.Number};
    case Expr::Read:
      return slotsOf(E.Var).get(E.Var);
    case Expr::Select: {
      Value Holder = evaluate(*E.Left);
      return checkField(Holder, *E.Member)
                 ? S.Heap[Holder.object()].Fields.get(E.Member)
                 : Value();
    }
    case Expr::Equal: {
      Value Left = evaluate(*E.Left);
      return {Value::Bool, Left == evaluate(*E.Right)};
    }
    case Expr::Is:
      return {Value::Bool, isInstance(evaluate(*E.Left), E.Tested)};
    case Expr::Cast: {
      Value V = evaluate(*E.Left);
      if (E.Ty.target() && V.K != Value::Nil && !isInstance(V, E.Ty.Of))
        return stop(Run::Aborted,
                    S.describe(V) + " is no '" + E.Ty.Of->display() + "'");
      return V;
    }
    case Expr::Not:
      return {Value::Bool, !evaluateAs(Value::Bool, *E.Left)};
    case Expr::Add:
    case Expr::Subtract:
    case Expr::Modulo:
    case Expr::Less:
      return calculate(E);
    case Expr::Element:
      return evaluate(*E.Left);
    case Expr::Unknown:
    case Expr::Either:
      return stop(Run::Stuck, "a value that is left open by '?' or 'either'");
    case Expr::VarAddress:
    case Expr::SlotAddress:
    case Expr::Load:
    case Expr::Index:
      break;
    }
    return stop(Run::Stuck, "an address or an array");
  }

  Slots<Variable> &slotsOf(const Variable *V) {
    return V->K == Variable::Global ? S.Globals : S.Stack.back().Store;
  }

  void assign(const Variable *Target, Value V) {
    if (!Target || stopped())
      return;
    slotsOf(Target).set(Target, V);
    notify({Event::Assigned, V, Target});
  }

  Value allocate(const Class *C) {
    S.Heap.push_back({C, roleOf(C), {}});
    return Value::of(S.Heap.size() - 1);
  }

  void construct(Value New, const Variable *Target) {
    SmallVector<const Function *, 2> Cons;
    collectCons(S.Heap[New.object()].Of, Cons);
    std::reverse(Cons.begin(), Cons.end());
    resumeConstruction(New, Target, std::move(Cons));
  }

  void resumeConstruction(Value New, const Variable *Target,
                          SmallVector<const Function *, 2> Cons) {
    if (Cons.empty())
      return assign(Target, New);
    enter(*Cons.pop_back_val(), Dispatch::Static, New, Target);
    if (stopped())
      return;
    Controls.back().IsCon = true;
    Controls.back().LaterCons = std::move(Cons);
  }

  void enter(const Function &F, Dispatch How, ArrayRef<Value> Arguments,
             const Variable *Target) {
    if (F.Def != Function::Defined)
      stop(Run::Stuck, "a call of '" + describe(F) + "', which has no body");
    if (stopped())
      return;
    auto [Flat, IsNew] = Bodies.try_emplace(&F);
    if (IsNew)
      Flat->second = flatten(F.Body);
    Controls.push_back({Flat->second, 0, Target, false, {}});
    S.Stack.push_back({&F, How, {}});
    for (auto [Param, Argument] : zip(F.Params, Arguments))
      S.Stack.back().Store.set(Param, Argument);
    notify({Event::Entered});
  }

  Control pop() {
    S.Stack.pop_back();
    Control Done = Controls.pop_back_val();
    notify({Event::Left});
    return Done;
  }

  void leave() {
    const Frame &Top = S.Stack.back();
    Value Self = Top.self();
    Value Result = Top.Store.get(Top.Running->Result);
    notify({Event::Leaving, Result});
    if (stopped())
      return;
    Control Done = pop();
    if (!Done.IsCon)
      assign(Done.Target, Result);
    else if (Self.isObject())
      resumeConstruction(Self, Done.Target, std::move(Done.LaterCons));
  }

  void call(const Stmt &Call) {
    SmallVector<Value, 4> Arguments;
    for (const Expr *E : Call.Operands)
      Arguments.push_back(evaluate(*E));
    const Function *Callee = Call.Callee;
    if (Callee->self() && Callee->Parent) {
      if (!checkHolder(Arguments[0], Callee->Parent, *Callee))
        return;
      if (Call.How == Dispatch::Dynamic)
        Callee = S.Heap[Arguments[0].object()].Of->dispatch(Callee);
    }
    enter(*Callee, Call.How, Arguments, Call.Target);
  }

  void update(const Stmt &Update) {
    Value Holder = evaluate(*Update.Operands[0]);
    Value V = evaluate(*Update.Operands[1]);
    if (!checkField(Holder, *Update.Member))
      return;
    S.Heap[Holder.object()].Fields.set(Update.Member, V);
    notify({Event::Updated, V, nullptr, Holder.object(), Update.Member});
  }

  bool catches(const Stmt &Try, Value Thrown) const {
    if (Try.catchesAll())
      return true;
    const Variable *Target = Try.Target;
    return Target->Ty.target() ? isInstance(Thrown, Target->Ty.Of)
                               : Value::initial(Target->Ty).K == Thrown.K;
  }

  void raise(Value Thrown) {
    for (; !stopped() && !Controls.empty(); pop()) {
      Control &Top = Controls.back();
      for (size_t Try = Top.Body[Top.Next - 1].Try; Try != Instruction::Nowhere;
           Try = Top.Body[Try].Try) {
        const Stmt &Handler = *Top.Body[Try].Command;
        if (catches(Handler, Thrown)) {
          Top.Next = Top.Body[Try].Jump;
          return assign(Handler.Target, Thrown);
        }
      }
    }
    stop(Run::Aborted, "nothing catches " + S.describe(Thrown));
  }

  void execute(const Stmt &Command, size_t Jump) {
    switch (Command.K) {
    case Stmt::Assign:
      return assign(Command.Target, evaluate(*Command.Operands[0]));
    case Stmt::Update:
      return update(Command);
    case Stmt::New:
      if (Command.Ty.target())
        return construct(allocate(Command.Ty.Of), Command.Target);
      stop(Run::Stuck, "raw storage");
      return;
    case Stmt::Call:
      return call(Command);
    case Stmt::If:
    case Stmt::While:
      if (evaluateAs(Value::Bool, *Command.Operands[0]))
        return;
      [[fallthrough]];
    case Stmt::Goto:
      Controls.back().Next = Jump;
      return;
    case Stmt::Return:
      return leave();
    case Stmt::Throw:
      return raise(Command.Operands.empty() ? Value()
                                            : evaluate(*Command.Operands[0]));
    case Stmt::Abort:
      stop(Run::Aborted, "abort");
      return;
    case Stmt::Store:
      stop(Run::Stuck, "an address or an array");
      return;
    case Stmt::Untranslated:
      stop(Run::Stuck, "untranslated " + Command.Text);
      return;
    case Stmt::Unknown:
      stop(Run::Stuck, "something unknown: " + Command.Text);
      return;
    case Stmt::Effect:
    case Stmt::Label:
    case Stmt::Try:
      return;
    }
  }

  /// Runs until the stack is empty.
  void finish() {
    while (!stopped() && !Controls.empty()) {
      Control &Top = Controls.back();
      if (Top.Next == Top.Body.size()) {
        leave();
        continue;
      }
      const Instruction &Now = Top.Body[Top.Next++];
      if (!Now.Command) {
        Top.Next = Now.Jump;
      } else if (Out.Steps == StepLimit) {
        stop(Run::OutOfSteps, "");
      } else {
        ++Out.Steps;
        Out.At = Now.Command->At;
        execute(*Now.Command, Now.Jump);
      }
    }
  }

  Monitor *Watcher;
  uint64_t StepLimit;
  Run Out;
  State &S = Out.Final;
  SmallVector<Control, 8> Controls;
  DenseMap<const Function *, Code> Bodies;
};

} // namespace

const Function *findEntry(const Program &P, StringRef Name) {
  for (const Function *F : P.functions()) {
    std::string Full =
        (F->Parent ? F->Parent->Name + "." + F->Name : Twine(F->Name)).str();
    if (Full == Name && F->Params.size() == (F->self() && F->Parent ? 1 : 0))
      return F;
  }
  return nullptr;
}

Run run(const Function &Entry, Monitor *Watcher, uint64_t StepLimit) {
  return Interpreter(Watcher, StepLimit).run(Entry);
}

} // namespace confine::semantics
