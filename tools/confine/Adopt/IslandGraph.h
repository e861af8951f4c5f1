//===- IslandGraph.h - A picture of owners and their rep --------*- C++ -*-===//

#ifndef CONFINE_TOOL_ISLANDGRAPH_H
#define CONFINE_TOOL_ISLANDGRAPH_H

#include "Trial.h"

namespace confine::tool {

/// Writes Graphviz DOT, with a box around each of \p Owners and its rep.
void drawIslands(const Census &Classes, const Islands &Proposed,
                 const NameSet &Owners, const Leaks &Found,
                 llvm::raw_ostream &OS);

} // namespace confine::tool

#endif
