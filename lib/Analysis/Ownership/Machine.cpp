//===- Machine.cpp - Runs a function on a concrete heap -------------------===//

#include "Ownership/Machine.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// Enough to go round a loop once for each node of a start heap, and more.
constexpr unsigned MaxRounds = 5;
constexpr unsigned MaxDepth = 24;
/// A client's objects lead to more of them for this many loads.
constexpr uint8_t MaxOutside = 2;

bool Choices::choose() {
  if (Used == Made.size())
    Made.push_back(false);
  return Made[Used++];
}

bool Choices::advance() {
  Made.resize(std::exchange(Used, 0));
  while (!Made.empty() && Made.back())
    Made.pop_back();
  return !Made.empty() && (Made.back() = true);
}

const MachineContext::Listing &MachineContext::listing(const Function &F) {
  auto [Known, IsNew] = Listings.try_emplace(&F);
  Listing &Text = Known->second;
  if (IsNew) {
    Text.Body = flatten(F.Body);
    Text.IsInLoop.resize(Text.Body.size());
    size_t Head = Instruction::Nowhere;
    for (size_t I = Text.Body.size(); I--;) {
      if (Text.Body[I].Jump <= I)
        Head = std::min(Head, Text.Body[I].Jump);
      Text.IsInLoop[I] = Head <= I;
    }
  }
  return Text;
}

void Machine::stop(Run::Ending How) {
  if (isRunning())
    Now.End = How;
}

Address Machine::slotOf(const Variable *Var) {
  bool IsGlobal = Var->K == Variable::Global;
  Address &Slot = IsGlobal ? Globals[Var] : Top->Variables[Var];
  if (!Slot) {
    Slot = Heap.create(nullptr, IsGlobal);
    Heap[Slot].IsSet = !IsGlobal;
    if (IsGlobal)
      Clients.push_back(Slot);
  }
  return Slot;
}

Address Machine::load(Address Slot, Type Ty) {
  if (!Slot || Heap[Slot].IsSet || !Ty.isReference())
    return Heap[Slot].Value;
  // A new object has its own buffers, and a client's object holds others.
  uint8_t Outside = Heap[Slot].Outside;
  if (Outside ? Outside > MaxOutside : !Ty.Owned)
    return 0;
  Now.MadeUpItem |= !Outside && Ty.target() && Heap.isInArray(Slot);
  Address New = Heap.create(Ty.target(), Outside ? Outside + 1 : 0);
  Location &Holder = Heap[Slot];
  Holder.Value = New;
  Holder.IsSet = true;
  Holder.Owns = Ty.Owned;
  Heap[New].Island = Ty.Owned ? Holder.Island : 0;
  return New;
}

void Machine::noteCrossing() {
  if (!is_contained(Now.Crossings, Outermost))
    Now.Crossings.push_back(Outermost);
}

void Machine::store(Address Slot, Address Value, Type Ty) {
  if (!Slot)
    return;
  Location &Into = Heap[Slot];
  Changes += Into.Value != Value;
  Into.Value = Value;
  Into.IsSet = true;
  Into.Owns = Ty.Owned;
  Into.WrittenUnder = Outermost;
  Into.WrittenBy = Current;
}

Address Machine::member(const Expr *Object, const Field *F) {
  if (Address Whole = evaluate(Object))
    return Heap.member(Whole, F);
  // A method may be called on an object that the translation left out.
  if (!F->Parent->Library &&
      !(Object->K == Expr::Read && Object->Var->K == Variable::Self))
    stop(Run::Dead);
  return 0;
}

Address Machine::evaluate(const Expr *E) {
  switch (E->K) {
  case Expr::Read:
    return load(slotOf(E->Var), E->Ty);
  case Expr::VarAddress:
    return slotOf(E->Var);
  case Expr::SlotAddress:
  case Expr::Select: {
    Address Part = member(E->Left, E->Member);
    return E->K == Expr::SlotAddress || E->Member->Embedded
               ? Part
               : load(Part, E->Member->Ty);
  }
  case Expr::Load:
    return load(evaluate(E->Left), E->Ty);
  case Expr::Index: {
    Address Array = evaluate(E->Left);
    Heap[Array].IsArray |= Array != 0;
    return Array;
  }
  case Expr::Cast:
  case Expr::Element:
    return evaluate(E->Left);
  case Expr::Either: {
    Address Left = evaluate(E->Left);
    Address Right = evaluate(E->Right);
    return !Left || (Right && Right != Left && Oracle.choose()) ? Right : Left;
  }
  default:
    return 0;
  }
}

std::optional<bool> Machine::decide(const Expr *Condition) {
  if (Condition->K == Expr::Constant)
    return Condition->Number != 0;
  if (Condition->K == Expr::Not) {
    std::optional<bool> Inner = decide(Condition->Left);
    return Inner ? std::optional<bool>(!*Inner) : Inner;
  }
  if (Condition->K == Expr::Is) {
    Address Object = evaluate(Condition->Left);
    if (!Object || (Heap[Object].Of && !Heap[Object].Outside))
      return Object && Heap[Object].Of->isSubclassOf(Condition->Tested);
  }
  if (Condition->K != Expr::Equal || !Condition->Left->Ty.isReference())
    return std::nullopt;
  Address Left = evaluate(Condition->Left);
  Address Right = evaluate(Condition->Right);
  // Two pointers into one array need not be equal, and a client's may be null.
  if ((Left && Left == Right && Heap.isInArray(Left)) ||
      (Left != Right && (!Left || Heap[Left].Outside) &&
       (!Right || Heap[Right].Outside)))
    return std::nullopt;
  return Left == Right;
}

