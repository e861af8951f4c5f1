//===- Run.h - How a run stands or has ended --------------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_RUN_H
#define CONFINE_SEMANTICS_RUN_H

#include "confine/Semantics/Monitor.h"

namespace confine::semantics {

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

} // namespace confine::semantics

#endif
