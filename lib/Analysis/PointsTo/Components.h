//===- Components.h - The cycles of a numbered graph ------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_COMPONENTS_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_COMPONENTS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/SmallVector.h"
#include <vector>

namespace confine::analysis {

/// Runs llvm::scc_iterator over the vertices 0 to Size - 1.
class Components {
public:
  struct Vertex {
    llvm::SmallVector<const Vertex *, 2> Successors;
  };

  explicit Components(size_t Size) : Vertices(Size) {}

  void addEdge(unsigned From, unsigned To) {
    Vertices[From].Successors.push_back(&Vertices[To]);
  }
  /// Visits each strongly connected component, after those that it leads to.
  void forEach(llvm::function_ref<void(llvm::ArrayRef<unsigned>)> Visit) const;

private:
  std::vector<Vertex> Vertices;
};

} // namespace confine::analysis

#endif
