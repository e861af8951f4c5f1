//===- Interpreter.cpp - Running a program (section 5) --------------------===//
//
// Calls push a frame and do not recurse, so only the step limit bounds their
// depth.
//
//===----------------------------------------------------------------------===//

#include "confine/Semantics/Interpreter.h"
#include "Effects.h"
#include "Evaluator.h"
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

void collectEmbedded(const Class *C, SmallVectorImpl<const Field *> &Members) {
  for (const Class *Base : C->Bases)
    collectEmbedded(Base, Members);
  for (const Field *Member : C->Fields)
    if (Member->Embedded && !is_contained(Members, Member))
      Members.push_back(Member);
}

class Interpreter {
public:
  Interpreter(Monitor *Watcher, uint64_t StepLimit)
      : Watcher(Watcher), StepLimit(StepLimit) {}

  Run run(const Function &Entry) {
    Out.At = Entry.At;
    SmallVector<Value, 1> Arguments;
    if (Entry.self()) {
      Out.Root = Arguments.emplace_back(create(Entry.Parent, nullptr));
      finish();
    }
    enter(Entry, Dispatch::Dynamic, Arguments, nullptr);
    finish();
    return std::move(Out);
  }

private:
  /// An object that is being made.
  struct Construction {
    Value New;
    /// The constructors that have yet to run, last first, each with the object
    /// or the embedded member that it is for.
    SmallVector<std::pair<const Function *, ObjectId>, 2> Cons;
  };

  /// The part of a frame that monitors do not see.
  struct Control {
    ArrayRef<Instruction> Body;
    size_t Next = 0;
    /// The caller's variable that gets the result, or the new object.
    const Variable *Target = nullptr;
    /// Set in the frame of a `con`.
    std::optional<Construction> Making;
  };

  bool stopped() const { return Values.stopped(); }

  void notify(const Event &E) {
    if (!Watcher || stopped())
      return;
    if (std::optional<Violation> Found = Watcher->observe(S, E)) {
      Out.End = Run::Unconfined;
      Out.Broken = std::move(*Found);
    }
  }

  void assign(const Variable *Target, Value V) {
    if (!Target || stopped())
      return;
    Slots<Variable> &Store = Values.slotsOf(Target);
    if (Value Held = Store.get(Target); Held.K == Value::Box)
      put(Held.object(), &cells()[0], V);
    else
      Store.set(Target, V);
    notify({Event::Assigned, V, Target});
  }

  /// `x := *v[]; *v[] := null` moves one item, so both commands choose alike.
  void assign(const Stmt &Assign) {
    const Control &Top = Controls.back();
    const Stmt *Next =
        Top.Next != Top.Body.size() ? Top.Body[Top.Next].Command : nullptr;
    bool Moves = Next && isMove(Assign, *Next);
    const Expr &Source = *Assign.Operands[0];
    assign(Assign.Target,
           Moves ? Values.peek(Source) : Values.evaluate(Source));
  }

  void put(ObjectId Holder, const Field *Slot, Value V) {
    S.Heap[Holder].Fields.set(Slot, V);
    notify({Event::Updated, V, nullptr, Holder, Slot});
  }

  /// Of raw storage if \p C is null.
  ObjectId allocate(const Class *C) {
    Object &New = S.Heap.emplace_back();
    New.Of = C;
    New.Is = roleOf(C);
    return S.Heap.size() - 1;
  }

  /// Makes an object with its embedded members, and starts their constructors.
  /// Those of a member run before those of its parent.
  Value create(const Class *C, const Variable *Target) {
    // A class may embed itself, as far as types go.
    constexpr size_t MaxMembers = 10000;
    ObjectId Whole = allocate(C);
    Construction Making{Value::of(Whole), {}};
    for (ObjectId Id = Whole; Id != S.Heap.size() && !stopped(); ++Id) {
      const Class *Of = S.Heap[Id].Of;
      if (!Of)
        continue;
      SmallVector<const Function *, 2> Cons;
      collectCons(Of, Cons);
      for (const Function *Con : reverse(Cons))
        Making.Cons.emplace_back(Con, Id);
      SmallVector<const Field *, 2> Members;
      collectEmbedded(Of, Members);
      for (const Field *Member : Members)
        put(Id, Member, Value::of(allocate(Member->Ty.target())));
      if (S.Heap.size() - Whole > MaxMembers)
        Values.stop(Run::Stuck, "'" + C->display() + "', which has over " +
                                    Twine(MaxMembers) + " embedded members");
    }
    resume(std::move(Making), Target);
    return Value::of(Whole);
  }

