//===- Components.cpp - The cycles of a numbered graph --------------------===//

#include "PointsTo/Components.h"
#include "llvm/ADT/GraphTraits.h"
#include "llvm/ADT/SCCIterator.h"

using namespace llvm;
using Vertex = confine::analysis::Components::Vertex;

template <> struct llvm::GraphTraits<const Vertex *> {
  using NodeRef = const Vertex *;
  using ChildIteratorType = const NodeRef *;
  static NodeRef getEntryNode(NodeRef V) { return V; }
  static ChildIteratorType child_begin(NodeRef V) {
    return V->Successors.begin();
  }
  static ChildIteratorType child_end(NodeRef V) { return V->Successors.end(); }
};

namespace confine::analysis {

void Components::forEach(function_ref<void(ArrayRef<unsigned>)> Visit) const {
  Vertex Start;
  for (const Vertex &V : Vertices)
    Start.Successors.push_back(&V);
  const Vertex *Entry = &Start;
  SmallVector<unsigned, 8> Members;
  for (auto It = scc_begin(Entry); It->front() != Entry; ++It) {
    Members.clear();
    for (const Vertex *V : *It)
      Members.push_back(V - Vertices.data());
    Visit(Members);
  }
}

} // namespace confine::analysis
