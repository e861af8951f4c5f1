//===- Explain.cpp - The place and the notes of a finding -----------------===//

#include "Explain.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

constexpr size_t MaxPathNotes = 8;

/// Checks that are off by default must not hide the others.
static unsigned tier(Check Kind) {
  return Kind == Check::Opaque || Kind == Check::Element
             ? static_cast<unsigned>(Kind)
             : 0;
}

static bool isUserCode(const Function *F) {
  return !F->System && F->Purpose != Function::Model;
}

/// The innermost command of this island on the way to the crossing; null if
/// there is nothing to report.
const Step *Explainer::choosePlace(const Flow::Routine &R, Breach &B) const {
  // An interface method that is called on one of several owners seems to share
  // what it makes among them. Whether it does was decided on its own.
  if (B.Kind == Check::Shared)
    for (const Step *S = B.What.Trace; S && S->K == Note::Passed && S->Inner;
         S = S->Inner)
      if (S->ToEach && Who.isInterface(*S->Inner->In))
        return nullptr;

  const Step *Place = B.Crossing;
  bool Settled = R.F->Purpose == Function::Copier;
  for (const Step *S = B.Crossing; S->K == Note::Passed && S->Inner;
       S = S->Inner) {
    const Function *Callee = S->Inner->In;
    if (Callee->Allowed || Judged.count({S->Inner->At, tier(B.Kind)}))
      return nullptr;
    if (Settled)
      continue;
    Home Inside = Who.home(*Callee);
    bool IsSelfOfBase = Callee->self() && Who.isBaseOfRep(Callee->Parent) &&
                        B.What.To->Ty.target() && B.What.To->Ty.Of->isRep() &&
                        B.What.To->Ty.Of->isSubclassOf(Callee->Parent);
    bool IsLeak = B.Kind == Check::Argument || B.Kind == Check::Store;
    if (IsLeak &&
        (IsSelfOfBase || (Who.isBaseOfOwner(Callee->Parent) && R.F->Parent &&
                          R.F->Parent->isSubclassOf(Callee->Parent))))
      B.Kind = Check::Inherit;

    Settled = Who.isInterface(*Callee) || Callee->Purpose == Function::Copier ||
              (!Inside.empty() && !Inside.overlaps(R.Inside)) ||
              (B.Kind == Check::Shared && S->FromArgument);
    if (!Settled && isUserCode(Callee) &&
        (!Inside.empty() || (IsSelfOfBase && B.Kind == Check::Inherit)))
      Place = S->Inner;
  }
  return Place;
}

static void addPath(const Step *Last, SmallVectorImpl<const Step *> &Path) {
  SmallVector<const Step *, 8> Steps;
  for (const Step *S = Last; S && Steps.size() < MaxPathNotes; S = S->Previous)
    Steps.push_back(S);
  for (const Step *S : reverse(Steps)) {
    if (Path.size() > 4 * MaxPathNotes)
      return;
    if (S->K != Note::Returned || !S->Inner)
      Path.push_back(S);
    if (Path.size() < 4 * MaxPathNotes && S->Inner &&
        (S->K == Note::Passed || !S->Inner->Inner))
      addPath(S->Inner, Path);
  }
}

static void addPathNotes(const Breach &B, Finding &F) {
  SmallVector<const Step *, 8> Path;
  addPath(B.What.Trace, Path);
  if (B.Crossing != B.What.Trace)
    addPath(B.Crossing, Path);
  SmallDenseSet<Location, 8> Shown{0, F.At.Caret};
  for (const Step *S : Path) {
    const Declaration *What = S->K == Note::Returned ? S->In : S->What;
    if (!isUserCode(S->In) || Shown.size() > MaxPathNotes + 1 ||
        !Shown.insert(S->At->At.Caret).second)
      continue;
    F.Notes.push_back({S->K, S->At->At, What ? What->display().str() : ""});
  }
}

/// The rep class of \p N or of an object that it is embedded in.
static const Class *repClass(const Node *N) {
  for (; N; N = N->Parent) {
    if (N->Ty.Of && N->Ty.Of->isRep())
      return N->Ty.Of;
    if (N->Field && N->Field->Parent->isRep())
      return N->Field->Parent;
  }
  return nullptr;
}

static void addReason(const Breach &B, Finding &F) {
  const Region &Rep = B.Rep;
  const Class *OfClass = repClass(B.What.To);
  if (!OfClass)
    OfClass = B.What.To->Ty.Of;
  if (Rep.Via)
    F.Subject = Rep.Via->display().str();
  else if (OfClass)
    F.Subject = OfClass->display().str();

  if (Rep.Why == Note::RepClass && OfClass) {
    F.Notes.push_back({Note::RepClass, OfClass->At, OfClass->display().str()});
  } else if (Rep.Via) {
    F.Notes.push_back({Rep.Why, Rep.Via->At, F.Subject});
  }
  if (Rep.Adopted && Rep.Entry)
    F.Notes.push_back({Note::BecomesRep, Rep.Entry->Field->At,
                       Rep.Entry->Field->display().str()});
}

void Explainer::report(const Flow::Routine &R, Breach B) {
  const Step *Place = choosePlace(R, B);
  // A caller that hands the same result on has a leak of its own.
  if (B.Crossing->K != Note::Returned)
    Judged.insert({B.Crossing->At, tier(B.Kind)});
  if (!Place || R.F->Allowed || Place->In->System)
    return;

  Finding F;
  F.Kind = B.Kind;
  F.How = B.How;
  F.At = Place->At->At;
  F.In = Place->In;
  F.Via = B.Rep.Via;
  F.Target = B.Target.str();
  F.Owner = B.Rep.owner();
  if (!F.Owner && !R.Inside.Owners.empty())
    F.Owner = R.Inside.Owners.front();

  // Where the store is out of sight, the fault is to have passed the rep.
  bool IsStore =
      B.How == Fault::StoredInGlobal || B.How == Fault::StoredInClient;
  if (IsStore && Place->K == Note::Passed) {
    F.How = Fault::KeptByCallee;
    F.Target = Place->What->display().str();
    if (F.Kind == Check::Store)
      F.Kind = Check::Argument;
  }
  if (B.What.is(Value::ReadOnly) &&
      (F.Kind == Check::Return || F.Kind == Check::Argument ||
       F.Kind == Check::Store))
    F.Kind = Check::ReadOnly;
  if (R.F->Purpose == Function::Copier && F.Kind == Check::Shared) {
    F.Kind = Check::Copy;
    F.How = Fault::SharedByCopy;
    F.Target = R.F->Params.back()->Ty.ReadOnly ? "copy" : "move";
    // An assignment is looked at only if the constructor is not memberwise.
    if (R.F->display().contains("assignment"))
      F.Target += " assignment";
    F.Owner = R.F->Parent;
  }

  addReason(B, F);
  if (B.How == Fault::Captured || B.How == Fault::ForeignOwner) {
    const Variable *Source = B.What.To->Root->Var;
    F.Subject = Source ? Source->display().str() : "";
  }
  addPathNotes(B, F);
  if (B.StillHeldBy)
    F.Notes.push_back(
        {Note::StillHeld, B.StillHeldBy->At, B.StillHeldBy->display().str()});
  if (const Node *Alias = B.Alias) {
    const Declaration *Way = Alias->Var;
    if (const Node *Slot = Alias->declaredSlot())
      Way = Slot->Field;
    if (Way && Way->At.Caret)
      F.Notes.push_back({Note::SameOwner, Way->At, Way->display().str()});
  }
  Findings.push_back(std::move(F));
}

} // namespace confine::analysis
