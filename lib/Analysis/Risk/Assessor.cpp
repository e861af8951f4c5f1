//===- Assessor.cpp - The risk of a violation, and its evidence -----------===//

#include "Risk/Assessor.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static void settle(Finding &F, Risk Harm, Note::Kind Why, const Change &By) {
  F.Harm = Harm;
  F.Notes.push_back({Why, By.At, By.Path.front()->display().str()});
}

static const Change *findIn(ArrayRef<Change> Changes,
                            function_ref<bool(const Change &)> Test) {
  const Change *It = find_if(Changes, Test);
  return It == Changes.end() ? nullptr : It;
}

/// Whether some method that can change an object of class \p C is not visible.
static bool hasUnseenMutator(const Class *C) {
  return any_of(C->Methods, [](const Function *F) {
    return F->Def == Function::External && F->self() &&
           !F->self()->Ty.ReadOnly && F->Purpose == Function::Ordinary;
  });
}

/// Whether the thread that gets the rep of \p V can take a lock of \p Guarded.
static bool threadHasLock(const Violation &V, const Change &Guarded) {
  return any_of(V.In->Does.Escapes, [&](const Escape &E) {
    return E.K == Escape::ToKeeper && E.What.Trace->At == V.Crossing->At &&
           (E.What.To == V.Rep.Island ||
            is_contained(Guarded.LockPaths, pathTo(E.What.To, V.Rep.Island)));
  });
}

/// Whether \p R puts something else in \p Keeper, as it does to take a handle
/// back or to renew it.
static bool revokes(const Routine &R, const AbstractObject *Keeper) {
  auto NameOf = [](const AbstractObject *Slot) -> const Declaration * {
    if (const AbstractObject *Declared = Slot->declaredSlot())
      return Declared->Field;
    return Slot->Root->Var;
  };
  const Declaration *Name = Keeper ? NameOf(Keeper) : nullptr;
  // To add an item to a container leaves the others as they are.
  return Name && any_of(R.Does.Ever.Cells, [&](const Cell &C) {
           return NameOf(C.Slot) == Name &&
                  (!C.Slot->isMany() || C.Content.empty());
         });
}

/// Whether \p Slot is a field of an object that the caller has, and not just a
/// pointer or a view that it has passed to be filled.
static bool isInClientObject(const AbstractObject *Slot) {
  const Class *C = Slot->Root->Ty.target();
  return Slot->declaredSlot() && !(C && (C->isView() || C->Borrower));
}

/// Whether \p Copier is a tool of its class, which ends its objects by hand.
static bool isCopiedByHand(const Function &Copier, ArrayRef<Change> Changes,
                           const CallGraph &Calls) {
  auto Copies = [&](const Function *Method) {
    const Routine *R = Calls.find(Method);
    return R && any_of(R->Callees, [&](const Routine *Callee) {
             return Callee->F->Purpose == Function::Copier &&
                    Callee->F->Parent == Copier.Parent;
           });
  };
  auto Releases = make_filter_range(
      Changes, [](const Change &C) { return C.Does == Action::Release; });
  return Copier.Purpose == Function::Copier && !Releases.empty() &&
         none_of(Releases,
                 [](const Change &C) {
                   return C.By->F->Purpose == Function::Destructor;
                 }) &&
         any_of(Copier.Parent->Methods, Copies);
}

Assessor::Assessor(const Program &P, const Inference &Known)
    : Known(Known), Running(Known.Calls), All(Known.Calls, Running),
      Uses(P, Known.Calls.Who) {}

/// A high risk has to be sure of the target, and of the code that gets it.
bool Assessor::isSure(const Violation &V) const {
  return !V.Rep.Unsure && !V.What.is(Reference::Uncertain) &&
         !V.Crossing->isInOverrider() && !V.In->Does.IsPartial &&
         !(V.What.Trace && V.What.Trace->isInOverrider());
}

