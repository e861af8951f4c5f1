//===- Inference.cpp - What all island code shows together ----------------===//

#include "Ownership/Inference.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// New owners and views count whether or not the function lets them out.
static std::vector<Edge> everyStore(const Partition &Regions) {
  References Made;
  for (const Cell &C : Regions.Heap.Cells)
    if (C.Slot->Root->K == AbstractObject::Fresh)
      Made.push_back({C.Slot->Root});
  normalize(Made);
  return Regions.edges(Made);
}

/// The Targets that \p O stands for.
static SmallVector<AbstractObject *, 2> waysTo(AbstractObject *O) {
  if (O->K == AbstractObject::Target)
    return {O};
  return {O->Sources.begin(), O->Sources.end()};
}

static bool storesAnything(const Routine &R) {
  return !R.Inside.empty() &&
         (any_of(R.Does.Effects, std::mem_fn(&Effect::isRelease)) ||
          any_of(R.Does.Ever.Cells,
                 [](const Cell &C) { return !C.Content.empty(); }));
}

Inference::Inference(const CallGraph &Calls) : Calls(Calls) {
  SmallVector<const Routine *, 0> Storing;
  for (const Routine *R : Calls.routines()) {
    learnGuards(*R);
    if (storesAnything(*R))
      Storing.push_back(R);
    if (Calls.Who.isBaseOfOwner(R->F->Parent))
      learnGivenAway(*R);
  }
  auto Settle = [&](bool (Inference::*Learn)(const Routine &)) {
    unsigned Rounds = 0;
    for (bool Changed = true; Changed; ++Rounds) {
      Changed = false;
      for (const Routine *R : Storing)
        Changed |= (this->*Learn)(*R);
    }
    return Rounds > 1;
  };
  // A release makes rep of what was taken for a client's, so the stores have to
  // be read anew.
  Settle(&Inference::learnReleases);
  do {
    Facts.forgetStores();
    Settle(&Inference::learnSlots);
  } while (Settle(&Inference::learnReleases));
  Facts.IsComplete = true;
  for (const Routine *R : Storing) {
    Partition Regions(Calls.Who, Facts, *R, R->IsInterface, R->Does.Ever);
    Groups.learn(*R, Regions, everyStore(Regions),
                 R->IsInterface || !R->IsCalled);
  }
  Groups.finish();
}

