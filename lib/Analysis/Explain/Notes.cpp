//===- Notes.cpp - Why it is rep, and how it got out ----------------------===//

#include "Explain/Notes.h"
#include "Naming.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

constexpr size_t MaxPathNotes = 8;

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

static void addPathNotes(const Violation &V, Finding &F) {
  SmallVector<const Step *, 8> Path;
  addPath(V.What.Trace, Path);
  if (V.Crossing != V.What.Trace)
    addPath(V.Crossing, Path);
  SmallDenseSet<core::Location, 8> Shown{0, F.At.Caret};
  for (const Step *S : Path) {
    bool IsTemporary = S->K == Note::Assigned && S->At->Target &&
                       S->At->Target->K == Variable::Temporary;
    if (IsTemporary || !isUserCode(*S->In) || Shown.size() > MaxPathNotes + 1 ||
        !Shown.insert(S->At->At.Caret).second)
      continue;
    F.Notes.push_back(
        {S->K, S->At->At,
         (S->K == Note::Returned ? S->In->display() : nameAt(*S)).str()});
  }
}

/// The rep class of \p O or of an object that it lies in or behind.
static const Class *repClass(const AbstractObject *O) {
  for (; O; O = O->Parent) {
    if (O->Ty.Of && O->Ty.Of->isRep())
      return O->Ty.Of;
    if (O->Field && O->Field->Parent->isRep())
      return O->Field->Parent;
  }
  return nullptr;
}

static void addReason(const Violation &V, Finding &F) {
  const Region &Rep = V.Rep;
  const Class *OfClass = repClass(V.What.To);
  if (!OfClass)
    OfClass = V.What.To->Ty.Of;
  if (Rep.Via)
    F.Subject = Rep.Via->display().str();
  else if (OfClass)
    F.Subject = OfClass->display().str();

  if (Rep.Why == Note::RepClass && OfClass)
    F.Notes.push_back({Note::RepClass, OfClass->At, OfClass->display().str()});
  else if (Rep.Via)
    F.Notes.push_back({Rep.Why, Rep.Via->At, F.Subject});
  if (Rep.Adopted && Rep.Entry)
    F.Notes.push_back(
        {Note::BecomesRep, Rep.Entry->At, Rep.Entry->display().str()});
}

void addNotes(const Violation &V, Finding &F) {
  addReason(V, F);
  if (V.How == Fault::Captured || V.How == Fault::ForeignOwner) {
    const Variable *Source = V.What.To->Root->Var;
    F.Subject = Source ? Source->display().str() : "";
  }
  if (V.How == Fault::SharedRep && V.Rep.Island && V.Taker) {
    F.Giver = nameOfObject(V.Rep.Island);
    F.Taker = nameOfObject(V.Taker);
  }
  addPathNotes(V, F);
  if (V.StillHeldBy)
    F.Notes.push_back(
        {Note::StillHeld, V.StillHeldBy->At, V.StillHeldBy->display().str()});
}

} // namespace confine::analysis
