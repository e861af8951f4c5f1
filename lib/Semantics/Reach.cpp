//===- Reach.cpp - Who reaches each object of a heap ----------------------===//

#include "confine/Semantics/Reach.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::semantics {

BitVector findLive(const State &S) {
  BitVector Live(S.Heap.size());
  SmallVector<ObjectId, 16> Work;
  auto Mark = [&](const auto &Held) {
    for (const auto &Slot : Held) {
      if (Slot.second.pointsIntoHeap() && !Live[Slot.second.object()]) {
        Live[Slot.second.object()] = true;
        Work.push_back(Slot.second.object());
      }
    }
  };
  Mark(S.Globals);
  for (const Frame &Activation : S.Stack)
    Mark(Activation.Store);
  while (!Work.empty())
    Mark(S.Heap[Work.pop_back_val()].Fields);
  return Live;
}

void Reach::arrive(const State &S, Value V, Path By) {
  SmallVector<Value, 2> Followed;
  while (V.Slot && !isCell(V.Slot)) {
    if (is_contained(Followed, V))
      return;
    Followed.push_back(V);
    if (By.Member)
      AddressPaths.push_back(By);
    By = {By.Source, V.Slot, V.object()};
    V = S.Heap[V.object()].Fields.get(V.Slot);
  }
  if (!V.pointsIntoHeap() || V.object() == By.Source)
    return;
  auto &Known = Paths[V.object()];
  if (Known.size() == 2 || (!Known.empty() && Known[0].Source == By.Source))
    return;
  Known.push_back(By);
  const Object &Target = S.Heap[V.object()];
  if (Target.Is != Role::Owner && !Target.isView())
    Work.push_back(V.object());
}

void Reach::spread(const State &S, ObjectId Source) {
  while (!Work.empty()) {
    ObjectId Holder = Work.pop_back_val();
    for (const auto &[Member, V] : S.Heap[Holder].Fields)
      if (V.pointsIntoHeap())
        arrive(S, V, {Source, Member, Holder});
  }
}

Reach::Reach(const State &S, const BitVector &Live, ArrayRef<Value> ClientRoots)
    : Paths(S.Heap.size()) {
  for (Value Root : ClientRoots)
    arrive(S, Root, {Clients, nullptr, 0});
  spread(S, Clients);
  for (ObjectId Id : Live.set_bits()) {
    if (S.Heap[Id].Is == Role::Owner) {
      Work.push_back(Id);
      spread(S, Id);
    }
  }
}

} // namespace confine::semantics
