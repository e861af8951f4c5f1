//===- Recorder.cpp - Collects the behavior of a function -----------------===//

#include "PointsTo/Recorder.h"
#include "PointsTo/Roles.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// Further ways to return are joined with the last.
constexpr unsigned MaxReturns = 8;

const Step *Recorder::step(Step S) {
  // Steps outlive the pass, so this cost is what bounds their memory.
  constexpr size_t StepCost = 8;
  Mem.spend(StepCost);
  S.Number = ++Clock;
  for (const Step *Earlier : {S.Previous, S.Inner})
    if (Earlier && !S.Guess)
      S.Guess = Earlier->Guess;
  return new (Lasting) Step(S);
}

void Recorder::inheritGuess(ArrayRef<Reference> Slots,
                            MutableArrayRef<Reference> Content) {
  const core::Function *Guess = nullptr;
  for (const Reference &Slot : Slots)
    if (Slot.Trace && Slot.Trace->Guess)
      Guess = Slot.Trace->Guess;
    else if (Slot.To->Root->K != AbstractObject::Unknown)
      return;
  for (Reference &Each : Content)
    if (Guess && !Each.Trace->Guess) {
      Step Guessed = *Each.Trace;
      Guessed.Guess = Guess;
      Each.Trace = step(Guessed);
    }
}

void Recorder::record(const Escape &E) {
  if (E.K == Escape::Thrown)
    return Exceptions.push_back(E);
  const Step *Last = E.What.Trace;
  auto [Known, IsNew] = Recorded.try_emplace(
      {{{E.What.To, E.Receiver}, {Last->At, Last->innermost()->At}}, E.K},
      Seen.Escapes.size());
  if (IsNew)
    Seen.Escapes.push_back(E);
  else
    Seen.Escapes[Known->second].What.weaken(E.What);
}

void Recorder::escape(const Escape &Way) {
  const Step &Last = *Way.What.Trace;
  bool MayFill = Way.K == Escape::ToBodiless || Way.K == Escape::ToUnknown;
  SmallVector<Reference, 8> Pending{Way.What};
  SmallPtrSet<const AbstractObject *, 8> Reached{Way.What.To};
  while (!Pending.empty()) {
    Escape E = Way;
    E.What = Pending.pop_back_val();
    record(E);
    Mem.spend(1);
    AbstractObject *Object = E.What.To;
    if (E.K != Escape::Thrown && !E.What.is(Reference::ReadOnly)) {
      Mem.publish(Object);
      if (MayFill && !Object->isInput())
        Object->Root->FilledBy = Last.innermost()->At;
    }
    Object->forEachPart([&](AbstractObject *Part) {
      if (Part != Object->Storage && isShielded(*Part->Field))
        return false;
      if (MayFill && !E.What.is(Reference::ReadOnly) && !Part->isInput())
        Mem.disturb(Part);
      const Cell *C = Mem.Now.find(Part);
      for (Reference R : C ? C->Content : ArrayRef<Reference>()) {
        if (!Reached.insert(R.To).second)
          continue;
        Step Next = Last;
        Next.Previous = R.Trace;
        R.Trace = step(Next);
        Pending.push_back(R);
      }
      return true;
    });
  }
}

State Recorder::slotsOnly() const {
  State Reduced = Mem.Now;
  Reduced.Variables = {};
  return Reduced;
}

void Recorder::runClientCode() {
  if (!AtClientCalls.Reachable || !AtLastClientCall.isSameAs(Mem.Now.Slots))
    AtClientCalls.join(slotsOnly(), Meeting::Branch, Mem.Arena);
  Mem.disturbAll();
  AtLastClientCall = Mem.Now.Slots;
}

void Recorder::effect(Effect E) {
  // What happens to a new object concerns nobody else yet.
  if (!E.What.To->isShared())
    return;
  for (AbstractObject *Lock : Mem.Now.Locks)
    if (!is_contained(E.Locks, Lock))
      E.Locks.push_back(Lock);
  join(Seen.Effects, E);
}

void Recorder::lock(AbstractObject *Lock) {
  SmallVector<AbstractObject *, 2> Held(Mem.Now.Locks.begin(),
                                        Mem.Now.Locks.end());
  if (!is_contained(Held, Lock))
    Held.push_back(Lock);
  Taken.insert(Lock);
  Mem.Now.Locks = ArrayRef<AbstractObject *>(Held).copy(Mem.Arena.Memory);
}

void Recorder::unlock(AbstractObject *Lock) {
  SmallVector<AbstractObject *, 2> Held;
  copy_if(Mem.Now.Locks, std::back_inserter(Held),
          [Lock](const AbstractObject *Other) { return Other != Lock; });
  if (Held.size() != Mem.Now.Locks.size())
    Mem.Now.Locks = ArrayRef<AbstractObject *>(Held).copy(Mem.Arena.Memory);
  else if (!Taken.count(Lock) && !is_contained(Seen.Unlocked, Lock))
    Seen.Unlocked.push_back(Lock);
}

void Recorder::leave(AbstractObject *Result) {
  if (!Mem.Now.Reachable)
    return;
  State Exit = slotsOnly();
  if (const Cell *C = Mem.Now.find(Result))
    Exit.Variables.set(*C, Mem.Arena);
  auto *Same = find_if(Returns, [&Exit](const State &Other) {
    return Other.Slots.isSameAs(Exit.Slots);
  });
  if (Same == Returns.end())
    Same = Returns.size() < MaxReturns ? &Returns.emplace_back() : Same - 1;
  Same->join(Exit, Meeting::Branch, Mem.Arena);
  Mem.Now = State();
}

void Recorder::unwind() {
  AtThrow.join(slotsOnly(), Meeting::Branch, Mem.Arena);
}

Snapshot Recorder::freeze(const State &S) {
  auto Save = [this](ArrayRef<Reference> Set) {
    return Set.empty() ? Set : Set.copy(Lasting);
  };
  Snapshot Frozen;
  S.Variables.forEach([&](const Cell &C) { Frozen.Result = Save(C.Content); });
  S.Slots.forEach([&](Cell C) {
    C.Content = Save(C.Content);
    Frozen.Cells.push_back(C);
  });
  Frozen.sort();
  return Frozen;
}

Behavior Recorder::finish() {
  State Joined = AtThrow;
  for (const State &Exit : Returns) {
    Seen.Returns.push_back(freeze(Exit));
    Joined.join(Exit, Meeting::Branch, Mem.Arena);
    copy_if(
        Exit.Locks, std::back_inserter(Seen.Locked),
        [this](AbstractObject *L) { return !is_contained(Seen.Locked, L); });
  }
  Seen.IsPartial = Mem.IsPartial;
  Seen.Throws = AtThrow.Reachable;
  Seen.AtThrow = freeze(AtThrow);
  Seen.AtExit =
      Returns.size() == 1 && !Seen.Throws ? Seen.Returns[0] : freeze(Joined);
  Seen.RunsClientCode = AtClientCalls.Reachable;
  Seen.AtClientCalls = freeze(AtClientCalls);
  for (const auto &[Slot, Content] : Mem.history())
    Seen.Ever.Cells.push_back(
        {Slot, Content.empty() ? ArrayRef<Reference>()
                               : ArrayRef<Reference>(Content).copy(Lasting)});
  Seen.Ever.sort();
  Seen.Ever.Result = Seen.AtExit.Result;
  append_range(Seen.Escapes, Exceptions);
  return std::move(Seen);
}

} // namespace confine::analysis
