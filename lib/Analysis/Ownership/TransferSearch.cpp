//===- TransferSearch.cpp - Looks for a faulty transfer -------------------===//

#include "Ownership/TransferSearch.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// The runs of the function on one start heap.
constexpr unsigned MaxRuns = 512;

struct Outcome {
  Run Path;
  Witness Blame;

  bool leaks() const { return Path.End == Run::Exposed; }
};

struct Experiment {
  std::vector<Outcome> Outcomes;
  bool IsDoubtful = false;
  /// There were too many runs to try.
  bool GaveUp = false;
  /// The position of its start heaps among all, which grow in size.
  size_t Form = 0;
};

/// Whether \p Clean did all that \p Leaky did, by the same branches, and did no
/// harm. The two may differ in how often they went round a loop.
bool isCounterpart(const Outcome &Clean, const Outcome &Leaky) {
  return !Clean.leaks() && Clean.Path.Exit == Leaky.Path.Exit &&
         Clean.Path.Guesses == Leaky.Path.Guesses &&
         (!Clean.Path.MadeUpItem || Leaky.Path.MadeUpItem) &&
         all_of(Leaky.Path.Crossings, [&Clean](const Stmt *S) {
           return is_contained(Clean.Path.Crossings, S);
         });
}

bool hasCounterpart(const Experiment &On, const Outcome &Leaky) {
  return any_of(On.Outcomes, [&Leaky](const Outcome &Other) {
    return isCounterpart(Other, Leaky);
  });
}

/// Whether \p Leaky, a run of \p Its, may be one that cannot happen.
bool isExcused(const Outcome &Leaky, const Experiment &Its,
               ArrayRef<Experiment> All) {
  if (hasCounterpart(Its, Leaky))
    return true;
  auto IsRightFrom = [&](size_t Form) {
    return any_of(All, [&](const Experiment &Other) {
      return Other.Form >= Form && hasCounterpart(Other, Leaky);
    });
  };
  bool MayRefuse = false;
  bool HasOtherWay = false;
  for (const Outcome &Other : Its.Outcomes)
    if (!Other.leaks() && Other.Path.Guesses != Leaky.Path.Guesses) {
      MayRefuse = true;
      HasOtherWay |= !Other.Path.Crossings.empty();
    }
  // The guess may be one that the form of the heap decides, such as whether the
  // data is inline or the list has one node. To do nothing is an answer only to
  // a heap that is too small.
  return ((Its.IsDoubtful || HasOtherWay) && IsRightFrom(0)) ||
         (MayRefuse &&
          (Leaky.Path.Leak->IsInline || IsRightFrom(Its.Form + 1)));
}

Witness blame(const ConcreteHeap &Heap, const Run &Path) {
  Witness Found{
      {}, Path.Leak->StillHeldBy, Path.Leak->BackPointer, Path.Leak->ToClient};
  for (Address Slot : Path.Leak->Slots)
    if (is_contained(Path.Crossings, Heap[Slot].WrittenUnder))
      Found.Commands.push_back(Heap[Slot].WrittenUnder);
  for (Address Slot : Path.Leak->Slots)
    if (Heap[Slot].WrittenUnder)
      Found.Commands.push_back(Heap[Slot].WrittenUnder);
  append_range(Found.Commands, Path.Crossings);
  return Found;
}

