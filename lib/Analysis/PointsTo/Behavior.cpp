//===- Behavior.cpp - What one function was seen to do --------------------===//

#include "PointsTo/Behavior.h"

using namespace llvm;

namespace confine::analysis {

Decider deciderOf(const Guard &When, const AbstractObject *Affected) {
  if (!When.Tested)
    return Decider::Nothing;
  const AbstractObject *Keeper = When.Tested->whole()->Storage;
  bool IsCount = Keeper == Affected->whole()->Storage ||
                 (Keeper->Parent && !Affected->isUnder(Keeper));
  return IsCount ? Decider::Others : Decider::Holder;
}

bool join(std::vector<Effect> &Effects, const Effect &New) {
  auto Same = find_if(Effects, [&New](const Effect &E) {
    return E.Does == New.Does && E.What.To == New.What.To;
  });
  if (Same == Effects.end()) {
    Effects.push_back(New);
    return true;
  }
  size_t Held = Same->Locks.size();
  if (!Held && !New.Locks.empty())
    Same->What = New.What;
  for (AbstractObject *Lock : New.Locks)
    if (!is_contained(Same->Locks, Lock))
      Same->Locks.push_back(Lock);
  Guard Opposite = New.When;
  Opposite.IsEqual = !Opposite.IsEqual;
  Decider By = Opposite.Tested && Same->When == Opposite
                   ? Decider::Nothing
                   : std::min(Same->By, New.By);
  bool IsSurer = std::exchange(Same->By, By) != By;
  bool LosesGuard = Same->When.Tested && !(Same->When == New.When);
  if (LosesGuard)
    Same->When = {};
  return IsSurer || LosesGuard || Held != Same->Locks.size();
}

} // namespace confine::analysis
