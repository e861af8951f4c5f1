//===- Threads.h - The threads that an island starts ------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_THREADS_H
#define CONFINE_LIB_ANALYSIS_RISK_THREADS_H

#include "PointsTo/CallGraph.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

/// How long a thread runs. Threads are not told apart, so any `join` counts.
enum class Joined : uint8_t { InTheCall, ByTheIsland, Never };

class Threads {
public:
  explicit Threads(const CallGraph &Calls);

  /// Whether the reference that came by \p Last is given to a new thread.
  static bool startsAt(const Step &Last);
  /// Whether \p Last leads into the code that a new thread runs.
  bool runs(const Step &Last) const;
  /// What becomes of the thread that \p R starts at \p Last.
  Joined joined(const Routine &R, const Step &Last) const;

private:
  llvm::DenseSet<core::Location> Starts;
  /// The functions that join a thread, be it in a callee, and that detach one.
  llvm::DenseSet<const core::Function *> Joining, Detaching;
  llvm::SmallVector<const Routine *, 4> Joiners;
};

} // namespace confine::analysis

#endif