/// Runs \p F in every way, on \p Starts for its parameters. A null start is not
/// an owner, or one that is yet to be constructed.
Experiment experiment(MachineContext &Shared, const Routine &R,
                      ArrayRef<const StartHeap *> Starts) {
  const Function &F = *R.F;
  Experiment Result;
  ConcreteHeap Before(R.Inside, Shared.Facts);
  Choices Oracle;
  SmallVector<Address, 4> Arguments;
  SmallVector<Address, 4> Owners;
  SmallVector<Address, 4> Alive;
  for (auto [Param, Start] : zip(F.Params, Starts)) {
    bool IsNew = !Start && Param->K == Variable::Self && F.Parent->isOwner();
    Address Given = Start ? Before.import(Start->Heap, Start->Owner)
                    : IsNew
                        ? Machine(Shared, Before, Oracle).construct(F.Parent)
                        : clientArgument(Before, *Param);
    Arguments.push_back(Given);
    if (Start || IsNew)
      Owners.push_back(Given);
    // An argument by value dies with the call.
    if ((Start || IsNew) && !Param->Ty.Owned)
      Alive.push_back(Given);
    Result.IsDoubtful |= Start && Start->IsDoubtful;
  }
  markIslands(Before, Owners);
  if (findExposure(Before, Owners, {}))
    return {};

  Oracle = {};
  unsigned Runs = 0;
  do {
    ConcreteHeap Heap = Before;
    Run Path = Machine(Shared, Heap, Oracle).run(F, Arguments, Alive);
    // Without all runs, the one that excuses another may be missing.
    if (!Shared.Fuel || ++Runs == MaxRuns)
      return {{}, false, true};
    if (Path.End == Run::Inconclusive)
      Path.Exit = nullptr;
    if (Path.End != Run::Dead)
      Result.Outcomes.push_back(
          {Path, Path.Leak ? blame(Heap, Path) : Witness()});
  } while (Oracle.advance());
  return Result;
}

} // namespace

ArrayRef<StartHeap> TransferSearch::startHeaps(const Class *C) {
  auto [Known, IsNew] = Built.try_emplace(C);
  if (IsNew) {
    Shared.Fuel = Fuel;
    Known->second = buildStartHeaps(
        Shared, C, [this](const Function *F) { return Suspects.count(F); });
  }
  return Known->second;
}

std::vector<Witness> TransferSearch::search(const Routine &R) {
  const Function &F = *R.F;
  bool MakesSelf =
      F.Purpose == Function::Constructor || F.Purpose == Function::Copier;
  SmallVector<ArrayRef<StartHeap>, 4> Candidates;
  size_t Most = 1;
  for (const Variable *Param : F.Params) {
    const Class *C = Param->Ty.target();
    Candidates.emplace_back();
    if (!C || !C->isOwner() || !R.Inside.covers(C) ||
        (MakesSelf && Param == F.self()))
      continue;
    Candidates.back() = startHeaps(C);
    if (Candidates.back().empty())
      return {};
    Most = std::max(Most, Candidates.back().size());
  }

  // Each form is tried for all owners at once, and for each beside empty ones.
  Shared.Fuel = Fuel;
  std::vector<Experiment> All;
  std::vector<SmallVector<const StartHeap *, 4>> Tried;
  // Larger heaps only have more runs.
  auto CanGoOn = [&All] { return All.empty() || !All.back().GaveUp; };
  for (size_t Form = 0; Form < Most && CanGoOn(); ++Form)
    for (size_t Grown = 0; Grown <= Candidates.size() && CanGoOn(); ++Grown) {
      SmallVector<const StartHeap *, 4> Starts;
      for (ArrayRef<StartHeap> Each : Candidates) {
        bool IsGrown = Grown == Starts.size() || Grown == Candidates.size();
        Starts.push_back(
            Each.empty()
                ? nullptr
                : &Each[IsGrown ? std::min(Form, Each.size() - 1) : 0]);
      }
      if (is_contained(Tried, Starts))
        continue;
      Tried.push_back(Starts);
      All.push_back(experiment(Shared, R, Starts));
      All.back().Form = Form;
    }

  // Larger heaps only show more consequences of the same fault.
  std::vector<Witness> Found;
  for (const Experiment &Each : All) {
    for (const Outcome &Leaky : Each.Outcomes)
      if (Leaky.leaks() && !isExcused(Leaky, Each, All))
        Found.push_back(Leaky.Blame);
    if (!Found.empty())
      break;
  }
  return Found;
}

} // namespace confine::analysis
