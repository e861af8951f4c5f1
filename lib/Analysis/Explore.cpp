//===- Explore.cpp - Following one path after another ---------------------===//

#include "Instantiation.h"
#include "PathEvaluator.h"
#include "PathPosition.h"
#include "llvm/ADT/STLExtras.h"
#include <map>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// The commands that all paths of one function may run together.
constexpr size_t MaxCommands = 20'000;
/// What one of them counts for under a lower work limit.
constexpr size_t CommandCost = 50;
constexpr unsigned MaxDepth = 32;
/// The paths that may be under way at once.
constexpr size_t MaxWaiting = 256;
/// A loop that goes on for longer without any choice is taken never to end.
constexpr unsigned MaxForcedRounds = 16;

class Explorer final : PathEvaluator {
public:
  /// A path may go round each loop, and into each recursion, \p Rounds times.
  Explorer(const Explorations &All, const Flow::Routine &R, unsigned Rounds,
           Graph &Nodes, Exploration &Out)
      : PathEvaluator(All, R, Nodes, Out.Lasting), All(All), Rounds(Rounds),
        Budget(std::min(MaxCommands, Program.WorkLimit / CommandCost)),
        Out(Out) {}

  /// Returns whether it got to the end of all paths.
  bool run() {
    SmallVector<Values, 4> Inputs;
    for (const Variable *Param : Entered.F->Params)
      Inputs.push_back(Param->Ty.isReference()
                           ? Values{{Mem.Nodes.parameter(Param)}}
                           : Values());
    enter(Entered, nullptr, Inputs, 0);
    Pending.push_back({Mem.Now, Knows, At, {}});
    while (!Pending.empty() && !isSpent()) {
      Start = Pending.pop_back_val();
      Mem.Now = Start.Heap;
      Knows = Start.Knows;
      At = Start.At;
      follow();
      if (Pending.empty() && !Waiting.empty())
        Pending.push_back(std::move(Waiting.extract(Waiting.begin()).mapped()));
    }
    if (isSpent())
      return false;
    stable_sort(Out.Stops, [](const Stop &A, const Stop &B) {
      return A.Distance < B.Distance;
    });
    Out.AnyPath = joinStops(false);
    Out.AnyAliasedPath = joinStops(true);
    Out.Escapes = Mem.takeEscapes();
    return true;
  }

  /// Whether more rounds would show more, and are likely to be affordable.
  bool isWorthDeepening() const { return WasCut && Commands < Budget / 4; }

private:
  /// A path at the beginning of a command, and its first choices in that.
  struct Fork {
    State Heap;
    Knowledge Knows;
    PathPosition At;
    SmallVector<unsigned, 2> Choices;
  };

  bool isSpent() const {
    return Commands > Budget || Waiting.size() > MaxWaiting ||
           Mem.isExhausted();
  }
  Frame &top() { return At.Frames.back(); }
  const Flow::Routine &running() const override { return *At.Frames.back().R; }

  const Stmt &command() const override { return *Current->Command; }

  Node *slot(const Variable *Var) override {
    return Var->K == Variable::Global
               ? Mem.Nodes.variable(Var)
               : Mem.Nodes.variable(Var, At.Frames.size());
  }

  unsigned choose(size_t Count) override {
    if (Count == 1 || IsDead)
      return 0;
    ++At.Choices;
    if (Chosen == Start.Choices.size()) {
      for (unsigned Other = Count - 1; Other; --Other) {
        Pending.push_back(Start);
        Pending.back().Choices.push_back(Other);
      }
      Start.Choices.push_back(0);
    }
    return Start.Choices[Chosen++];
  }

  const Step *trace(Step Last, const Node *Moved) override {
    const Step *Inner = Mem.step(Last);
    if (Last.K != Note::Stored && Last.K != Note::Escapes)
      return Inner;
    for (const Frame *In = &top(); In->Call; In = &At.Frames[In->Caller])
      Inner = Mem.step({Note::Passed, In->wasGiven(Moved), false, In->Call,
                        At.Frames[In->Caller].R->F, In->R->F, Last.Previous,
                        Inner});
    return Inner;
  }

