//===- Summary.cpp - What callers can observe of a function ---------------===//

#include "PointsTo/Summary.h"

using namespace llvm;

namespace confine::analysis {

/// How many places at which one object escapes in one way are shown to callers.
constexpr unsigned MaxEscapeSites = 3;

static bool isOlder(const AbstractObject *A, const AbstractObject *B) {
  return A->Id < B->Id;
}

template <typename Range>
static auto lowerBound(Range &Updates, const AbstractObject *Slot) {
  return partition_point(Updates, [Slot](const Summary::Update &U) {
    return U.Slot->Id < Slot->Id;
  });
}

const Summary::Update *Summary::find(const AbstractObject *Slot) const {
  auto It = lowerBound(Updates, Slot);
  return It != Updates.end() && It->Slot == Slot ? &*It : nullptr;
}

bool Summary::isWellFormed() const {

  auto Has = [&](const AbstractObject *O) {
    return !O || std::binary_search(Objects.begin(), Objects.end(), O, isOlder);
  };
  auto HasAll = [&Has](ArrayRef<Reference> Set) {
    return isNormalized(Set) &&
           all_of(Set, [&Has](const Reference &R) { return Has(R.To); });
  };
  auto IsComplete = [&](const Update &U) {
    return find(U.Slot) == &U && Has(U.Slot) && HasAll(U.AtExit) &&
           HasAll(U.AtClientCalls) && HasAll(U.Meanwhile);
  };
  auto IsReachable = [&Has](const AbstractObject *O) {
    return O->K != AbstractObject::Variable && Has(O->Parent);
  };
  return is_sorted(Objects, isOlder) && all_of(Objects, IsReachable) &&
         all_of(Updates, IsComplete) && HasAll(Result) &&
         all_of(Escapes,
                [&](const Escape &E) {
                  return Has(E.What.To) && Has(E.Receiver);
                }) &&
         all_of(Effects, [&](const Effect &E) { return Has(E.What.To); });
}

/// Whether the rules can tell \p A from \p B by more than their places.
static bool isSameWay(const Escape &A, const Escape &B) {
  auto IsMethod = [](const Escape &E) { return E.Callee && E.Callee->Parent; };
  return A.K == B.K && A.Receiver == B.Receiver && A.Exception == B.Exception &&
         IsMethod(A) == IsMethod(B) &&
         (A.Callee == B.Callee ||
          (A.Callee && B.Callee && !A.Callee->Allowed && !B.Callee->Allowed &&
           A.Callee->FriendOf == B.Callee->FriendOf));
}

bool Summary::add(const Escape &E) {
  auto It = partition_point(Escapes, [&E](const Escape &Other) {
    return Other.What.To->Id < E.What.To->Id;
  });
  unsigned Alike = 0;
  for (; It != Escapes.end() && It->What.To == E.What.To; ++It) {
    if (!isSameWay(*It, E) ||
        (++Alike < MaxEscapeSites && It->What.Trace->At != E.What.Trace->At))
      continue;
    Reference Before = It->What;
    It->What.weaken(E.What);
    if (It->What.Trace != Before.Trace)
      It->Callee = E.Callee;
    return !(Before == It->What);
  }
  Escapes.insert(It, E);
  // One more place is no news to a caller's verdict.
  return !Alike;
}

static bool join(Summary::Update &Into, const Summary::Update &Other) {
  bool Changed = join(Into.AtExit, Other.AtExit);
  Changed |= join(Into.AtClientCalls, Other.AtClientCalls);
  Changed |= join(Into.Meanwhile, Other.Meanwhile);
  auto Lower = [&Changed](auto &Mine, auto Joined) {
    Changed |= std::exchange(Mine, Joined) != Joined;
  };
  // The path sets of two passes cannot be compared.
  if (Into.Overwritten != Other.Overwritten || Into.Overwritten > SomePaths)
    Lower(Into.Overwritten, SomePaths);
  Lower(Into.IsEmptiedForClients,
        Into.IsEmptiedForClients && Other.IsEmptiedForClients);
  Lower(Into.Disturbed, Into.Disturbed || Other.Disturbed);
  return Changed;
}

/// Adds \p O, and the paths to it \p Within a horizon, to the sorted \p
/// Objects.
static void require(AbstractObject *O, Horizon Within,
                    std::vector<AbstractObject *> &Objects) {
  if (!O || Within.excludes(O))
    return;
  auto It = lower_bound(Objects, O, isOlder);
  if (It != Objects.end() && *It == O)
    return;
  Objects.insert(It, O);
  require(O->Parent, Within, Objects);
  for (AbstractObject *Source : O->Sources)
    require(Source, Within, Objects);
}

bool Summary::join(const Summary &Other) {
  if (IsUnknown)
    return false;
  if (Other.IsUnknown ||
      (!Returns && !Throws && !RunsClientCode && Updates.empty() &&
       Escapes.empty() && Effects.empty())) {
    bool WasPartial = IsPartial;
    *this = Other;
    IsPartial |= WasPartial;
    return IsUnknown || Returns || Throws || RunsClientCode || !Objects.empty();
  }

  bool Changed = analysis::join(Result, Other.Result);
  for (const Update &U : Other.Updates)
    if (auto It = lowerBound(Updates, U.Slot);
        It == Updates.end() || It->Slot != U.Slot) {
      Updates.insert(It, {U.Slot});
      Changed = true;
    }
  for (Update &Mine : Updates) {
    const Update *Its = Other.find(Mine.Slot);
    Changed |= analysis::join(Mine, Its ? *Its : Update());
  }
  for (const Escape &E : Other.Escapes)
    Changed |= add(E);
  for (const Effect &E : Other.Effects)
    Changed |= analysis::join(Effects, E);

  size_t Held = Locked.size();
  erase_if(Locked, [&](auto *L) { return !is_contained(Other.Locked, L); });
  Changed |= Held != Locked.size();
  for (AbstractObject *Lock : Other.Unlocked)
    if (!is_contained(Unlocked, Lock)) {
      Unlocked.push_back(Lock);
      Changed = true;
    }

  std::vector<AbstractObject *> All;
  std::set_union(Objects.begin(), Objects.end(), Other.Objects.begin(),
                 Other.Objects.end(), std::back_inserter(All), isOlder);
  // Widening may have replaced Targets by a Folded object that is new here.
  auto Require = [&](ArrayRef<Reference> Set) {
    for (const Reference &R : Set)
      require(R.To, Within, All);
  };
  Require(Result);
  for (const Update &U : Updates)
    for (const References *Set : {&U.AtExit, &U.AtClientCalls, &U.Meanwhile})
      Require(*Set);
  size_t Many = count_if(All, [](auto *O) { return O->Many || O->Array; });
  Changed |= All.size() != Objects.size() || Many != NumMany;
  Objects = std::move(All);
  NumMany = Many;
  for (bool Summary::*Flag : {&Summary::Returns, &Summary::Throws,
                              &Summary::RunsClientCode, &Summary::IsPartial})
    if (Other.*Flag)
      Changed |= !std::exchange(this->*Flag, true);
  return Changed;
}

} // namespace confine::analysis
