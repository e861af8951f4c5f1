//===- Assessor.cpp - The risk of a violation, and its evidence -----------===//

#include "Risk/Assessor.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

bool isPrefix(ArrayRef<const Field *> Start, ArrayRef<const Field *> Path) {
  return Start.size() <= Path.size() && Path.take_front(Start.size()) == Start;
}

/// Whether \p Part is \p Whole, or embedded in it.
bool liesIn(ArrayRef<const Field *> Part, ArrayRef<const Field *> Whole) {
  return isPrefix(Whole, Part) &&
         !is_contained(Part.drop_front(Whole.size()), nullptr);
}

/// The target of the handle that a violation is about.
class Target {
public:
  explicit Target(const Violation &V)
      : V(V), Path(pathTo(V.What.To, V.Rep)),
        Of(V.Rep.IsInline ? nullptr : V.What.To->whole()->Ty.target()) {}

  bool isEndedBy(const Change &C) const {
    // The nodes of one structure are reached by many paths.
    if (C.Does == Action::Release)
      return isPrefix(C.Path, Path) || (Of && C.Of == Of);
    // A string keeps its place, and moves its characters.
    return C.Does == Action::Invalidate && liesIn(Path, C.Path) &&
           (!C.Path.back() || V.What.is(Reference::Item));
  }

  bool isChangedBy(const Change &C) const {
    return isEndedBy(C) || isPrefix(Path, C.Path) || liesIn(Path, C.Path);
  }

  bool holdsLockOf(const Change &C) const {
    return C.Lock && isPrefix(Path, C.LockPath);
  }

  bool isKnown() const { return !Path.empty(); }

private:
  const Violation &V;
  RepPath Path;
  const Class *Of;
};

void settle(Finding &F, Risk Harm, Note::Kind Why, const Change &By) {
  F.Harm = Harm;
  F.Notes.push_back({Why, By.At, By.Path.front()->display().str()});
}

void assessSharing(const Violation &V, ArrayRef<Change> Changes, Finding &F) {
  Target Shared(V);
  const Change *Release = find_if(Changes, [&](const Change &C) {
    return C.Does == Action::Release && Shared.isEndedBy(C);
  });
  const Field *Via = V.Rep.Via;
  if (V.How == Fault::SharedRep && Release != Changes.end()) {
    settle(F, Risk::High, Note::ReleasedTwice, *Release);
  } else if (V.How == Fault::SharedRep && V.Rep.Why == Note::FreedField) {
    F.Harm = Risk::High;
    F.Notes.push_back({Note::ReleasedTwice, Via->At, Via->display().str()});
  } else if (isCopyOrMove(*V.In->F)) {
    F.Harm = Risk::High;
    F.Notes.push_back({Note::PointsIntoSource, F.At, V.Target.str()});
  }
}

/// Whether some method that can change an object of class \p C is not visible.
bool hasUnseenMutator(const Class *C) {
  return any_of(C->Methods, [](const Function *F) {
    return F->Def == Function::External && F->self() &&
           !F->self()->Ty.ReadOnly && F->Purpose == Function::Ordinary &&
           !F->display().contains('~');
  });
}

void assessHandle(const Violation &V, ArrayRef<Change> Changes, Finding &F) {
  Target Aim(V);
  auto Later = [&](auto Test) -> const Change * {
    const Change *It =
        find_if(Changes, [&](const Change &C) { return C.IsLater && Test(C); });
    return Aim.isKnown() && It != Changes.end() ? It : nullptr;
  };
  bool IsLent = V.How == Fault::PassedToClient;
  // A high risk has to be sure of the target, and of the code that keeps it.
  bool IsSure = V.Rep.Why != Note::AimedField && !V.Rep.Unsure &&
                !V.Crossing->isInOverrider() && !V.In->Does.IsPartial;
  bool IsKept = IsSure && (V.How == Fault::StoredInGlobal ||
                           V.How == Fault::StoredInClient ||
                           V.How == Fault::KeptByCallee);
  const Change *Race =
      Later([&](const Change &C) { return C.Lock && Aim.isChangedBy(C); });
  // A method that ends with a lock held has given the guard to its caller, or
  // has had it from there.
  if (Race && IsSure && !IsLent && V.In->Does.Locked.empty() &&
      !Later([&](const Change &C) { return Aim.holdsLockOf(C); })) {
    settle(F, Risk::High, Note::Raced, *Race);
    if (!Race->LockPath.empty())
      F.Notes.push_back(
          {Note::Guarded, Race->Lock->At, Race->Lock->display().str()});
    return;
  }

  // An element is the client's own, and only a race makes it the owner's fault.
  if (V.Kind == Check::Element) {
    F.Harm = Risk::Low;
    return;
  }
  const Change *End = Later([&](const Change &C) { return Aim.isEndedBy(C); });
  if (End && !IsLent)
    return IsKept ? settle(F, Risk::High, Note::KeptAndInvalidated, *End)
                  : settle(F, Risk::Medium, Note::Invalidated, *End);
  // What a cursor points at has its changes under another path.
  bool NeverEnds = Aim.isKnown() && V.Rep.Why != Note::AimedField &&
                   !hasUnseenMutator(V.Rep.owner());
  if (V.What.is(Reference::ReadOnly) && (IsLent || NeverEnds))
    F.Harm = Risk::Low;
}

} // namespace

void Assessor::assess(const Violation &V, Finding &F) {
  if (V.Kind == Check::Assumed || V.How == Fault::PassedToUnknown) {
    F.Harm = Risk::Low;
    return;
  }
  if (V.Kind == Check::Unchecked || V.Kind == Check::Capture)
    return;
  if (!All)
    All.emplace(Known);
  ArrayRef<Change> Changes = All->of(V.Rep.owner());
  if (V.Kind == Check::Shared)
    assessSharing(V, Changes, F);
  else
    assessHandle(V, Changes, F);
}

} // namespace confine::analysis