  void store(const Values &Slots, Values Content) override {
    const Stmt *S = Current->Command;
    if (!Slots.empty() && Linked.isBackPointer(Slots[0].To->Field)) {
      bool Sweeps = At.Laps && any_of(At.Stores, [S](const PathStore &Each) {
                      return Each.Store == S;
                    });
      for (const Node *Up = Slots[0].To; Up; Up = Up->Parent)
        Sweeps |= Up->Array;
      if (Sweeps)
        Out.Swept.insert(Slots[0].To->Field);
    }
    PathStore Done{At.Frames.size() > 1 ? At.Frames[1].Call : S, S,
                   Content.empty() ? nullptr : Content[0].To, !At.Laps};
    if (S && (S->K == Stmt::Update || S->K == Stmt::Store) &&
        !is_contained(At.Stores, Done))
      At.Stores.push_back(Done);
    PathEvaluator::store(Slots, std::move(Content));
  }

  void stop(bool IsCall, const Node *Result = nullptr) {
    if (IsDead)
      return;
    Out.Covered.finish(At.Stores, Knows);
    uint64_t Heap = fingerprint(
        [Result](const Variable *Var) { return Result && Var == Result->Var; });
    unsigned Distance = At.Laps + Knows.Same.size();
    auto [Known, IsNew] = Stops.try_emplace({Heap, IsCall}, Out.Stops.size());
    if (IsNew)
      Out.Stops.push_back(
          {Mem.freeze(Mem.Now, Result), Knows, IsCall, Distance});
    Stop &Same = Out.Stops[Known->second];
    Same.Given.intersect(Knows);
    Same.Distance = std::min(Same.Distance, Distance);
  }

  Snapshot joinStops(bool WithAliases) {
    Mem.Now = State::entry();
    for (const Stop &Each : Out.Stops)
      if (WithAliases || Each.Given.Same.empty())
        for (const Cell &C : Each.Heap.Cells)
          Mem.add(C.Slot, C.Content);
    return Mem.freeze(Mem.Now);
  }

  void runClientCode() override {
    stop(true);
    Mem.forgetInputs();
  }

  /// Lets the paths that are further back catch up. Those that then differ only
  /// in what they assume go on as one.
  void wait() {
    Meeting Where;
    for (const Frame &Each : At.Frames)
      Where.first.append({Each.Next, Each.R->Number});
    Where.first.push_back(Instruction::Nowhere);
    Where.second = fingerprint([this](const Variable *Var) {
      return any_of(At.Frames, [Var](const Frame &Each) {
        return Each.Text->isLive(Var, Each.Next);
      });
    });
    auto [Met, IsFirst] = Waiting.try_emplace(Where);
    Fork &Both = Met->second;
    if (IsFirst) {
      Both = {Mem.Now, std::move(Knows), std::move(At), {}};
      return;
    }
    Both.Knows.merge(Knows);
    for (const PathStore &Store : At.Stores)
      if (!is_contained(Both.At.Stores, Store))
        Both.At.Stores.push_back(Store);
  }

  void follow() {
    IsDead = false;
    while (true) {
      Chosen = 0;
      ++Commands;
      advance();
      if (IsDead || At.Frames.empty() || isSpent())
        return;
      const Code &Body = top().Text->Body;
      const Stmt *Next =
          top().Next < Body.size() ? Body[top().Next].Command : nullptr;
      if (Next && (Next->K == Stmt::If || Next->K == Stmt::While ||
                   Next->K == Stmt::Call))
        return wait();
      // Jumps and returns make no choices.
      if (Next && (Next->K == Stmt::New || !Next->Operands.empty() ||
                   Next->K == Stmt::Throw)) {
        Start.Heap = Mem.Now;
        Start.Knows = Knows;
        Start.At = At;
        Start.Choices.clear();
      }
    }
  }

