//===- ConfigWriter.h - Adding names to .confine.yaml -----------*- C++ -*-===//

#ifndef CONFINE_TOOL_CONFIGWRITER_H
#define CONFINE_TOOL_CONFIGWRITER_H

#include "Edits.h"
#include "Project.h"

namespace confine::tool {

/// Adds \p Names to each YAML file that \p Files use, and to a new one for
/// those that have none. The text that is there stays, comments too.
llvm::Error addToConfig(const Project &Files, const lower::MarkedNames &Names,
                        Edits &Changes);

} // namespace confine::tool

#endif