/// What the store \p E shows of its slot.
SlotFacts Inference::factsOf(const Routine &R, const Partition &Regions,
                             const Edge &E) const {
  AbstractObject *To = E.What.To;
  const Class *C = To->Ty.target();
  Region From = Regions.of(To);
  // What is copied from another slot of an island may be whatever that holds.
  SlotFacts News;
  bool IsCopy = false;
  for (AbstractObject *Way : waysTo(To))
    if (Region Source = Regions.of(Way->Parent); Source.isInIsland()) {
      News.join(Facts.about(Source.Key));
      IsCopy = true;
    }
  News.AimedAt.clear();
  News.IsAimedSurely = false;

  bool IsElement = E.What.is(Reference::Element);
  const Field *Into = E.Slot ? E.Slot->Field : nullptr;
  // A downcast lets through only what has the class of the field.
  bool Fits =
      !Into || !Regions.isHomeOwner(Into->Ty.target()) || !C || C->isOwner();
  if (From.K == Region::Rep && !IsElement && Fits)
    News.AimedAt.push_back(E.Holder.K == Region::View ? nullptr : From.owner());

  if (From.K == Region::Rep && IsElement && !From.Adopted &&
      !E.What.is(Reference::Owned)) {
    News.AtElement = true;
    News.AtInlineElement |= From.IsInline;
  }
  if (From.isInIsland() && From.MarkedBy)
    News.AtMarked = From.MarkedBy;

  if (Regions.isOwnerOf(To, E.Holder)) {
    // Bytes that lie behind the owner, in its own block, are rep.
    if (E.What.is(Reference::Item) && Into && !Into->Ty.target() &&
        E.Holder.K == Region::Rep)
      News.AimedAt.push_back(E.Holder.owner());
    else
      News.HoldsItsOwner = true;
  } else if (!To->isInput() &&
             (!Regions.isHomeOwner(C) || E.What.is(Reference::Owned)) &&
             From.K != Region::Client) {
    News.HoldsOwnObjects = true;
    News.IsManaged |= To->K == AbstractObject::Fresh &&
                      From.K == Region::Local && !(C && C->Library);
  } else if (To->Root->K == AbstractObject::Unknown &&
             (From.K == Region::Unknown || From.Adopted)) {
    News.HoldsOwnObjects = true;
  } else if (From.K == Region::Lent) {
    News.HoldsClients |= !R.IsCalled && E.Holder.K != Region::View;
  } else if (To->K == AbstractObject::Parameter && !R.IsInterface) {
    News.HoldsClients |= !R.IsCalled && From.K != Region::Rep;
  } else if (From.K != Region::Rep || From.Adopted || IsElement) {
    News.HoldsClients |= !IsCopy || IsElement || Regions.isHomeOwner(C);
  } else {
    News.HoldsClients |= From.Unsure != Region::Sure;
  }
  if (!News.AimedAt.empty()) {
    News.Guess = From.Guess ? From.Guess : E.What.Trace->Guess;
    News.IsAimedSurely = !News.Guess;
  }
  if (From.K == Region::Unknown && !IsElement)
    News.Unknown = From.Site;
  else if (From.Adopted && To->Root->K == AbstractObject::Unknown)
    News.Unknown = To->Root->Site;
  if (To->Exact && C->Hidden && !is_contained(News.Classes, C))
    News.Classes.push_back(C);
  return News;
}

void Inference::learnGuards(const Routine &R) {
  for (const Effect &E : R.Does.Effects) {
    if (!E.isRelease())
      continue;
    const Field *Tested = E.When.Tested ? E.When.Tested->Field : nullptr;
    if (E.By == Decider::Holder && Tested && !Tested->Ty.isReference())
      Flags.insert(Tested);
    if (R.F->self() && E.What.To->Var == R.F->self() && R.F->Parent &&
        (E.By != Decider::Nothing || R.F->Visibility == Access::Public))
      Counted.insert(R.F->Parent);
  }
}

bool Inference::learnReleases(const Routine &R) {
  auto IsCounted = [this](const Class *C, auto &Self) -> bool {
    return C && (Counted.count(C) || any_of(C->Bases, [&](const Class *Base) {
                   return Self(Base, Self);
                 }));
  };
  // An owner that counts down before it frees is no shared pointer.
  auto IsOwnField = [&R](const AbstractObject *O) {
    return R.F->Purpose == Function::Destructor && R.F->Parent->isOwner() &&
           O->K == AbstractObject::Target && O->Parent->Field &&
           O->Parent->Field->Parent == R.F->Parent;
  };
  auto IsOwning = [&](const Effect &E) {
    return E.isRelease() &&
           (E.By != Decider::Others || IsOwnField(E.What.To)) &&
           !E.What.is(Reference::Element) &&
           !IsCounted(E.What.To->Ty.target(), IsCounted);
  };
  if (none_of(R.Does.Effects, IsOwning))
    return false;
  Partition Regions(Calls.Who, Facts, R, R.IsInterface, R.Does.Ever);
  bool Changed = false;
  for (const Effect &E : make_filter_range(R.Does.Effects, IsOwning))
    for (AbstractObject *Way : waysTo(E.What.To))
      if (Region Slot = Regions.of(Way->Parent);
          (Slot.isAtHome() || (Slot.K == Region::Public && Slot.Entry)) &&
          !Slot.Unsure && !Way->Ty.Owned)
        Changed |= Facts.learnRelease(
            Slot.Key, Slot.owner(),
            E.By == Decider::Holder ? Release::UnderGuard : Release::Always);
  return Changed;
}

