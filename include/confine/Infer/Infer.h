//===- Infer.h - Finding the classes that are confined ----------*- C++ -*-===//

#ifndef CONFINE_INFER_INFER_H
#define CONFINE_INFER_INFER_H

#include "confine/Project/Project.h"
#include "confine/Report/ExitCode.h"

namespace confine::infer {

struct InferOptions {
  /// Add the confined classes to `.confine.yaml`, or mark them in the source.
  bool ToConfig = false;
  bool ToSource = false;
  /// The findings of a class are listed if it has at most this many.
  unsigned MaxLeaks = 5;
  /// Print the edits, and make none.
  bool Diff = false;
};

/// Tries each class that could be an owner, and prints the verdicts.
report::ExitCode inferOwners(const project::Project &Files,
                             const InferOptions &Options);

} // namespace confine::infer

#endif
