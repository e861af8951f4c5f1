//===- SourceMarker.h - Putting the macros into the source ------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_SOURCEMARKER_H
#define CONFINE_LIB_INFER_SOURCEMARKER_H

#include "Edits.h"
#include "confine/Infer/Proposal.h"

namespace confine::infer {

/// Why the marks of \p Proposed cannot go into the source, or "" if they can.
std::string whyNotInSource(const Island &Proposed,
                           const project::Project &Files);

/// Adds the macros for \p Marks, the includes, and if need be their header.
llvm::Error addToSource(const project::Project &Files,
                        llvm::ArrayRef<ProposedMark> Marks, Edits &Changes);

} // namespace confine::infer

#endif