bool Inference::learnSlots(const Routine &R) {
  Partition Regions(Calls.Who, Facts, R, R.IsInterface, R.Does.Ever);
  bool Changed = false;
  for (const Edge &E : everyStore(Regions)) {
    if (!E.Holder.isInIsland() || E.Holder.K == Region::Foreign)
      continue;
    SlotFacts News = factsOf(R, Regions, E);
    if (const Class *C = E.What.To->Ty.target();
        C && C->isView() && Regions.of(E.What.To).K == Region::Rep)
      Residents.insert(C);
    Changed |= Facts.learn(E.Holder.Key, News);
    // The slots in what it holds get a second name, and keep their first unless
    // that has moved.
    const Class *Held = E.What.To->Ty.target();
    if (Region From = Regions.of(E.What.To);
        From.isAtHome() && (!Held || Held->Library)) {
      SlotKey Alias = Facts.target(E.Holder.Key);
      Changed |= Facts.learnAlias(From.Key, Alias);
      if (!E.What.is(Reference::Owned))
        Changed |= Facts.learnAlias(Alias, From.Key);
    }
    // A slot that leads to rep through a new object is aimed at rep as well.
    if (E.FirstSlot && E.FirstSlot != E.Slot && !News.AimedAt.empty()) {
      SlotFacts Leads;
      Leads.AimedAt = News.AimedAt;
      Leads.IsAimedSurely = News.IsAimedSurely;
      Leads.Guess = News.Guess;
      Changed |= Facts.learn(Regions.of(E.FirstSlot).Key, Leads);
    }
  }
  for (const Effect &E : R.Does.Effects)
    if (E.isRelease() && E.What.To->K == AbstractObject::Target)
      if (Region Slot = Regions.of(E.What.To->Parent); Slot.isAtHome()) {
        SlotFacts Released;
        Released.IsManaged = true;
        Changed |= Facts.learn(Slot.Key, Released);
      }
  return Changed;
}

void Inference::learnGivenAway(const Routine &R) {
  auto GiveAway = [this](ArrayRef<Reference> Set) {
    for (const Reference &Each : Set)
      for (const AbstractObject *Up = Each.To; Up; Up = Up->Parent) {
        for (const AbstractObject *Way : Up->Storage->Sources)
          GivenAway.insert(Way->Parent->Field);
        if (Up->Field)
          GivenAway.insert(Up->Field);
        else if (Up->K == AbstractObject::Outside && Up->Site)
          GivenAway.insert(Up->Site->Callee);
      }
  };
  forEachStmt(R.F->Body, [this](const Stmt &S) {
    if (S.K == Stmt::Call && S.How == Dispatch::Dynamic)
      Hooks.insert(S.Callee);
  });
  for (const Escape &E : R.Does.Escapes)
    if (E.K != Escape::ToBodiless)
      GiveAway(E.What);
  if (R.F->Visibility == Access::Public)
    GiveAway(R.Does.AtExit.Result);
  for (const Cell &C : R.Does.Ever.Cells)
    for (const Reference &Each : C.Content) {
      // Putting back what the same slot held gives nothing away.
      bool IsOwn = R.F->self() && C.Slot->whole()->Var == R.F->self();
      if (!IsOwn || !Each.To->isUnder(C.Slot))
        GiveAway(Each);
    }
}

bool Inference::isGivenAway(const Field *F) const {
  return F->Visibility == Access::Public || GivenAway.count(F) ||
         !Facts.seesAllStores(F->Parent);
}

bool Inference::isHook(const Function *F) const {
  return any_of(F->Overrides, [this](const Function *Base) {
    return Hooks.count(Base) || isHook(Base);
  });
}

bool Inference::isGivenAway(const Function *F) const {
  return any_of(F->Overrides, [this](const Function *Base) {
    return GivenAway.count(Base) || isGivenAway(Base);
  });
}

} // namespace confine::analysis
