//===- Interpreter.h - Running a program (section 5) ------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_INTERPRETER_H
#define CONFINE_SEMANTICS_INTERPRETER_H

#include "confine/Semantics/Monitor.h"

namespace confine::semantics {

constexpr uint64_t DefaultStepLimit = 100000;

struct Run {
  enum Ending : uint8_t {
    Finished,
    /// By `abort`, a null receiver, a failed cast, an uncaught exception, or
    /// the use of an object that is released or has moved.
    Aborted,
    OutOfSteps,
    /// The monitor stopped it.
    Unconfined,
    /// It came to a construct that has no meaning here, such as `unknown`.
    Stuck,
  };
  Ending End = Finished;
  /// Why it aborted or is stuck.
  std::string Cause;
  /// Set if it is Unconfined.
  Violation Broken;
  /// The last command, and how many ran.
  core::Span At;
  uint64_t Steps = 0;
  /// It took one of several ways that `?`, `either` or `e[]` leave open.
  bool Chose = false;
  State Final;
  /// The object that the entry method ran on.
  Value Root;
};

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
