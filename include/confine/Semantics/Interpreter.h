//===- Interpreter.h - Running a program (section 5) ------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_INTERPRETER_H
#define CONFINE_SEMANTICS_INTERPRETER_H

#include "confine/Semantics/Run.h"

namespace confine::semantics {

constexpr uint64_t DefaultStepLimit = 100000;

/// The function called \p Name, "Class.method" or "function", if a run can
/// start there: it has no parameter but `self`.
const core::Function *findEntry(const core::Program &P, llvm::StringRef Name);

/// Calls \p Entry, on a new object if it is a method. The program must be well
/// typed. \p Watcher may be null. Choices are pseudo-random, and the same in
/// every run of a program.
Run run(const core::Function &Entry, Monitor *Watcher,
        uint64_t StepLimit = DefaultStepLimit);

} // namespace confine::semantics

#endif
