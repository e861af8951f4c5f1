//===- Reach.cpp - Who reaches each object of a heap ----------------------===//

#include "confine/Semantics/Reach.h"

using namespace llvm;

namespace confine::semantics {

Reach::Reach(const State &S, ArrayRef<Value> ClientRoots)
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
  for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
    if (S.Heap[Id].Is == Role::Owner) {
      Work.push_back(Id);
      Spread(Id);
    }
  }
}

} // namespace confine::semantics
