//===- IslandGraph.h - A picture of owners and their rep --------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_ISLANDGRAPH_H
#define CONFINE_LIB_INFER_ISLANDGRAPH_H

#include "confine/Infer/Trial.h"

namespace confine::infer {

/// Writes Graphviz DOT, with a box around each of \p Owners and its rep.
void drawIslands(const Census &Classes, const Islands &Proposed,
                 const NameSet &Owners, const Leaks &Found,
                 llvm::raw_ostream &OS);

} // namespace confine::infer

#endif