  void advance() {
    if (top().Next == top().Text->Body.size())
      return leave();
    Current = &top().Text->Body[top().Next++];
    if (!Current->Command)
      return jump(Current->Jump);
    const Stmt &S = *Current->Command;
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
    case Stmt::If:
    case Stmt::While:
      if (!test(S.Operands[0]))
        jump(Current->Jump);
      return;
    case Stmt::Goto:
      return jump(Current->Jump);
    case Stmt::Abort:
      IsDead = true;
      return;
    case Stmt::Return:
      return leave();
    case Stmt::Throw:
      return runThrow(S);
    case Stmt::Label:
    case Stmt::Try:
    case Stmt::Untranslated:
    case Stmt::Unknown:
    case Stmt::Effect:
      return;
    }
  }

  void jump(size_t To) {
    Frame &Top = top();
    if (std::exchange(Top.Next, To) <= To)
      return;
    auto *Run = find_if(Top.Laps, [To](const Lap &L) { return L.Head == To; });
    if (Run == Top.Laps.end())
      Run = &Top.Laps.emplace_back(Lap{To, 0, ~0U});
    // A round without a choice in it is not one of many that could have been.
    if (std::exchange(Run->Choices, At.Choices) != At.Choices)
      countRound(++Run->Count);
    else
      IsDead |= ++Run->Forced > MaxForcedRounds;
  }

  void countRound(unsigned Count) {
    ++At.Laps;
    if (Count <= Rounds || IsDead)
      return;
    WasCut = IsDead = true;
    Out.Covered.abandon(At.Stores, Knows);
  }

  void enter(const Flow::Routine &Callee, const Stmt *Call,
             ArrayRef<Values> Arguments, unsigned Caller) {
    if (unsigned Depth = count_if(
            At.Frames, [&Callee](const Frame &F) { return F.R == &Callee; }))
      countRound(Depth);
    auto [Text, IsNew] = Texts.try_emplace(&Callee, *Callee.F);
    if (IsNew)
      Commands += Callee.Commands;
    if (At.Frames.size() == MaxDepth)
      Commands += Budget;
    At.Frames.push_back({&Callee, &Text->second, Call, Caller, 0, {}, {}});
    for (auto [Param, Set] : zip(Callee.F->Params, Arguments)) {
      Mem.write(slot(Param), Set, 0);
      if (!Set.empty())
        top().Arguments.push_back(Set[0].To);
    }
  }

  /// Drops the top frame, whose slots the next call at this depth uses again.
  void pop() {
    const Function &F = *running().F;
    auto Clear = [this](const Variable *Var) {
      Node *Slot = slot(Var);
      const Cell *C = Mem.Now.find(Slot);
      if (C && !C->Content.empty() && !Slot->Addressed)
        Mem.write(Slot, {}, 0);
    };
    for_each(F.Params, Clear);
    for_each(F.Locals, Clear);
    Clear(F.Result);
    At.Frames.pop_back();
  }

  void leave() {
    const Stmt *Call = top().Call;
    Node *Slot = slot(running().F->Result);
    if (!Call) {
      stop(false, Slot);
      At.Frames.clear();
      return;
    }
    Values Result;
    if (const Cell *C = Mem.Now.find(Slot))
      append_range(Result, C->Content);
    pop();
    if (Call->K == Stmt::Call)
      assign(*Call, std::move(Result));
  }

  /// Unless the exception \p IsSeen to be thrown, it matters only to handlers.
  void raise(Values Thrown, bool IsSeen) {
    for (; !At.Frames.empty(); pop()) {
      const Code &Body = top().Text->Body;
      for (size_t Try = top().innermostTry(); Try != Instruction::Nowhere;
           Try = Body[Try].Try) {
        const Stmt &Handler = *Body[Try].Command;
        if (Handler.catchesAll() || choose(2)) {
          top().Next = Body[Try].Jump;
          return assign(Handler, std::move(Thrown));
        }
      }
    }
    // A constructor that throws leaves no object.
    if (IsSeen && Entered.F->Purpose != Function::Constructor)
      stop(false);
  }

  void runThrow(const Stmt &S) {
    Values Thrown = S.Operands.empty() ? Values() : evaluate(S.Operands[0]);
    // The summary reports thrown rep, but not what a thrown owner shares.
    const Class *C = Thrown.empty() ? nullptr : Thrown[0].To->Ty.target();
    if (C && C->isOwner() && !C->isRep())
      escape({Escape::Thrown, {}}, S, Thrown, S.Operands[0]->Ty);
    raise(std::move(Thrown), true);
  }

  /// Returns whether this path takes the current command to throw.
  bool mayThrow(bool IsSeen) {
    if (!(IsSeen || At.isInTry()) || !choose(2))
      return false;
    raise({}, IsSeen);
    return true;
  }

  /// Bases are constructed first, so their frames go on top.
  void construct(const Stmt &S, const Class *C, const Values &Self,
                 unsigned Caller) {
    if (const Flow::Routine *Con = Program.find(C->Con))
      enter(*Con, &S, Self, Caller);
    for (const Class *Base : reverse(C->Bases))
      construct(S, Base, Self, Caller);
  }

  void create(const Stmt &S) {
    if (mayThrow(false))
      return;
    Values Object{allocate(S)};
    assign(S, Object);
    if (S.Ty.target())
      construct(S, S.Ty.Of, Object, At.Frames.size() - 1);
  }

  /// Whether \p Callee neither stores nor returns a reference.
  bool isPassive(const Flow::Routine &Callee) const {
    const Effects &Does = Callee.Does.Visible;
    return Does.AtExit.Cells.empty() && Does.AtExit.Result.empty() &&
           Does.AtClientCalls.Cells.empty() &&
           All.Known.crossing(Callee) == Facts::Never;
  }

  void callPassive(const Stmt &S, const Flow::Routine &Callee,
                   ArrayRef<Values> Arguments) {
    const Effects &Does = Callee.Does.Visible;
    if (none_of(Does.Nodes,
                [](const Node *N) { return N->Folded || !N->isInput(); }))
      instantiate(Does, {*running().F, S, *Callee.F, Arguments, false}, Mem);
    if (Does.RunsClientCode)
      runClientCode();
    if (mayThrow(Does.Throws))
      return;
    IsDead |= !Does.Returns;
    assign(S, {});
  }

  void call(const Stmt &S) {
    SmallVector<Values, 4> Arguments = arguments(S);
    const Function *Callee = S.Callee;
    Node *Client = nullptr;
    if (S.How == Dispatch::Dynamic && Callee->self()) {
      Targets Found;
      if (!Arguments[0].empty())
        Found = targets(S, Arguments[0][0].To);
      if (Found.Bodies.empty() && !Found.IsOpen)
        return assign(S, {});
      unsigned Choice = choose(Found.Bodies.size() + Found.IsOpen);
      if (Choice < Found.Bodies.size())
        Callee = Found.Bodies[Choice];
      else
        Client = Arguments[0][0].To;
    }
    const Flow::Routine *Target = Client ? nullptr : Program.find(Callee);
    if (Target && isPassive(*Target))
      return callPassive(S, *Target, Arguments);
    if (Target)
      return enter(*Target, &S, Arguments, At.Frames.size() - 1);
    Values Result = invokeUnseen(S, *Callee, Arguments, Client);
    if (!mayThrow(false))
      assign(S, std::move(Result));
  }

  const Explorations &All;
  const unsigned Rounds;
  const size_t Budget;
  Exploration &Out;
  std::map<const Flow::Routine *, Listing> Texts;
  SmallVector<Fork, 0> Pending;
  PathPosition At;
  /// The path as it was before the current command. Another choice within a
  /// command runs that again from here.
  Fork Start;
  unsigned Chosen = 0;
  const Instruction *Current = nullptr;
  size_t Commands = 0;
  bool WasCut = false;
  /// The place in each frame, and the fingerprint.
  using Meeting = std::pair<SmallVector<size_t, 7>, uint64_t>;
  std::map<Meeting, Fork> Waiting;
  /// Positions in Out.Stops.
  std::map<std::pair<uint64_t, bool>, size_t> Stops;
};

} // namespace

std::unique_ptr<Exploration> explore(const Explorations &All,
                                     const Flow::Routine &R) {
  std::unique_ptr<Exploration> Deepest;
  for (unsigned Rounds : {1, 2, 3}) {
    auto Next = std::make_unique<Exploration>();
    Graph Nodes(Next->Nodes);
    Explorer Paths(All, R, Rounds, Nodes, *Next);
    if (!Paths.run())
      break;
    Deepest = std::move(Next);
    if (!Paths.isWorthDeepening())
      break;
  }
  return Deepest;
}

} // namespace confine::analysis
