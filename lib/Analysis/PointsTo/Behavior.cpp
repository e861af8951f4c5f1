//===- Behavior.cpp - What one function was seen to do --------------------===//

#include "PointsTo/Behavior.h"

using namespace llvm;

namespace confine::analysis {

bool join(std::vector<Effect> &Effects, const Effect &New) {
  auto Same = find_if(Effects, [&New](const Effect &E) {
    return E.Does == New.Does && E.What.To == New.What.To;
  });
  if (Same == Effects.end()) {
    Effects.push_back(New);
    return true;
  }
  size_t Held = Same->Locks.size();
  erase_if(Same->Locks, [&New](AbstractObject *Lock) {
    return !is_contained(New.Locks, Lock);
  });
  bool LosesGuard = Same->When.Tested && !(Same->When == New.When);
  if (LosesGuard)
    Same->When = {};
  return LosesGuard || Held != Same->Locks.size();
}

} // namespace confine::analysis
