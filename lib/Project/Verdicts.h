//===- Verdicts.h - The analysis, in a process of its own -------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_VERDICTS_H
#define CONFINE_LIB_PROJECT_VERDICTS_H

#include "confine/Project/Survey.h"

namespace confine::project {

/// What Survey::analyse() has added to \p Results.
std::string saveVerdicts(Survey &Results);
bool loadVerdicts(llvm::StringRef Text, Survey &Results);

/// Runs \p Analyse in a worker, and takes over what it adds to \p Results. If
/// it crashes or is killed, that becomes one of the failures.
void analyseApart(Survey &Results, llvm::function_ref<void()> Analyse);

} // namespace confine::project

#endif
