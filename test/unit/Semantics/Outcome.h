//===- Outcome.h - How a run ends, as text ----------------------*- C++ -*-===//

#ifndef CONFINE_TEST_UNIT_SEMANTICS_OUTCOME_H
#define CONFINE_TEST_UNIT_SEMANTICS_OUTCOME_H

#include "../Core/Text.h"
#include "confine/Semantics/Interpreter.h"

namespace confine::semantics {

/// The last value of `n` in Main, or why there is none.
inline std::string outcome(const std::string &Classes, const std::string &Main,
                           std::unique_ptr<Monitor> Watcher = nullptr) {
  auto P = core::programOf(Classes + "class Main { int n; unit main() { " +
                           Main + " } }");
  const core::Function *Entry = findEntry(*P, "Main.main");
  Run R = run(*Entry, Watcher.get());
  switch (R.End) {
  case Run::Finished:
    return R.Final.describe(
        R.Final.Heap[0].Fields.get(Entry->Parent->Fields[0]));
  case Run::OutOfSteps:
    return "out of steps";
  case Run::Unconfined:
    return R.Broken.Clause.substr(0, R.Broken.Clause.find(':'));
  default:
    return (R.End == Run::Stuck ? "stuck: " : "aborted: ") + R.Cause;
  }
}

} // namespace confine::semantics

#endif
