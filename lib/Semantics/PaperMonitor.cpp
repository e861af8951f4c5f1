//===- PaperMonitor.cpp - Confinement as section 6 defines it -------------===//
//
// The definitions ask for some confining partition, and the partition of each
// later heap must extend it. So two objects that a reference has once put in
// one island stay there, and a union-find structure holds all that is known. A
// rep that no field has touched yet may still join any island.
//
//===----------------------------------------------------------------------===//

#include "Violations.h"
#include "confine/Semantics/Reach.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

class PaperMonitor final : public Monitor {
public:
  std::optional<Violation> observe(const State &S, const Event &E) override {
    while (Leaders.size() < S.Heap.size())
      Leaders.push_back(Leaders.size());
    switch (E.K) {
    case Event::Entered:
      return checkStore(S, "confined arguments");
    case Event::Updated:
      if (auto Found = checkHeap(S, E))
        return Found;
      break;
    case Event::Assigned:
      if (E.Target->K == Variable::Global && S.has(E.Moved, Role::Rep))
        return inVariable(S, "confined store (1): clients hold no rep",
                          E.Target, E.Moved);
      break;
    case Event::Leaving:
      return checkResult(S, E.Moved);
    case Event::Left:
      break;
    }
    return S.Stack.empty() ? std::nullopt : checkStore(S, "confined store");
  }

private:
  /// The owner of the island of \p Id if it has one, and else one of its reps.
  ObjectId leader(ObjectId Id) {
    while (Leaders[Id] != Id)
      Id = Leaders[Id] = Leaders[Leaders[Id]];
    return Id;
  }

  std::optional<Violation> checkHeap(const State &S, const Event &E) {
    auto Fail = [&](StringRef Clause) {
      return inField(S, Clause, E.Holder, E.Member);
    };
    Role Holder = S.Heap[E.Holder].Is;
    bool ToRep = S.has(E.Moved, Role::Rep);
    if (!ToRep && !(Holder == Role::Rep && S.has(E.Moved, Role::Owner)))
      return std::nullopt;
    if (Holder == Role::Client)
      return Fail("confined heap (1): no client points to a rep");
    const Class *Declarer = E.Member->Parent;
    if (Holder == Role::Owner &&
        (!Declarer->Owner || any_of(Declarer->Bases, [](const Class *Base) {
          return Base->isOwner();
        })))
      return Fail("confined heap (3): only the fields of Own hold reps");

    ObjectId From = leader(E.Holder);
    ObjectId To = leader(E.Moved.object());
    if (S.Heap[To].Is != Role::Owner)
      Leaders[To] = From;
    else if (S.Heap[From].Is != Role::Owner)
      Leaders[From] = To;
    else if (From != To && ToRep && Reach(S).to(E.Moved.object()).size() < 2)
      return Fail("extension of the partition: a rep stays in its island");
    else if (From != To)
      return Fail(Holder == Role::Owner
                      ? "confined heap (2): no two owners share a rep"
                      : "confined heap (4): no rep points into another island");
    return std::nullopt;
  }

  std::optional<Violation> checkStore(const State &S, StringRef What) {
    const Frame &Top = S.Stack.back();
    const Function &F = *Top.Running;
    Role Code = roleOf(F.Parent);
    if ((Code != Role::Client && !F.self()) ||
        (Code == Role::Client && (F.Module || !F.FriendOf.empty())))
      Code = Role::Owner;
    bool IsCon = F.Parent && F.Parent->Con == &F;
    // The owner that `self` and the reps seen so far belong to.
    std::optional<ObjectId> Island;
    for (auto [Var, V] : Top.Store) {
      bool Counts = S.has(V, Role::Rep) ||
                    (S.has(V, Role::Owner) && Code != Role::Client &&
                     (Code == Role::Rep || Var->K == Variable::Self));
      // The constructors of its bases run on every new rep.
      if (!Counts || (IsCon && Code == Role::Client && V == Top.self()))
        continue;
      if (Code == Role::Client)
        return inVariable(S, What + " (1): clients hold no rep", Var, V);
      ObjectId Leader = leader(V.object());
      if (S.Heap[Leader].Is != Role::Owner)
        continue;
      if (Island && *Island != Leader)
        return inVariable(
            S,
            What + (Code == Role::Owner
                        ? " (2): an owner holds only its own reps"
                        : " (3): a rep holds only what is in its island"),
            Var, V);
      Island = Leader;
    }
    return std::nullopt;
  }

  static bool hasModuleScope(const Function &F) {
    return (F.Module || F.Visibility != Access::Public) &&
           all_of(F.Overrides,
                  [](const Function *Base) { return hasModuleScope(*Base); });
  }

  /// `result` is in the store, so its island has been checked already.
  static std::optional<Violation> checkResult(const State &S, Value Result) {
    const Function &F = *S.Stack.back().Running;
    if (!S.has(Result, Role::Rep) || roleOf(F.Parent) == Role::Rep ||
        hasModuleScope(F))
      return std::nullopt;
    return inVariable(S, "confined result: a public method returns no rep",
                      F.Result, Result);
  }

  std::vector<ObjectId> Leaders;
};

} // namespace

std::unique_ptr<Monitor> makePaperMonitor() {
  return std::make_unique<PaperMonitor>();
}

} // namespace confine::semantics