bool Machine::test(const Stmt &S) {
  if (std::optional<bool> Known = decide(S.Operands[0]))
    return *Known;
  bool Guess = Oracle.choose();
  if (!Top->IsRepeated)
    Now.Guesses.push_back({&S, Guess});
  return Guess;
}

void Machine::update(const Stmt &S) {
  Address Slot =
      S.Member ? member(S.Operands[0], S.Member) : evaluate(S.Operands[0]);
  Type Ty = S.Member ? S.Member->Ty : S.Operands[1]->Ty;
  Address Value = evaluate(S.Operands[1]);
  if (!Slot || (!Value && !Ty.isReference()))
    return;
  // Another round of the loop would be about another item.
  if (!Value && Heap[Slot].Value && Heap[Slot].WrittenBy == &S &&
      S.Operands[1]->K != Expr::Constant && Heap.isInArray(Slot) &&
      (Ty.Owned || S.Operands[1]->K != Expr::Select))
    return stop(Run::Dead);
  Now.LostItem |= Value && Heap[Slot].Value && Heap[Slot].Value != Value &&
                  Heap.isInArray(Slot);
  Address From = Heap[Value].Island;
  if (From && From != Value && From != Heap[Slot].Island)
    noteCrossing();
  store(Slot, Value, Ty);
}

void Machine::runCon(const Class *C, Address Object) {
  for (const Class *Base : C->Bases)
    runCon(Base, Object);
  if (C->Con && isRunning())
    invoke(*C->Con, Object);
}

Address Machine::construct(const Class *C) {
  Address Object = Heap.create(C);
  if (Heap.isOwner(Object))
    Heap[Object].Island = Object;
  if (C)
    runCon(C, Object);
  return Object;
}

void Machine::giveToClients(Address Value) {
  if (!Value)
    return;
  if (Heap[Value].Island && Heap[Value].Island != Value)
    noteCrossing();
  Clients.push_back(Heap.create(nullptr));
  store(Clients.back(), Value, {});
}

void Machine::checkHeap() {
  if (!isRunning())
    return;
  Shared.Fuel -= std::min(Shared.Fuel, Heap.size() / 4);
  if ((Now.Leak = findExposure(Heap, Owners, Clients)))
    stop(Run::Exposed);
}

Address Machine::callUnseen(const Function &Callee, bool IsClient,
                            ArrayRef<Address> Arguments) {
  for (auto [Param, Value] : zip(Callee.Params, Arguments)) {
    if (Param->NoEscape || (IsClient && Param->K == Variable::Self))
      continue;
    if (IsClient || Callee.Def == Function::Keeper)
      giveToClients(Value);
    else if (Heap[Value].Island && !Param->Ty.ReadOnly && Heap[Value].Of)
      stop(Run::Inconclusive);
  }
  if (Callee.Def == Function::Keeper)
    for (Address Value : Arguments.drop_front(Callee.Params.size()))
      giveToClients(Value);
  if (IsClient)
    checkHeap();
  Type Result = Callee.Result->Ty;
  return Result.isReference() ? Heap.create(Result.target(), 1) : 0;
}

/// Whether \p S changes nothing that a run looks at.
static bool isPassive(const Summary &S) {
  return !S.IsUnknown && !S.IsPartial && S.Updates.empty() &&
         S.Result.empty() &&
         none_of(S.Effects, std::mem_fn(&Effect::isRelease)) && S.Returns &&
         !S.Throws && !S.RunsClientCode;
}

Address Machine::call(const Stmt &S) {
  SmallVector<Address, 4> Arguments;
  for (const Expr *E : S.Operands)
    Arguments.push_back(evaluate(E));
  const Function *Callee = S.Callee;
  if (S.How == Dispatch::Dynamic && Callee->self()) {
    const Location &Receiver = Heap[Arguments[0]];
    // A start heap may lack a pointer to a client, but not one within the
    // island.
    if (const Class *C = Callee->Parent;
        !Arguments[0] && (C->Hidden || C->isRep() || C->isOwner()))
      stop(Run::Dead);
    if (Receiver.Outside || !Receiver.Of || !Receiver.Of->dispatch(Callee))
      return callUnseen(*Callee, true, Arguments);
    Callee = Receiver.Of->dispatch(Callee);
  }
  if (!isRunning() || Callee->Def == Function::Abstract)
    return 0;
  const Routine *Target = Shared.Calls.find(Callee);
  if (!Target)
    return callUnseen(*Callee, Callee->Def == Function::Client, Arguments);
  return isPassive(Target->Shows) ? 0 : invoke(*Callee, Arguments);
}