  void resume(Construction Making, const Variable *Target) {
    if (Making.Cons.empty())
      return assign(Target, Making.New);
    auto [Con, Self] = Making.Cons.pop_back_val();
    enter(*Con, Dispatch::Static, Value::of(Self), Target);
    if (!stopped())
      Controls.back().Making = std::move(Making);
  }

  void enter(const Function &F, Dispatch How, ArrayRef<Value> Arguments,
             const Variable *Target) {
    if (F.Def != Function::Defined)
      Values.stop(Run::Stuck,
                  "a call of '" + describe(F) + "', which has no body");
    if (stopped())
      return;
    auto [Flat, IsNew] = Bodies.try_emplace(&F);
    if (IsNew)
      Flat->second = flatten(F.Body);
    Controls.push_back({Flat->second, 0, Target, std::nullopt});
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
    Value Result = Values.read(S.Stack.back().Running->Result);
    notify({Event::Leaving, Result});
    if (stopped())
      return;
    Control Done = pop();
    if (Done.Making)
      resume(std::move(*Done.Making), Done.Target);
    else
      assign(Done.Target, Result);
  }

  void call(const Stmt &Call) {
    SmallVector<Value, 4> Arguments;
    for (const Expr *E : Call.Operands)
      Arguments.push_back(Values.evaluate(*E));
    const Function *Callee = Call.Callee;
    if (Callee->self() && Callee->Parent) {
      if (!Values.checkHolder(Arguments[0], Callee->Parent, *Callee))
        return;
      if (Call.How == Dispatch::Dynamic)
        Callee = S.Heap[Arguments[0].object()].Of->dispatch(Callee);
    }
    enter(*Callee, Call.How, Arguments, Call.Target);
  }

  void update(const Stmt &Update) {
    Value Holder = Values.evaluate(*Update.Operands[0]);
    Value V = Values.evaluate(*Update.Operands[1]);
    const Field &Member = *Update.Member;
    if (Member.Embedded)
      Values.stop(Run::Stuck, "an assignment to embedded member '" +
                                  Member.display() + "'");
    if (Values.checkHolder(Holder, Member.Parent, Member))
      put(Holder.object(), &Member, V);
  }

  void store(const Stmt &Store) {
    Value To = Values.evaluateSlot(*Store.Operands[0]);
    Value V = Values.evaluate(*Store.Operands[1]);
    if (stopped())
      return;
    if (isCell(To.Slot))
      S.Heap[To.object()].setOwned(To.Slot, Store.Operands[1]->Ty.Owned);
    put(To.object(), To.Slot, V);
  }

  bool catches(const Stmt &Try, Value Thrown) const {
    if (Try.catchesAll())
      return true;
    const Variable *Target = Try.Target;
    return Target->Ty.target() ? Values.isInstance(Thrown, Target->Ty.Of)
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
    Values.stop(Run::Aborted, "nothing catches " + S.describe(Thrown));
  }

  void execute(const Stmt &Command, size_t Jump) {
    switch (Command.K) {
    case Stmt::Assign:
      return assign(Command);
    case Stmt::Update:
      return update(Command);
    case Stmt::New:
      create(Command.Ty.target(), Command.Target);
      return;
    case Stmt::Call:
      return call(Command);
    case Stmt::If:
    case Stmt::While:
      if (Values.evaluateAs(Value::Bool, *Command.Operands[0]))
        return;
      [[fallthrough]];
    case Stmt::Goto:
      Controls.back().Next = Jump;
      return;
    case Stmt::Return:
      return leave();
    case Stmt::Throw:
      return raise(Command.Operands.empty()
                       ? Value()
                       : Values.evaluate(*Command.Operands[0]));
    case Stmt::Abort:
      Values.stop(Run::Aborted, "abort");
      return;
    case Stmt::Store:
      return store(Command);
    case Stmt::Untranslated:
      Values.stop(Run::Stuck, "untranslated " + Command.Text);
      return;
    case Stmt::Unknown:
      Values.stop(Run::Stuck, "something unknown: " + Command.Text);
      return;
    case Stmt::Effect:
      return Acts.apply(Command.Does, Values.evaluate(*Command.Operands[0]));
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
        Values.stop(Run::OutOfSteps, "");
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
  Evaluator Values{Out};
  Effects Acts{S, Values};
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
