//===- Explain.cpp - From violations to findings --------------------------===//

#include "Explain/Explain.h"
#include "Explain/Notes.h"
#include "Naming.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// Checks that are off by default must not hide the others.
unsigned tier(Check Kind) {
  return Kind == Check::Opaque || Kind == Check::Element ||
                 Kind == Check::Assumed
             ? static_cast<unsigned>(Kind)
             : 0;
}

/// The unseen function, if \p V rests on a guess at what that does.
const Function *guessBehind(const Violation &V) {
  if (V.Kind == Check::Assumed || V.Kind == Check::Unchecked)
    return nullptr;
  if (V.Rep.Guess)
    return V.Rep.Guess;
  return V.Crossing->Guess || !V.What.Trace ? V.Crossing->Guess
                                            : V.What.Trace->Guess;
}

class Explainer {
public:
  Explainer(const Roles &Who, Assessment Assess, std::vector<Finding> &Findings)
      : Who(Who), Assess(Assess), Findings(Findings) {}

  void run(Violation V) {
    const Step *Place = choosePlace(V);
    // A caller that hands the same result on has a leak of its own.
    if (V.Crossing->K != Note::Returned)
      Reported.insert({V.Crossing->At, tier(V.Kind)});
    else if (!tier(V.Kind))
      LeakyReturns.insert({V.Crossing->At, V.Rep.Via});
    if (V.How == Fault::Guarded)
      GuardedStores.insert({V.Crossing->At, V.Rep.Via});
    if (!Place || V.In->F->Allowed || Place->In->System)
      return;
    auto [Earlier, IsNew] = Placed.try_emplace(
        {Place->At, unsigned{static_cast<uint8_t>(V.Kind)} << 1 |
                        V.What.is(Reference::ReadOnly)},
        Findings.size());
    const Function *Guess = guessBehind(V);
    if (!IsNew && (Guess || Findings[Earlier->second].Guess.empty())) {
      addOtherRep(V, Findings[Earlier->second]);
      if (!Guess)
        assessAgain(V, Findings[Earlier->second]);
      return;
    }
    // What is sure takes the place of what was guessed.
    Finding &F = IsNew ? Findings.emplace_back() : Findings[Earlier->second];
    F = {};
    F.Kind = V.Kind;
    F.How = V.How;
    F.At = Place->At->At;
    F.In = Place->In;
    F.Via = V.Rep.Via;
    F.Target = V.Target.str();
    F.Owner = V.Rep.owner();
    if (!F.Owner && !V.In->Inside.Owners.empty())
      F.Owner = V.In->Inside.Owners.front();
    refineCheck(V, *Place, F);
    addNotes(V, F);
    if (Guess) {
      F.Guess = Guess->display().str();
      F.Harm = Risk::Low;
    } else {
      Assess(V, F);
    }
  }

private:
  /// One place has one finding, whose notes name each field that leaks there.
  static void addOtherRep(const Violation &V, Finding &F) {
    const Field *Via = V.Rep.Via;
    if (!Via || Via == F.Via || V.Kind == Check::Assumed)
      return;
    auto Names = [&](const Note &N) { return N.At.Caret == Via->At.Caret; };
    if (V.Rep.Why != Note::RepClass && none_of(F.Notes, Names))
      F.Notes.push_back({V.Rep.Why, Via->At, Via->display().str()});
  }

  /// A place has the risk of the worst that leaks there.
  void assessAgain(const Violation &V, Finding &F) const {
    auto Weight = [](const Finding &Of) {
      return std::make_tuple(Of.Harm, Of.Use,
                             any_of(Of.Notes, [](const Note &N) {
                               return N.K == Note::ReleasedTwice;
                             }));
    };
    Finding Other = F;
    erase_if(Other.Notes, std::mem_fn(&Note::isAboutRisk));
    Assess(V, Other);
    if (Weight(Other) > Weight(F))
      F = std::move(Other);
  }

  /// Whether \p Callee is a base's method that runs on the rep of \p V.
  bool runsOnRep(const Function &Callee, const Violation &V) const {
    const Class *C = V.What.To->Ty.target();
    return Callee.self() && Who.isBaseOfRep(Callee.Parent) && C && C->isRep() &&
           C->isSubclassOf(Callee.Parent);
  }

