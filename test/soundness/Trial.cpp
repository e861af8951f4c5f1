//===- Trial.cpp - One generated program, checked and run -----------------===//

#include "Trial.h"
#include "Generator.h"
#include "Pruning.h"
#include "confine/Analysis/WorkLimit.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Typing.h"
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
      for (auto [Param, V] : S.Stack.back().Store)
        Seen.MovedRep |= Param->K != Variable::Self && S.has(V, Role::Rep);
    } else if (E.K != Event::Assigned && S.has(E.Moved, Role::Rep)) {
      Seen.MovedRep |= S.Stack.back().Running->Purpose != Function::Constructor;
      if (E.K == Event::Updated && S.Heap[E.Holder].Is == Role::Owner)
        Seen.TransferredRep |=
            FirstOwner.try_emplace(E.Moved.object(), E.Holder).first->second !=
            E.Holder;
    }
    return Next.observe(S, E);
  }

private:
  Monitor &Next;
  Observation &Seen;
  DenseMap<ObjectId, ObjectId> FirstOwner;
};

} // namespace

Trial::Trial(uint64_t Seed, Rules Mode, Premise Disabled)
    : Mode(Mode), Disabled(Disabled) {
  std::string Name = "seed " + std::to_string(Seed);
  P = ExitOnError()(parse(generateProgram(Seed), Name));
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
  // A program counts as accepted if the default checks are silent.
  erase_if(Findings, [](const Finding &F) {
    return F.Kind == Check::Opaque || F.Kind == Check::Element;
  });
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
    for (const Finding &F : check())
      if (F.How == Fault::TooManyPaths && !F.In->Body.empty())
        Places.insert(F.In->Body.back()->At.Caret);
      else if (!Spared || F.At.Caret != Spared)
        Places.insert(F.At.Caret);
    if (Places.empty())
      return true;
    if (!prune(*P, [&](const Stmt &S) { return Places.contains(S.At.Caret); }))
      break;
  }
  return false;
}

} // namespace confine::soundness
