//===- Reach.cpp - Who reaches each object of a heap ----------------------===//

#include "confine/Semantics/Reach.h"

using namespace llvm;

namespace confine::semantics {

static std::vector<bool> findLive(const State &S) {
  std::vector<bool> Live(S.Heap.size());
  SmallVector<ObjectId, 16> Work;
  auto Mark = [&](const auto &Held) {
    for (const auto &Slot : Held) {
      if (Slot.second.isObject() && !Live[Slot.second.object()]) {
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

Reach::Reach(const State &S, Garbage Dead, ArrayRef<Value> ClientRoots)
    : Paths(S.Heap.size()) {
  SmallVector<ObjectId, 16> Work;
  auto Arrive = [&](Value V, Path By) {
    if (!V.isObject() || S.has(V, Role::Owner) ||
        S.Heap[V.object()].Of->isView())
      return;
    auto &Known = Paths[V.object()];
    if (Known.empty() || (Known.size() == 1 && Known[0].Source != By.Source)) {
      Known.push_back(By);
      Work.push_back(V.object());
    }
  };
  auto Spread = [&](ObjectId Source) {
    while (!Work.empty()) {
      ObjectId Holder = Work.pop_back_val();
      for (auto [Member, V] : S.Heap[Holder].Fields)
        Arrive(V, {Source, Member, Holder});
    }
  };

  for (Value Root : ClientRoots)
    Arrive(Root, {Clients, nullptr, 0});
  Spread(Clients);
  std::vector<bool> Counts = Dead == Garbage::Ignore
                                 ? findLive(S)
                                 : std::vector<bool>(S.Heap.size(), true);
  for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
    if (S.Heap[Id].Is == Role::Owner && Counts[Id]) {
      Work.push_back(Id);
      Spread(Id);
    }
  }
}

} // namespace confine::semantics
