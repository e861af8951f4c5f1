//===- Changes.cpp - What an owner later does to its rep ------------------===//

#include "Risk/Changes.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

RepPath pathTo(const AbstractObject *O, const Region &Where) {
  RepPath Path;
  for (; O && O != Where.Island; O = O->Parent) {
    if (O->K == AbstractObject::Folded)
      O = O->Sources.front();
    Path.push_back(O->Field);
  }
  // An object that has moved in is known only by the field that took it in.
  if (!O || !Where.Entry || Path.empty() || !Path.back())
    return Where.Entry ? RepPath{Where.Entry, nullptr} : RepPath();
  std::reverse(Path.begin(), Path.end());
  return Path;
}

bool isCopyOrMove(const Function &F) {
  return F.Purpose == Function::Copier ||
         (F.Params.size() == 2 && F.Parent &&
          F.Params[1]->Ty.target() == F.Parent &&
          (F.Purpose == Function::Constructor || F.display() == "operator="));
}

static bool runsLater(const Function &F) {
  return F.Purpose == Function::Ordinary && !isCopyOrMove(F) &&
         !F.display().contains('~') && F.display() != "destructors of members";
}

/// The innermost command of \p Last that the user wrote.
static Span placeOf(const Step *Last) {
  Span At = Last->At->At;
  for (; Last; Last = Last->Inner)
    if (!Last->In->System && Last->In->Purpose != Function::Model)
      At = Last->At->At;
  return At;
}

Changes::Changes(const Inference &Known) {
  for (const Routine *R : Known.Calls.routines()) {
    if (R->Inside.empty() || R->Does.Effects.empty() ||
        (R->IsCalled && !R->IsInterface))
      continue;
    Partition Regions(Known.Calls.Who, Known.Facts, *R, R->IsInterface,
                      R->Does.Ever);
    for (const Effect &E : R->Does.Effects) {
      Region Where = Regions.of(E.What.To);
      if (Where.K != Region::Rep || !Where.Entry || Where.Unsure ||
          (!E.isRelease() && E.What.Trace->isInOverrider()))
        continue;
      Change New{E.Does,
                 pathTo(E.What.To, Where),
                 Where.IsInline ? nullptr : E.What.To->whole()->Ty.target(),
                 placeOf(E.What.Trace),
                 runsLater(*R->F),
                 nullptr,
                 {}};
      // The lock that lies deepest tells whether the target guards itself.
      for (AbstractObject *Lock : E.Locks) {
        RepPath Path = pathTo(Lock, Regions.of(Lock));
        if (New.Lock && Path.size() <= New.LockPath.size())
          continue;
        const AbstractObject *Named = Lock->declaredSlot();
        New.Lock = Named ? static_cast<const Declaration *>(Named->Field)
                   : Lock->Root->K == AbstractObject::Global
                       ? static_cast<const Declaration *>(Lock->Root->Var)
                       : R->F;
        New.LockPath = std::move(Path);
      }
      ByOwner[Where.owner()].push_back(std::move(New));
    }
  }
}

ArrayRef<Change> Changes::of(const Class *Owner) const {
  auto It = ByOwner.find(Owner);
  if (It == ByOwner.end())
    return {};
  return It->second;
}

} // namespace confine::analysis
