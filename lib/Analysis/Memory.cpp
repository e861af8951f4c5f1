//===- Memory.cpp - Loads and stores on the abstract heap -----------------===//

#include "Memory.h"
#include "Roles.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

constexpr size_t MaxScratchBytes = size_t(512) << 20;
constexpr unsigned MaxNodes = 500'000;
/// Further ways out of a function are joined with the last.
constexpr unsigned MaxExits = 8;

bool Memory::isExhausted() const {
  return Nodes.Work > WorkLimit || Nodes.size() > MaxNodes ||
         Scratch.getBytesAllocated() > MaxScratchBytes;
}

const Step *Memory::step(Step S) {
  // Steps outlive the pass, so this cost is what bounds their memory.
  constexpr size_t StepCost = 16;
  spend(StepCost);
  S.Number = ++Clock;
  return new (Lasting) Step(S);
}

Values Memory::members(ArrayRef<Value> Objects, const Field *F) {
  Values Parts;
  for (const Value &Object : Objects) {
    // After a downcast, an object of known class may lack the field.
    const Node *N = Object.To;
    if (N->Exact && N->Ty.Of && !N->Ty.Of->isSubclassOf(F->Parent) &&
        Objects.size() > 1 && !N->Ty.Of->Library)
      continue;
    Parts.push_back(Object.derive(Nodes.member(Object.To, F)));
  }
  spend(Objects.size());
  return Parts;
}

Values Memory::load(ArrayRef<Value> Slots, Type Ty) {
  Values Content;
  for (const Value &Slot : Slots) {
    const Cell *C = Now.find(Slot.To);
    if (C)
      append_range(Content, C->Content);
    if (hasInitial(Slot.To, Ty) && (!C || C->KeepsInitial))
      Content.push_back(Slot.derive(Nodes.target(Slot.To, Ty)));
  }
  spend(Slots.size() + Content.size());
  normalize(Content);
  return Content;
}

bool Memory::isDefinite(ArrayRef<Value> Slots) const {
  if (Slots.empty() || Slots.front().To != Slots.back().To)
    return false;
  // Other threads can see a global at any time, so no store to it is undone.
  const Node *Slot = Slots.front().To;
  return !Slot->isMany() && Slot->Root->K != Node::Global &&
         all_of(Slots, [Slot](const Value &V) { return V.To == Slot; });
}

/// The first target on the path to \p N, if there is one.
static const Node *firstTarget(const Node *N) {
  const Node *First = nullptr;
  for (; N; N = N->Parent)
    if (N->K == Node::Target)
      First = N;
  return First;
}

void Memory::write(Node *Slot, ArrayRef<Value> Content, uint32_t KeepsInitial) {
  spend(Content.size() + 1);
  Now.set({Slot, Content, KeepsInitial}, Scratch);
  const Node *Last = nullptr;
  for (const Value &V : Content)
    if (const Node *First = isNewAndOwned(V) ? V.To : firstTarget(V.To);
        First && std::exchange(Last, First) != First)
      Referrers[First].insert(Slot);
  if (Slot->K == Node::Variable && !Slot->Addressed)
    return;
  Now.HeapVersion = ++Clock;
  if (Content.empty())
    return;
  if (!KeepsInitial && Content.size() == 1 && Slot->Field &&
      Content[0].To == Slot->Parent)
    SelfLinks.insert(Slot->Field);
  const Cell *Old = Ever.find(Slot);
  Values All(Content.begin(), Content.end());
  if (Old)
    append_range(All, Old->Content);
  normalize(All);
  spend(All.size());
  if (!Old || All.size() != Old->Content.size())
    Ever.set({Slot, All, 1}, Scratch);
}

void Memory::store(ArrayRef<Value> Slots, Values Content) {
  if (isDefinite(Slots)) {
    Node *Slot = Slots.front().To;
    const Cell *Old = Now.find(Slot);
    if (!Old || Old->KeepsInitial)
      release(Slot, Content);
    if (Old && Slot->isInput())
      for (const Value &Left : Old->Content)
        if (isNewAndOwned(Left))
          markMovedOut(Left);
    normalize(Content, keepsSites(Slot));
    write(Slot, Content, 0);
    return;
  }
  for (const Value &Slot : Slots) {
    if (Content.empty())
      empty(Slot.To, Content);
    add(Slot.To, Content);
  }
}

void Memory::add(Node *Slot, ArrayRef<Value> Content, uint32_t Paths) {
  const Cell *Old = Now.find(Slot);
  Values All;
  if (Old)
    append_range(All, Old->Content);
  append_range(All, Content);
  normalize(All, keepsSites(Slot));
  spend(All.size());
  if (!Old || All.size() != Old->Content.size())
    write(Slot, All, Old ? Old->KeepsInitial : Paths);
}

void Memory::empty(Node *Slot, Values &InFlight) {
  // A sole owner can only be emptied by moving from it. For an array, take the
  // emptied item to be the one that was read.
  if (Slot->isInArray() || (Slot->Initial && Slot->Initial->Ty.Owned))
    release(Slot, InFlight);
}

void Memory::release(Node *Slot, Values &InFlight) {
  if (!Slot->isInput())
    return;
  Released.insert(Slot);
  if (Slot->Initial)
    markTaken(Slot->Initial, InFlight, WithAllBelow);
}

/// Whether \p V is a copy of the value that \p Source put in a slot.
static bool stemsFrom(const Value &V, const Step *Source) {
  return V.Trace && (V.Trace == Source || V.Trace->Previous == Source);
}

// All objects of one site share a node, so only the reference that was just
// read out of the slot is marked.
void Memory::markMovedOut(const Value &Left) {
  markWhere(Left.To, [&Left](const Value &V) {
    return V.To == Left.To && stemsFrom(V, Left.Trace);
  });
}

