//===- HeapGraph.h - A picture of a heap ------------------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_HEAPGRAPH_H
#define CONFINE_SEMANTICS_HEAPGRAPH_H

#include "confine/Semantics/Interpreter.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::semantics {

/// Writes the last heap of \p R in Graphviz DOT: each owner boxed with its
/// reps, and a reference that broke confinement in red.
void drawHeap(const Run &R, llvm::raw_ostream &OS);

} // namespace confine::semantics

#endif
