//===- Graph.h - Drawing the islands of a project ---------------*- C++ -*-===//

#ifndef CONFINE_INFER_GRAPH_H
#define CONFINE_INFER_GRAPH_H

#include "confine/Project/Project.h"
#include "confine/Report/ExitCode.h"

namespace confine::infer {

/// Prints Graphviz DOT. \p Infer adds the rep and views that have no mark.
report::ExitCode drawProject(const project::Project &Files, bool Infer);

} // namespace confine::infer

#endif
