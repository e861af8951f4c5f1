//===- Changes.cpp - What an owner does to its rep ------------------------===//

#include "Risk/Changes.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static const AbstractObject *unfold(const AbstractObject *O) {
  return O && O->K == AbstractObject::Folded ? O->Sources.front() : O;
}

RepPath pathTo(const AbstractObject *O, const AbstractObject *From) {
  RepPath Path;
  for (; O && O != From && unfold(O) != From; O = unfold(O)->Parent)
    Path.push_back(unfold(O)->Field);
  if (!O || Path.empty() || !Path.back())
    return {};
  std::reverse(Path.begin(), Path.end());
  return Path;
}

bool isLinked(const Class &C) {
  return !C.Library &&
         any_of(C.Fields, [&C](const Field *F) { return F->Ty.Of == &C; });
}

const Class *nodeClass(const AbstractObject *O) {
  const AbstractObject *Whole = O->whole();
  const Class *C = Whole->Parent ? Whole->Ty.target() : nullptr;
  if (!C || C->Library)
    return nullptr;
  return Whole->Storage->K == AbstractObject::Folded || isLinked(*C) ? C
                                                                     : nullptr;
}

bool isCopyOrMove(const Function &F) {
  return F.Purpose == Function::Copier || F.Purpose == Function::Assignment ||
         (F.Purpose == Function::Constructor && F.Params.size() == 2 &&
          F.Params[1]->Ty.target() == F.Parent);
}

/// Whether a client can have \p R run while the owner is in use.
static bool runsLater(const Routine &R) {
  const Function &F = *R.F;
  bool IsDead = F.Visibility == Access::Private && F.self() &&
                F.Overrides.empty() && R.Callers.empty() && F.Parent->isOwner();
  return (F.Purpose == Function::Ordinary || F.Purpose == Function::Model) &&
         !IsDead;
}

/// The innermost command of \p Last that the user wrote in the island of \p R.
static Span placeOf(const Step *Last, const Routine &R) {
  Span At = Last->At->At;
  for (; Last; Last = Last->Inner) {
    const Function &In = *Last->In;
    if (!In.System && In.Purpose != Function::Model &&
        (In.Parent == R.F->Parent || !In.FriendOf.empty()))
      At = Last->At->At;
  }
  return At;
}

/// The field that holds the class around \p Lock, if that class is no more than
/// a wrapper.
static const AbstractObject *wrapperOf(const AbstractObject *Lock) {
  return Lock->Field->Parent->Fields.size() == 1 ? Lock->Parent->declaredSlot()
                                                 : nullptr;
}

static void addBases(const Class &C, DenseSet<const Class *> &Bases) {
  for (const Class *Base : C.Bases)
    if (!Base->Bases.empty() && Bases.insert(Base).second)
      addBases(*Base, Bases);
}

/// What the user calls \p Lock: not the mutex inside a wrapper, but the
/// wrapper.
static const Declaration *nameOfLock(const AbstractObject *Lock) {
  const AbstractObject *Named = Lock->declaredSlot();
  if (!Named)
    return Lock->Root->Var && Lock->Root->Var->K == Variable::Self
               ? static_cast<const Declaration *>(Lock->Ty.Of)
               : Lock->Root->Var;
  while (wrapperOf(Named))
    Named = wrapperOf(Named);
  return Named->Field;
}

static void addLocks(const Effect &E, const AbstractObject *Owner, Change &To) {
  for (const AbstractObject *Lock : E.Locks) {
    if (!To.Lock)
      To.Lock = nameOfLock(Lock);
    if (RepPath Path = pathTo(Lock, Owner); !Path.empty())
      To.LockPaths.push_back(std::move(Path));
  }
  for (const Step *S = E.What.Trace; S && !To.Lock; S = S->Inner)
    if (S->In->NeedsLock) {
      To.Lock = S->In;
      To.IsCallersLock = true;
    }
}

Changes::Changes(const CallGraph &Calls, const Threads &Running) {
  for (const Routine *R : Calls.routines())
    for (const Effect &E : R->Does.Effects) {
      for (const AbstractObject *Lock : E.Locks)
        if (const AbstractObject *Slot = Lock->declaredSlot())
          for (; Slot; Slot = wrapperOf(Slot))
            if (WithLock.insert(Slot->Field->Parent).second)
              addBases(*Slot->Field->Parent, AboveLock);
      // A summary has no reads, so each counts where it stands.
      if (!R->Inside.empty() &&
          (R->IsInterface || !R->IsCalled || E.Does == Action::Read))
        add(*R, E, Running);
    }
}

void Changes::add(const Routine &R, const Effect &E, const Threads &Running) {
  const Step &Last = *E.What.Trace;
  for (const AbstractObject *Up = unfold(E.What.To); Up;
       Up = unfold(Up->Parent)) {
    const Field *Entry = Up->Field;
    if (!Entry || !Entry->Parent->isOwner() || !R.Inside.covers(Entry->Parent))
      continue;
    bool IsInThread = Running.runs(Last);
    Change New{E.Does,
               pathTo(E.What.To, Up->Parent),
               nodeClass(E.What.To),
               placeOf(&Last, R),
               &R,
               IsInThread || runsLater(R),
               IsInThread,
               !Last.isInOverrider(),
               E.By == Decider::Others};
    if (New.Path.empty())
      continue;
    addLocks(E, Up->Parent, New);
    ByOwner[Entry->Parent].push_back(std::move(New));
  }
}

ArrayRef<Change> Changes::of(const Class *Owner) const {
  auto It = ByOwner.find(Owner);
  if (It == ByOwner.end())
    return {};
  return It->second;
}

bool Changes::hasLock(const Class *C) const {
  return C && (AboveLock.count(C) || any_of(WithLock, [C](const Class *Holder) {
                 return C->isSubclassOf(Holder);
               }));
}

} // namespace confine::analysis
