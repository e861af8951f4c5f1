//===- IslandMonitor.cpp - Confinement whenever client code runs ----------===//
//
// While island code runs, anything goes. The heap is checked each time control
// passes from it to client code. Client code can then come by a rep only
// through one of its own variables, so those are checked at every step.
//
//===----------------------------------------------------------------------===//

#include "Violations.h"
#include "confine/Semantics/Reach.h"
#include "confine/Semantics/Reps.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

constexpr StringLiteral ClientClause = "islands (1): no client reaches a rep";

Violation shared(const State &S, ObjectId First, Reach::Path Second) {
  return inField(S,
                 "islands (2): no two owners reach one rep, as " +
                     S.describe(Value::of(First)) + " and " +
                     S.describe(Value::of(Second.Source)) + " do",
                 Second.Holder, Second.Member);
}

std::optional<Violation> checkRep(const State &S, const Reps &Rep, ObjectId Id,
                                  ArrayRef<Reach::Path> Paths) {
  if (Paths[0].Source == Reach::Clients) {
    // The reference to blame is the one that enters the island.
    if (Rep.has(Paths[0].Holder, Paths[0].Member))
      return std::nullopt;
    return inField(S, ClientClause, Paths[0].Holder, Paths[0].Member);
  }
  if (Paths.size() > 1)
    return shared(S, Paths[0].Source, Paths[1]);
  if (S.Heap[Id].Is != Role::Rep)
    return std::nullopt;
  for (const auto &[Member, V] : S.Heap[Id].Fields)
    if (S.has(V, Role::Owner) && V.object() != Paths[0].Source &&
        roleOf(Member->Ty.target()) == Role::Owner)
      return inField(S,
                     "islands (3): a rep's field of an owner class holds "
                     "only its own owner",
                     Id, Member);
  return std::nullopt;
}

/// \p By ends in a slot that holds the address of a field.
std::optional<Violation> checkAddress(const State &S, const Reps &Rep,
                                      const Reach &Reached, Reach::Path By) {
  Value Address = S.Heap[By.Holder].Fields.get(By.Member);
  if (!Rep.has(Address))
    return std::nullopt;
  if (By.Source == Reach::Clients)
    return inField(S, ClientClause, By.Holder, By.Member);
  if (S.Heap[Address.object()].Is == Role::Owner) {
    if (Address.object() != By.Source)
      return shared(S, Address.object(), By);
    return std::nullopt;
  }
  for (const Reach::Path &Other : Reached.to(Address.object()))
    if (Other.Source != By.Source && Other.Source != Reach::Clients)
      return shared(S, Other.Source, By);
  return std::nullopt;
}

class IslandMonitor final : public Monitor {
public:
  std::optional<Violation> observe(const State &S, const Event &E) override {
    bool WasInside = isInside();
    Histories.resize(S.Heap.size(), {WasInside, false});
    if (E.K == Event::Entered)
      enter(S);
    else if (E.K == Event::Left)
      Inside.pop_back();
    else if (E.K == Event::Updated && E.Member->Embedded)
      Histories[E.Moved.object()].MadeInside =
          S.Heap[E.Holder].Is != Role::Client || Histories[E.Holder].MadeInside;
    if (isInside())
      return std::nullopt;
    if (E.K == Event::Assigned && S.has(E.Moved, Role::Rep))
      return inVariable(S, ClientClause, E.Target, E.Moved);
    // A result or an exception may be the client's first path to an object.
    bool GotObject = E.K == Event::Assigned && E.Moved.pointsIntoHeap();
    if (GotObject)
      Histories[E.Moved.object()].GivenAway = false;
    if (WasInside || GotObject)
      return checkHeap(S);
    return std::nullopt;
  }

private:
  struct History {
    /// Island code chose its class, and so its methods.
    bool MadeInside;
    /// It was passed for an `owned` parameter of island code, and no client has
    /// got it since.
    bool GivenAway;
  };

  bool isInside() const { return !Inside.empty() && Inside.back(); }

  void enter(const State &S) {
    Inside.push_back(entersIsland(S));
    for (const auto &[Param, V] : S.Stack.back().Store)
      if (V.pointsIntoHeap() && (Param->Ty.Owned || !isInside()))
        Histories[V.object()].GivenAway = isInside();
  }

  /// Whether the new top frame is island code, or a helper that island code
  /// chose and may lend rep to.
  bool entersIsland(const State &S) const {
    const Frame &Top = S.Stack.back();
    const Function &F = *Top.Running;
    if (roleOf(F.Parent) != Role::Client || F.Module || !F.FriendOf.empty() ||
        (F.Parent && F.Parent->isView()))
      return true;
    // An owner's inherited methods may see what it keeps in inherited fields.
    if (F.self() && S.has(Top.self(), Role::Owner))
      return true;
    if (!isInside())
      return false;
    if (Top.How != Dispatch::Dynamic || !S.has(Top.self(), Role::Client))
      return true;
    ObjectId Self = Top.self().object();
    return Histories[Self].MadeInside || Histories[Self].GivenAway ||
           Reps(S, findLive(S)).has(Self);
  }

  /// What was moved into a call stays behind in the variables that carried it
  /// there, though C++ could not use it through them.
  bool isMovedFrom(const Variable *Var, Value V) const {
    return Histories[V.object()].GivenAway &&
           (Var->K == Variable::Temporary || Var->Ty.Owned);
  }

  /// Adds what the variables in \p Store point to, unless one points to a rep.
  std::optional<Violation> addRoots(const State &S, const Reps &Rep,
                                    const Slots<Variable> &Store,
                                    const Frame *In,
                                    SmallVectorImpl<Value> &Roots) const {
    for (const auto &[Var, V] : Store) {
      if (!V.pointsIntoHeap() || isMovedFrom(Var, V))
        continue;
      if (Rep.has(V))
        return inVariable(S, ClientClause, Var, V, In);
      Roots.push_back(V);
    }
    return std::nullopt;
  }

  std::optional<Violation> checkHeap(const State &S) const {
    BitVector Live = findLive(S);
    Reps Rep(S, Live);
    SmallVector<Value, 32> Roots;
    if (auto Found = addRoots(S, Rep, S.Globals, nullptr, Roots))
      return Found;
    for (auto [Activation, IsInside] : zip(S.Stack, Inside))
      if (!IsInside)
        if (auto Found = addRoots(S, Rep, Activation.Store, &Activation, Roots))
          return Found;

    Reach Reached(S, Live, Roots);
    for (Reach::Path By : Reached.toAddresses())
      if (auto Found = checkAddress(S, Rep, Reached, By))
        return Found;
    for (ObjectId Id : Live.set_bits())
      if (Rep.has(Id) && !Reached.to(Id).empty())
        if (auto Found = checkRep(S, Rep, Id, Reached.to(Id)))
          return Found;
    return std::nullopt;
  }

  /// For each frame of the stack.
  SmallVector<bool, 16> Inside;
  /// For each object.
  std::vector<History> Histories;
};

} // namespace

std::unique_ptr<Monitor> makeIslandMonitor() {
  return std::make_unique<IslandMonitor>();
}

} // namespace confine::semantics