void Machine::execute(const Stmt &S) {
  Address Value = 0;
  switch (S.K) {
  case Stmt::Assign:
    Value = evaluate(S.Operands[0]);
    break;
  case Stmt::Update:
  case Stmt::Store:
    return update(S);
  case Stmt::New:
    Value = construct(S.Ty.target());
    break;
  case Stmt::Call:
    Value = call(S);
    break;
  case Stmt::Effect:
    if (Address Object = evaluate(S.Operands[0]);
        Object && S.Does == Action::Release)
      Heap[Object].IsReleased = true;
    return;
  case Stmt::Throw:
    if (!S.Operands.empty())
      Exception = evaluate(S.Operands[0]);
    Now.Exit = &S;
    return stop(Run::Threw);
  case Stmt::Abort:
    return stop(Run::Dead);
  case Stmt::Unknown:
  case Stmt::Untranslated:
    if (any_of(S.Operands,
               [this](const Expr *E) { return Heap[evaluate(E)].Island; }))
      stop(Run::Inconclusive);
    Value = S.Target ? Heap.create(S.Target->Ty.target(), 1) : 0;
    break;
  default:
    return;
  }
  if (S.Target && isRunning())
    store(slotOf(S.Target), Value, S.Target->Ty);
}

size_t Machine::findHandler(const Code &Body, size_t Position) {
  const Class *Thrown = Heap[Exception].Of;
  for (size_t Try = Body[Position].Try; Try != Instruction::Nowhere;
       Try = Body[Try].Try) {
    const Stmt &Handler = *Body[Try].Command;
    if (!Handler.catchesAll() &&
        !(Thrown && Handler.Target->Ty.target()
              ? Thrown->isSubclassOf(Handler.Target->Ty.Of)
              : Oracle.choose()))
      continue;
    Now.End = Run::Returned;
    Now.Exit = nullptr;
    if (Handler.Target)
      store(slotOf(Handler.Target), Exception, Handler.Target->Ty);
    return Body[Try].Jump;
  }
  return Instruction::Nowhere;
}

Address Machine::invoke(const Function &F, ArrayRef<Address> Arguments) {
  Frame Here;
  Here.F = &F;
  Here.Caller = Top;
  unsigned Depth = 0;
  unsigned Recursions = 0;
  for (const Frame *Up = Top; Up; Up = Up->Caller, ++Depth)
    Recursions += Up->F == &F;
  if (Depth == MaxDepth || Recursions == MaxRounds)
    stop(Run::Dead);
  bool IsRepeated = Top && (Top->IsRepeated || Recursions);
  SaveAndRestore<Frame *> Entered(Top, &Here);
  SaveAndRestore<const Stmt *> Running(Current);
  for (auto [Param, Value] : zip(F.Params, Arguments))
    Heap[slotOf(Param)].Value = Value;

  const MachineContext::Listing &Text = Shared.listing(F);
  // For the head of each loop: its rounds, and Changes when the last began.
  SmallDenseMap<size_t, std::pair<unsigned, size_t>, 2> Rounds;
  for (size_t Next = 0; Next < Text.Body.size() && isRunning();) {
    size_t Position = Next++;
    const Instruction &Step = Text.Body[Position];
    if (!Shared.Fuel) {
      stop(Run::Dead);
      break;
    }
    --Shared.Fuel;
    Here.IsRepeated = IsRepeated || Text.IsInLoop[Position];
    Current = Step.Command;
    if (!Here.Caller && Current)
      Outermost = Current;
    Stmt::Kind K = Step.Command ? Step.Command->K : Stmt::Goto;
    if (K == Stmt::Return) {
      Now.Exit = Here.Caller ? Now.Exit : Step.Command;
      break;
    }
    if (K == Stmt::Goto ||
        ((K == Stmt::If || K == Stmt::While) && !test(*Step.Command)))
      Next = Step.Jump;
    else
      execute(*Step.Command);
    if (Now.End == Run::Threw) {
      Next = findHandler(Text.Body, Position);
    } else if (Next <= Position) {
      // A round that changed nothing leads to no new run.
      auto &[Count, Before] = Rounds[Next];
      if (++Count > MaxRounds ||
          std::exchange(Before, Changes + 1) == Changes + 1)
        stop(Run::Dead);
    }
  }
  Address Result = slotOf(F.Result);
  if (!Here.Caller && Heap[Result].WrittenUnder)
    Outermost = Heap[Result].WrittenUnder;
  return Heap[Result].Value;
}

Run Machine::run(const Function &F, ArrayRef<Address> Arguments,
                 ArrayRef<Address> Alive) {
  Owners = Alive;
  for (auto [Param, Given] : zip(F.Params, Arguments))
    if (Heap[Given].Outside && !Param->Ty.Owned)
      giveToClients(Given);
  Address Result = invoke(F, Arguments);
  bool Threw = Now.End == Run::Threw;
  if (Threw && F.Purpose != Function::Constructor)
    Now.End = Run::Returned;
  if (isRunning()) {
    giveToClients(Threw ? Exception : Result);
    checkHeap();
  }
  if (Threw)
    stop(Run::Threw);
  return std::move(Now);
}

} // namespace confine::analysis
