//===- Reps.cpp - Which objects of a heap are rep -------------------------===//

#include "confine/Semantics/Reps.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {

static bool isInternal(const Object &Holder, const Field *Slot) {
  return Slot->M != Field::Client && !Slot->Allowed &&
         (Holder.Is != Role::Owner || Slot->Visibility != Access::Public);
}

static bool isMarked(const Field *Slot) {
  return Slot->M == Field::Rep || Slot->M == Field::Freed;
}

bool keepsRep(const Object &Holder, const Field *Slot) {
  return (Holder.owns(Slot) || isMarked(Slot)) && isInternal(Holder, Slot);
}

Reps::Reps(const State &S, const BitVector &Live) : S(S), Found(S.Heap.size()) {
  // The embedded members with a mark, which is meant for their pointers.
  BitVector Marked(S.Heap.size());
  SmallVector<ObjectId, 32> Work;
  for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
    Found[Id] = S.Heap[Id].Is == Role::Rep;
    if (Live[Id] && S.Heap[Id].Is != Role::Client)
      Work.push_back(Id);
  }
  while (!Work.empty()) {
    ObjectId Id = Work.pop_back_val();
    const Object &Holder = S.Heap[Id];
    for (const auto &[Slot, V] : Holder.Fields) {
      if (!V.pointsIntoHeap() || (V.Slot && !isCell(V.Slot)))
        continue;
      if (!(Marked[Id] ? isInternal(Holder, Slot) : keepsRep(Holder, Slot)))
        continue;
      ObjectId Target = V.object();
      bool Marks = Slot->Embedded && (Marked[Id] || isMarked(Slot));
      // A view may live in an island and still be handed out.
      if ((Found[Target] && (!Marks || Marked[Target])) ||
          S.Heap[Target].isView())
        continue;
      Found.set(Target);
      if (Marks)
        Marked.set(Target);
      Work.push_back(Target);
    }
  }
}

bool Reps::has(ObjectId Holder, const Field *Slot) const {
  return (Found[Holder] || S.Heap[Holder].Is == Role::Owner) &&
         isInternal(S.Heap[Holder], Slot);
}

} // namespace confine::semantics
