//===- Notes.h - Why it is rep, and how it got out --------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_NOTES_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_NOTES_H

#include "Rules/Violation.h"

namespace confine::analysis {

inline bool isUserCode(const core::Function &F) {
  return !F.System && F.Purpose != core::Function::Model;
}

/// Gives \p F, whose place is set, the subject and the notes of \p V.
void addNotes(const Violation &V, Finding &F);

} // namespace confine::analysis

#endif
