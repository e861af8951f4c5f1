//===- SourceMarker.h - Putting the macros into the source ------*- C++ -*-===//

#ifndef CONFINE_TOOL_SOURCEMARKER_H
#define CONFINE_TOOL_SOURCEMARKER_H

#include "Edits.h"
#include "Proposal.h"

namespace confine::tool {

/// Why the marks of \p Proposed cannot go into the source, or "" if they can.
std::string whyNotInSource(const Island &Proposed);

/// Adds the macros for \p Marks, the includes, and if need be their header.
llvm::Error addToSource(const Project &Files,
                        llvm::ArrayRef<ProposedMark> Marks, Edits &Changes);

} // namespace confine::tool

#endif
