//===- Trial.cpp - One generated program, checked and run -----------------===//

#include "Trial.h"
#include "Generator.h"
#include "Pruning.h"
#include "confine/Analysis/WorkLimit.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Typing.h"
#include "confine/Semantics/Reps.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::analysis;
using namespace confine::core;
using namespace confine::semantics;

namespace confine::soundness {
namespace {

/// Notes what a run does with reps, on the way to the real monitor.
class Recorder final : public Monitor {
public:
  Recorder(Monitor &Next, Observation &Seen) : Next(Next), Seen(Seen) {}

  std::optional<Violation> observe(const State &S, const Event &E) override {
    if (E.K == Event::Entered) {
      for (const auto &[Param, V] : S.Stack.back().Store)
        Seen.MovedRep |= Param->K != Variable::Self && wasRep(S, V);
    } else if (E.K != Event::Assigned && E.Moved.isObject()) {
      if (E.K == Event::Updated)
        noteKeeper(S, E);
      if (wasRep(S, E.Moved) && !(E.Member && E.Member->Embedded))
        Seen.MovedRep |=
            S.Stack.back().Running->Purpose != Function::Constructor;
    }
    return Next.observe(S, E);
  }

private:
  bool wasRep(const State &S, Value V) const {
    return S.has(V, Role::Rep) || (V.isObject() && Keepers.count(V.object()));
  }

  void noteKeeper(const State &S, const Event &E) {
    const semantics::Object &Holder = S.Heap[E.Holder];
    ObjectId Owner = E.Holder;
    if (Holder.Is == Role::Owner) {
      if (!S.has(E.Moved, Role::Rep) && !keepsRep(Holder, E.Member))
        return;
    } else {
      auto Known = Keepers.find(E.Holder);
      if (Known == Keepers.end() || !keepsRep(Holder, E.Member))
        return;
      Owner = Known->second;
    }
    ObjectId &Last = Keepers.try_emplace(E.Moved.object(), Owner).first->second;
    Seen.TransferredRep |= std::exchange(Last, Owner) != Owner;
  }

  Monitor &Next;
  Observation &Seen;
  /// The owner that last took each rep in.
  DenseMap<ObjectId, ObjectId> Keepers;
};

/// Adds the commands to remove for \p Doubt, which stands at a declaration: the
/// second half of the function, or else the updates of the field.
void blameCommands(const Program &P, const Finding &Doubt,
                   DenseSet<Location> &Places) {
  if (Doubt.In) {
    Block Body = Doubt.In->Body;
    while (Body.size() == 1 && !Body[0]->Body.empty())
      Body = Body[0]->Body;
    for (const Stmt *S : Body.drop_front(Body.size() / 2))
      Places.insert(S->At.Caret);
    return;
  }
  for (const Function *F : P.functions())
    forEachStmt(F->Body, [&](const Stmt &S) {
      if (S.Member &&
          (S.Member == Doubt.Via || S.Member->At.Caret == Doubt.At.Caret))
        Places.insert(S.At.Caret);
    });
}

bool isAtCommand(const Finding &F) {
  bool Found = false;
  if (F.In)
    forEachStmt(F.In->Body,
                [&](const Stmt &S) { Found |= S.At.Caret == F.At.Caret; });
  return Found;
}

} // namespace

Trial::Trial(uint64_t Seed, Dialect Allowed, Rules Mode, Premise Disabled)
    : Mode(Mode), Disabled(Disabled) {
  std::string Name = "seed " + std::to_string(Seed);
  P = ExitOnError()(parse(generateProgram(Seed, Allowed), Name));
  for (const TypeError &Wrong : checkTypes(*P))
    report_fatal_error(Twine(Name) + ": " + Wrong.Message, false);
}

std::vector<Finding> Trial::check() const {
  if (Mode == Rules::Paper)
    return checkPaperRules(*P, Disabled);
  // One program in a thousand recurses so that it would use up the default
  // limit, which takes seconds. A lower limit also tries the fallbacks.
  constexpr size_t WorkLimit = 100'000;
  std::vector<Finding> Findings = checkFlowRules(*P, WorkLimit);
  // An element is the client's own, so handing one out breaks no promise.
  erase_if(Findings, [](const Finding &F) { return F.Kind == Check::Element; });
  return Findings;
}

Observation Trial::run() const {
  constexpr uint64_t StepLimit = 3000;
  Observation Seen;
  auto Judge = Mode == Rules::Paper ? makePaperMonitor() : makeIslandMonitor();
  Recorder Watcher(*Judge, Seen);
  Seen.Result =
      semantics::run(*findEntry(*P, "Main.main"), &Watcher, StepLimit);
  return Seen;
}

bool Trial::pruneFindings(Location Spared) {
  constexpr unsigned MaxRounds = 6;
  for (unsigned Round = 0; Round != MaxRounds; ++Round) {
    DenseSet<Location> Places;
    for (const Finding &F : check()) {
      if (Spared && F.At.Caret == Spared)
        continue;
      Places.insert(F.At.Caret);
      if ((F.Kind == Check::Assumed || F.Kind == Check::Unchecked) &&
          !isAtCommand(F))
        blameCommands(*P, F, Places);
    }
    if (Places.empty())
      return true;
    if (!prune(*P, [&](const Stmt &S) { return Places.contains(S.At.Caret); }))
      break;
  }
  return false;
}

} // namespace confine::soundness