  /// Whether the function of \p Last, which is outside the island, got the rep
  /// from a method that has been reported for returning it.
  bool gotFromInterface(const Step &Last, const Field *Via) const {
    for (const Step *S = &Last; S; S = S->Previous)
      if (S->K == Note::Returned && S->Inner &&
          LeakyReturns.count({S->Inner->At, Via}))
        return true;
    return false;
  }

  /// The innermost command of this island on the way to the crossing; null if
  /// there is nothing to report.
  const Step *choosePlace(Violation &V) const {
    const Function &In = *V.In->F;
    const Step *Place = V.Crossing;
    bool Settled = In.Purpose == Function::Copier;
    for (const Step *S = V.Crossing; S->K == Note::Passed && S->Inner;
         S = S->Inner) {
      const Function &Callee = *S->Inner->In;
      if (Callee.Allowed || GuardedStores.count({S->Inner->At, V.Rep.Via}) ||
          Reported.count({S->Inner->At, tier(V.Kind)}) ||
          (V.Kind == Check::Assumed && Reported.count({S->Inner->At, 0})))
        return nullptr;
      Home Inside = Who.home(Callee);
      if (!Inside.overlaps(V.In->Inside) &&
          gotFromInterface(*S->Inner, V.Rep.Via))
        return nullptr;
      if (Settled)
        continue;
      bool OnRep = runsOnRep(Callee, V);
      if ((V.Kind == Check::Argument || V.Kind == Check::Store) &&
          (OnRep || (Who.isBaseOfOwner(Callee.Parent) && In.Parent &&
                     In.Parent->isSubclassOf(Callee.Parent))))
        V.Kind = Check::Inherit;

      Settled = Who.isInterface(Callee) || Callee.Purpose == Function::Copier ||
                (!Inside.empty() && !Inside.overlaps(V.In->Inside)) ||
                (V.Kind == Check::Shared && S->FromArgument);
      if (!Settled && isUserCode(Callee) &&
          (!Inside.empty() || (OnRep && V.Kind == Check::Inherit)))
        Place = S->Inner;
    }
    return Place;
  }

  /// Names the check as the user sees the fault from \p Place.
  static void refineCheck(const Violation &V, const Step &Place, Finding &F) {
    // Where the store is out of sight, the fault is to have passed the rep.
    if ((V.How == Fault::StoredInGlobal || V.How == Fault::StoredInClient) &&
        Place.K == Note::Passed) {
      F.How = Fault::KeptByCallee;
      F.Target = nameAt(Place).str();
      if (F.Kind == Check::Store)
        F.Kind = Check::Argument;
    }
    if (F.Target == CallMethodName &&
        (F.How == Fault::PassedToClient || F.How == Fault::UnknownCall))
      for (const Step *S = V.Crossing; S; S = S->Inner)
        if (StringRef Name = nameAt(*S); !Name.empty() || S == V.Crossing)
          F.Target = Name.str();
    if (V.What.is(Reference::ReadOnly) &&
        (F.Kind == Check::Return || F.Kind == Check::Argument ||
         F.Kind == Check::Store))
      F.Kind = Check::ReadOnly;
    const Function &In = *V.In->F;
    if (In.Purpose == Function::Copier && F.Kind == Check::Shared) {
      F.Kind = Check::Copy;
      F.How = Fault::SharedByCopy;
      F.Target = In.Params.back()->Ty.ReadOnly ? "copy" : "move";
      // An assignment is looked at only if the constructor is not memberwise.
      if (In.display().contains("assignment"))
        F.Target += " assignment";
      F.Owner = In.Parent;
    }
  }

  const Roles &Who;
  Assessment Assess;
  std::vector<Finding> &Findings;
  /// The commands that have a verdict, which their callers need not repeat.
  DenseSet<std::pair<const Stmt *, unsigned>> Reported;
  /// The commands that return rep to clients, with the field that it is of.
  DenseSet<std::pair<const Stmt *, const Field *>> LeakyReturns;
  /// Those that are assumed to store what a field only borrows.
  DenseSet<std::pair<const Stmt *, const Field *>> GuardedStores;
  /// The commands that have a finding, by its check, with its index.
  DenseMap<std::pair<const Stmt *, unsigned>, size_t> Placed;
};

} // namespace

void explain(ArrayRef<Violation> Violations, const Roles &Who,
             Assessment Assess, std::vector<Finding> &Findings) {
  Explainer Each(Who, Assess, Findings);
  for (const Violation &V : Violations)
    Each.run(V);
}

} // namespace confine::analysis