void Memory::markTaken(const Node *Lost, Values &InFlight, Extent Scope) {
  auto IsLost = [Lost, Scope](const Value &V) {
    return Scope == Alone ? V.To == Lost : V.To->isUnder(Lost);
  };
  for (Value &V : InFlight)
    if (IsLost(V))
      V.Flags |= Value::Taken;
  markWhere(firstTarget(Lost), IsLost);
}

void Memory::markWhere(const Node *Key,
                       function_ref<bool(const Value &)> IsLost) {
  auto IsNews = [IsLost](const Value &V) {
    return !V.is(Value::Taken) && IsLost(V);
  };
  for (Node *Referrer : Referrers[Key]) {
    const Cell *C = Now.find(Referrer);
    spend(C ? C->Content.size() + 1 : 1);
    if (!C || none_of(C->Content, IsNews))
      continue;
    Values Marked(C->Content.begin(), C->Content.end());
    for (Value &V : Marked)
      if (IsLost(V))
        V.Flags |= Value::Taken;
    normalize(Marked, keepsSites(Referrer));
    Now.set({Referrer, Marked, C->KeepsInitial}, Scratch);
  }
  Now.HeapVersion = ++Clock;
}

void Memory::record(const Escape &E) {
  if (E.K == Escape::Thrown) {
    Exceptions.push_back(E);
    return;
  }
  const Step *Last = E.What.Trace;

  EscapeKey Key{
      {E.What.To, E.Receiver},
      {{Last->At, innermost(Last)->At}, unsigned{E.K} << 8 | E.What.Flags}};
  if (Recorded.insert(Key).second)
    Escapes.push_back(E);
}

void Memory::escape(const Escape &Way) {
  SmallVector<Value, 8> Pending{Way.What};
  SmallPtrSet<const Node *, 8> Seen{Way.What.To};
  while (!Pending.empty() && !isExhausted()) {
    Escape E = Way;
    E.What = Pending.pop_back_val();
    record(E);
    spend(1);
    E.What.To->forEachPart([&](Node *Part) {
      if (Part != E.What.To && isShielded(*Part->Field))
        return false;
      const Cell *C = Now.find(Part);
      for (Value V : C ? C->Content : ArrayRef<Value>()) {
        if (!Seen.insert(V.To).second)
          continue;
        Step Last = *Way.What.Trace;
        Last.Previous = V.Trace;
        V.Trace = step(Last);
        Pending.push_back(V);
      }
      return true;
    });
  }
}

bool Memory::join(State &Into, const State &From) {
  spend(1);
  return Into.join(From, ++Clock, Scratch);
}

void Memory::runClientCode() {
  if (AtClientCalls.isReachable() && LastClientCall == Now.HeapVersion)
    return;
  LastClientCall = Now.HeapVersion;
  join(AtClientCalls, Now);
}

void Memory::forgetInputs() {
  uint32_t Paths = ++Clock | 1U << 31;
  spend(Released.size());
  for (Node *Slot : Released)
    if (const Cell *C = Now.find(Slot); C && !C->KeepsInitial)
      Now.set({Slot, C->Content, Paths}, Scratch);
}

State &Memory::addExit() {
  auto *Same = find_if(Exits, [this](const State &S) {
    return S.HeapVersion == Now.HeapVersion;
  });
  if (Same != Exits.end())
    return *Same;
  if (Exits.size() < MaxExits)
    Exits.emplace_back();
  join(Exits.back(), Now);
  return Exits.back();
}

void Memory::exit(Node *Result) {
  if (!Now.isReachable())
    return;
  ResultSlot = Result;
  // Only the result matters of the plain variables, and there may be many.
  const Cell *C = Now.find(Result);
  State &Into = addExit();
  if (C) {
    std::swap(Into, Now);
    add(Result, C->Content, 0);
    std::swap(Into, Now);
  }
  Now = State();
}

void Memory::exitByThrow() {
  if (!Now.isReachable())
    return;
  Throws = true;
  addExit();
}

Snapshot Memory::freeze(const State &S, const Node *Result) {
  Snapshot Frozen;
  S.forEach([&](Cell C) {
    bool IsResult = C.Slot == Result;
    if (C.Slot->K == Node::Variable && !C.Slot->Addressed && !IsResult)
      return;
    if (!C.Content.empty())
      C.Content = C.Content.copy(Lasting);
    if (IsResult)
      Frozen.Result = C.Content;
    else
      Frozen.Cells.push_back(C);
  });
  llvm::sort(Frozen.Cells, [](const Cell &A, const Cell &B) {
    return A.Slot->Id < B.Slot->Id;
  });
  return Frozen;
}

std::vector<Escape> Memory::takeEscapes() {
  append_range(Escapes, Exceptions);
  return std::move(Escapes);
}

Summary Memory::finish(bool IsInterface) {
  Summary S;
  State Joined;
  for (const State &Exit : Exits) {
    S.Exits.push_back(freeze(Exit, ResultSlot));
    join(Joined, Exit);
  }
  S.AtClientCalls = freeze(AtClientCalls);
  S.Ever = freeze(Ever);
  S.SelfLinks = SelfLinks.takeVector();
  S.Escapes = takeEscapes();
  S.Visible = visibleEffects(
      S, Exits.size() == 1 ? S.Exits[0] : freeze(Joined, ResultSlot),
      Released.getArrayRef(), IsInterface);
  S.Visible.Returns = ResultSlot != nullptr;
  S.Visible.Throws = Throws;
  S.Visible.RunsClientCode = AtClientCalls.isReachable();
  return S;
}

} // namespace confine::analysis