Assessor::Stay Assessor::stayOf(const Violation &V) const {
  if (V.How == Fault::PassedToClient)
    return Stay::Lent;
  if (V.How == Fault::KeptByCallee && Threads::startsAt(*V.Crossing)) {
    Joined When = Running.joined(*V.In, *V.Crossing);
    return When == Joined::InTheCall     ? Stay::Lent
           : When == Joined::ByTheIsland ? Stay::Outlives
                                         : Stay::Kept;
  }
  if (V.How == Fault::KeptByCallee || V.How == Fault::StoredInGlobal)
    return Stay::Kept;
  if (V.How == Fault::OutParameter)
    return isInClientObject(V.Keeper) ? Stay::Kept : Stay::Outlives;
  if (V.How != Fault::StoredInClient)
    return Stay::Outlives;
  // A part of the owner goes with it, and a new object may be a temporary.
  AbstractObject *Root = V.Keeper->Root;
  if (Root->K != AbstractObject::Parameter)
    return Stay::Unknown;
  Partition Regions = regionsOf(*V.In);
  for (AbstractObject *Up = V.Keeper; Up; Up = Up->Parent)
    if (Up->K == AbstractObject::Target && Regions.of(Up).isOutside())
      return Stay::Kept;
  if (!Regions.of(Root).isOutside() || Regions.isHomeOwner(Root->Ty.target()))
    return Stay::Unknown;
  return isInClientObject(V.Keeper) ? Stay::Kept : Stay::Outlives;
}

bool Assessor::aimsAtItself(const Class &Owner, const Field *Cursor) const {
  auto Aims = [&](const Function *Method) {
    const Routine *R = Known.Calls.find(Method);
    if (!R)
      return false;
    Partition Regions = regionsOf(*R);
    return any_of(R->Does.Ever.Cells, [&](const Cell &C) {
      const AbstractObject *Slot = C.Slot->declaredSlot();
      return Slot && Slot->Field == Cursor &&
             any_of(C.Content, [&](const Reference &Each) {
               Region Is = Regions.of(Each.To);
               return Is.K == Region::Rep && Is.Why != Note::AimedField &&
                      Is.Island && Is.Island == Regions.of(C.Slot).Island;
             });
    });
  };
  return any_of(Owner.Methods, Aims) || (Owner.Con && Aims(Owner.Con)) ||
         any_of(Owner.Bases,
                [&](const Class *Base) { return aimsAtItself(*Base, Cursor); });
}

void Assessor::assessSharing(const Violation &V, Finding &F) const {
  if (V.How != Fault::SharedRep)
    return;
  Target Shared(V);
  ArrayRef<Change> Changes = All.of(V.Rep.owner());
  auto Releases = [&](const Change &C) {
    return C.Does == Action::Release && Shared.isKnown() && Shared.isEndedBy(C);
  };
  const Change *Release = findIn(
      Changes, [&](const Change &C) { return Releases(C) && !C.IsCounted; });
  for (const Change &C : Changes)
    if (Release && Releases(C) && !C.IsCounted &&
        C.By->F->Purpose == Function::Destructor)
      Release = &C;
  bool IsCopy = isCopyOrMove(*V.In->F);
  bool IsTwice = V.IsOwnedThere && (IsCopy || isSure(V));
  // Objects that count their references mean to share.
  if (!Release && findIn(Changes, Releases))
    return;
  if (isCopiedByHand(*V.In->F, Changes, Known.Calls))
    return;
  if (IsTwice && Release) {
    settle(F, Risk::High, Note::ReleasedTwice, *Release);
  } else if (const Field *Via = V.Rep.Via;
             IsTwice && V.Rep.Why == Note::FreedField) {
    F.Harm = Risk::High;
    F.Notes.push_back({Note::ReleasedTwice, Via->At, Via->display().str()});
  } else if (IsCopy) {
    // An iterator points at the rep of others, and is there to be copied.
    if (V.Rep.Why == Note::AimedField &&
        !aimsAtItself(*V.In->F->Parent, V.Rep.Via))
      return;
    F.Harm = Risk::High;
    F.Notes.push_back({Note::PointsIntoSource, F.At, V.Target.str()});
  }
  if (IsCopy && F.Harm == Risk::High)
    Uses.findCopy(*V.In->F, F);
}

