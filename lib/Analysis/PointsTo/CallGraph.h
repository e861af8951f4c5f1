//===- CallGraph.h - The functions that island code can run -----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_CALLGRAPH_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_CALLGRAPH_H

#include "PointsTo/Roles.h"
#include "PointsTo/Summary.h"
#include <deque>

namespace confine::analysis {

/// A function with a body, and what the analysis knows of it.
struct Routine {
  const core::Function *F = nullptr;
  Home Inside;
  /// The islands that it runs for: its own or, of a helper, those of its
  /// callers.
  Home Serves;
  bool IsInterface = false;
  /// Other island code calls it, and answers for what it stores.
  bool IsCalled = false;
  size_t Commands = 0;
  /// In the order in which routines were found.
  unsigned Number = 0;
  /// Routines that call each other have the same number.
  unsigned Cycle = 0;
  std::vector<Routine *> Callees;
  std::vector<Routine *> Callers;
  /// The variables whose address it takes.
  llvm::SmallVector<const core::Variable *, 0> Addressed;

  Behavior Does;
  Summary Shows;
};

class CallGraph {
public:
  CallGraph(const core::Program &P, const Roles &Who);

  /// Callees come before their callers, and a cycle stays together.
  llvm::ArrayRef<Routine *> routines() const { return Order; }
  /// Null if \p F has no body or island code does not reach it.
  const Routine *find(const core::Function *F) const { return Known.lookup(F); }

  struct Targets {
    llvm::SmallVector<const core::Function *, 4> Bodies;
    /// A client's overrider may run as well.
    bool IsOpen = false;
  };
  /// What the dynamic \p Call in \p Caller may run on \p Receiver.
  Targets targets(const Routine &Caller, const core::Stmt &Call,
                  const AbstractObject &Receiver) const;

  /// Whether a dynamic call in \p Caller follows \p Overrider. One does not if
  /// that is a callable which was made outside its islands.
  bool mayRun(const Routine &Caller, const core::Function &Overrider) const;

  const Roles &Who;

private:
  Routine *routine(const core::Function *F);

  void scan(Routine &R);
  void markCalled();

  std::deque<Routine> Routines;
  llvm::DenseMap<const core::Function *, Routine *> Known;
  std::vector<Routine *> Order;
  std::deque<Routine *> Unscanned;
};

} // namespace confine::analysis

#endif
