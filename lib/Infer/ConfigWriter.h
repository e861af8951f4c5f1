//===- ConfigWriter.h - Adding names to .confine.yaml -----------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_CONFIGWRITER_H
#define CONFINE_LIB_INFER_CONFIGWRITER_H

#include "Edits.h"
#include "confine/Project/Project.h"

namespace confine::infer {

/// Adds \p Names to each YAML file that \p Files use, and to a new one for
/// those that have none. The text that is there stays, comments too.
llvm::Error addToConfig(const project::Project &Files,
                        const lower::MarkedNames &Names, Edits &Changes);

} // namespace confine::infer

#endif