bool Assessor::findRace(const Violation &V, const Target &Aim,
                        Finding &F) const {
  // A method that returns with a lock held has given the guard to its caller.
  if (V.In->F->NeedsLock || !V.In->Does.Locked.empty() ||
      All.hasLock(V.What.To->Ty.target()))
    return false;
  ArrayRef<Change> Changes = All.of(V.Rep.owner());
  auto Concerns = [&](const Change &C) {
    return C.IsSure && Aim.isTouchedBy(C) && !Aim.guardsItselfIn(C);
  };
  auto Writes = [&](const Change &C) {
    return C.IsLater && C.Does != Action::Read && Concerns(C);
  };
  const Change *Locked =
      findIn(Changes, [&](const Change &C) { return C.Lock && Writes(C); });
  const Change *Write = Locked ? Locked : findIn(Changes, Writes);
  const Change *Guard = Locked ? Locked : findIn(Changes, [&](const Change &C) {
    return C.Lock && Concerns(C);
  });
  if (!Write || !Guard || threadHasLock(V, *Guard))
    return false;
  settle(F, Risk::High, Locked ? Note::Raced : Note::RacedUnlocked, *Write);
  const Declaration &Lock = *Guard->Lock;
  Note::Kind Shown = Guard->IsCallersLock ? Note::CallerLocks
                     : Locked             ? Note::Guarded
                                          : Note::GuardedUse;
  F.Notes.push_back({Shown, Shown == Note::GuardedUse ? Guard->At : Lock.At,
                     Lock.display().str()});
  return true;
}

bool Assessor::findStaleKeeper(const Violation &V, const Target &Aim,
                               Finding &F) const {
  ArrayRef<Change> Changes = All.of(V.Rep.owner());
  bool IsThread = Threads::startsAt(*V.Crossing);
  auto Counts = [&](const Change &C) {
    return C.IsLater && C.IsSure && Aim.isKnown() &&
           !(IsThread && C.IsInThread) &&
           !(IsThread && C.Lock && threadHasLock(V, C)) &&
           !revokes(*C.By, V.Keeper);
  };
  if (const Change *End = findIn(Changes, [&](const Change &C) {
        return Aim.isEndedBy(C) && Counts(C);
      }))
    settle(F, Risk::High, Note::KeptAndInvalidated, *End);
  else if (const Change *Write = findIn(Changes, [&](const Change &C) {
             return IsThread && C.Does != Action::Read && Aim.isTouchedBy(C) &&
                    !Aim.guardsItselfIn(C) && Counts(C);
           }))
    settle(F, Risk::High, Note::WrittenBesideThread, *Write);
  return F.Harm == Risk::High;
}

void Assessor::assessHandle(const Violation &V, Finding &F) const {
  Target Aim(V);
  Stay How = stayOf(V);
  // What a cursor points at has its changes under another path.
  bool IsCursor = V.Rep.Why == Note::AimedField;
  // Clients do not follow the link from a node to the sentinel of its list.
  bool IsLink = V.Link && isLinked(*V.Link->Parent);
  bool IsElement = V.Kind == Check::Element;
  bool IsHigh = (How == Stay::Outlives || How == Stay::Kept) && !IsCursor &&
                isSure(V) && !IsLink &&
                (findRace(V, Aim, F) || (How == Stay::Kept && !IsElement &&
                                         findStaleKeeper(V, Aim, F)));
  // An element is the client's own, and only a race makes it the owner's fault.
  if (IsElement && !IsHigh) {
    F.Harm = Risk::Low;
    return;
  }

  const Change *End = nullptr;
  bool MayEnd = !Aim.isKnown() || IsCursor || hasUnseenMutator(V.Rep.owner());
  DenseSet<const Function *> Enders;
  for (const Change &C : All.of(V.Rep.owner())) {
    if (!C.IsLater || !Aim.isKnown() || How == Stay::Lent)
      continue;
    MayEnd |= Aim.isBehind(C);
    if (!Aim.isEndedBy(C))
      continue;
    End = End ? End : &C;
    if (C.IsSure && C.By != V.In)
      Enders.insert(C.By->F);
  }
  if (End && !IsHigh)
    settle(F, Risk::Medium, Note::Invalidated, *End);
  else if (!IsHigh && V.What.is(Reference::ReadOnly) &&
           (How == Stay::Lent || !MayEnd))
    F.Harm = Risk::Low;

  if (V.How == Fault::Returned && !Enders.empty() && !IsCursor)
    Uses.findUseAfter(*V.In->F, Enders, F);
  if (IsHigh && F.Use == Trigger::Latent)
    Uses.findCall(*V.In->F, F);
}

void Assessor::assess(const Violation &V, Finding &F) const {
  F.Harm = Risk::Medium;
  F.Use = Trigger::Latent;
  if (V.Kind == Check::Unchecked)
    return;
  if (V.Kind == Check::Assumed || V.How == Fault::PassedToUnknown)
    F.Harm = Risk::Low;
  else if (V.Kind == Check::Shared)
    assessSharing(V, F);
  else if (V.Kind != Check::Capture)
    assessHandle(V, F);
}

} // namespace confine::analysis
