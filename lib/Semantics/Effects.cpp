//===- Effects.cpp - What the command `effect` does -----------------------===//

#include "Effects.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {

/// Releases or invalidates \p Whole with its embedded members.
void Effects::retire(Action Does, ObjectId Whole) {
  SmallVector<ObjectId, 4> Work{Whole};
  while (!Work.empty()) {
    Object &Target = S.Heap[Work.pop_back_val()];
    for (auto [Member, V] : Target.Fields)
      if (Member->Embedded)
        Work.push_back(V.object());
    if (Does == Action::Invalidate) {
      ++Target.Epoch;
    } else {
      Target.Released = true;
      Target.Fields = {};
    }
  }
}

void Effects::apply(Action Does, Value Target) {
  if ((Does == Action::Release || Does == Action::Unlock) &&
      Target.K == Value::Nil)
    return;
  if (!Values.checkTarget(Target))
    return;
  switch (Does) {
  case Action::Release:
  case Action::Invalidate:
    // A field such as a string has no inside here, and its holder lives on.
    if (!Target.Slot || (isCell(Target.Slot) && !S.Heap[Target.object()].IsBox))
      retire(Does, Target.object());
    return;
  case Action::Write:
  case Action::Read:
  case Action::Reorder:
  case Action::Join:
  case Action::Detach:
    return;
  case Action::Lock:
    ++Locks[{Target.object(), Target.Slot}];
    return;
  case Action::Unlock:
    if (unsigned &Depth = Locks[{Target.object(), Target.Slot}])
      --Depth;
    else
      Values.stop(Run::Aborted, S.describe(Target) + " is not locked");
    return;
  }
}

} // namespace confine::semantics
