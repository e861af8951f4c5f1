//===- Workers.h - Tasks in processes of their own --------------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_WORKERS_H
#define CONFINE_LIB_PROJECT_WORKERS_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/Error.h"
#include <string>

namespace confine::project {

struct WorkerPlan {
  size_t Tasks;
  /// How many run at once.
  unsigned Width;
  /// The time that each may take; zero for no limit.
  unsigned Seconds;
  /// Hears of a task as it starts. If it returns false, the task needs no work
  /// and has an empty result.
  llvm::function_ref<bool(size_t Task)> Starting;
  /// Runs in a copy of this process, so its result is its only effect.
  llvm::function_ref<llvm::Expected<std::string>(size_t Task)> Work;
  /// Gets each result, or the cause of a failure, in the order of the tasks.
  llvm::function_ref<void(size_t Task, llvm::Expected<std::string>)> Finish;
  /// Hears of each second in which nothing happens.
  llvm::function_ref<void()> Waiting = nullptr;
};

/// Runs each task in a process that may crash or hang, and that does not
/// outlive this one. No other thread may be running.
void runWorkers(const WorkerPlan &Plan);

} // namespace confine::project

#endif
