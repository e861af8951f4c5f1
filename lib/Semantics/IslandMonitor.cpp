//===- IslandMonitor.cpp - Confinement whenever client code runs ----------===//
//
// While island code runs, anything goes. The heap is checked each time control
// passes from it to client code. Client code can then come by a rep only
// through one of its own variables, so those are checked at every step.
//
//===----------------------------------------------------------------------===//

#include "Violations.h"
#include "confine/Semantics/Reach.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

constexpr StringLiteral ClientClause = "islands (1): no client reaches a rep";

class IslandMonitor final : public Monitor {
public:
  std::optional<Violation> observe(const State &S, const Event &E) override {
    bool WasInside = isInside();
    MadeInside.resize(S.Heap.size(), WasInside);
    if (E.K == Event::Entered)
      Inside.push_back(entersIsland(S));
    else if (E.K == Event::Left)
      Inside.pop_back();
    if (isInside())
      return std::nullopt;
    if (E.K == Event::Assigned && S.has(E.Moved, Role::Rep))
      return inVariable(S, ClientClause, E.Target, E.Moved);
    // A result or an exception may be the client's first path to an object.
    bool GotObject = E.K == Event::Assigned && E.Moved.isObject();
    if (WasInside || GotObject)
      return checkHeap(S);
    return std::nullopt;
  }

private:
  bool isInside() const { return !Inside.empty() && Inside.back(); }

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
    return isInside() &&
           (Top.How != Dispatch::Dynamic || !S.has(Top.self(), Role::Client) ||
            MadeInside[Top.self().object()]);
  }

  std::optional<Violation> checkHeap(const State &S) const {
    SmallVector<Value, 16> Roots;
    SmallVector<const Slots<Variable> *, 8> Stores{&S.Globals};
    for (auto [Activation, IsInside] : zip(S.Stack, Inside))
      if (!IsInside)
        Stores.push_back(&Activation.Store);
    for (const Slots<Variable> *Store : Stores) {
      for (auto [Var, V] : *Store) {
        if (S.has(V, Role::Rep))
          return inVariable(S, ClientClause, Var, V);
        Roots.push_back(V);
      }
    }

    Reach Reached(S, Reach::Garbage::Ignore, Roots);
    for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
      ArrayRef<Reach::Path> Paths = Reached.to(Id);
      if (S.Heap[Id].Is != Role::Rep || Paths.empty())
        continue;
      if (Paths[0].Source == Reach::Clients) {
        if (S.Heap[Paths[0].Holder].Is != Role::Rep)
          return inField(S, ClientClause, Paths[0].Holder, Paths[0].Member);
      } else if (auto Found = checkRep(S, Id, Paths)) {
        return Found;
      }
    }
    return std::nullopt;
  }

  static std::optional<Violation> checkRep(const State &S, ObjectId Id,
                                           ArrayRef<Reach::Path> Paths) {
    if (Paths.size() > 1)
      return inField(S,
                     "islands (2): no two owners reach one rep, as " +
                         S.describe(Value::of(Paths[0].Source)) + " and " +
                         S.describe(Value::of(Paths[1].Source)) + " do",
                     Paths[1].Holder, Paths[1].Member);
    for (auto [Member, V] : S.Heap[Id].Fields)
      if (S.has(V, Role::Owner) && V.object() != Paths[0].Source &&
          roleOf(Member->Ty.target()) == Role::Owner)
        return inField(S,
                       "islands (3): a rep's field of an owner class holds "
                       "only its own owner",
                       Id, Member);
    return std::nullopt;
  }

  /// For each frame of the stack.
  SmallVector<bool, 16> Inside;
  /// For each object: island code chose its class, and so its methods.
  std::vector<bool> MadeInside;
};

} // namespace

std::unique_ptr<Monitor> makeIslandMonitor() {
  return std::make_unique<IslandMonitor>();
}

} // namespace confine::semantics
