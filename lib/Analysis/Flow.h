//===- Flow.h - Where the references of a program can go --------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_FLOW_H
#define CONFINE_LIB_ANALYSIS_FLOW_H

#include "Roles.h"
#include "Summary.h"

namespace confine::analysis {

/// The summaries of all island code and of what it calls, computed callees
/// first and to a fixed point on recursion.
class Flow {
public:
  struct Routine {
    const core::Function *F = nullptr;
    Home Inside;
    Summary Does;
    std::vector<Routine *> Callees;
    std::vector<Routine *> Callers;
    size_t Commands = 0;
    /// In the order in which routines were found.
    size_t Number = 0;
    /// Routines that call each other have the same number.
    unsigned Cycle = 0;
    /// Other island code calls it, and judges what it stores.
    bool IsCalled = false;
  };

  Flow(const core::Program &P, const Roles &Who, size_t WorkLimit);

  /// Callees come before their callers.
  llvm::ArrayRef<const Routine *> routines() const { return Order; }
  /// Null if \p F has no body or island code does not reach it.
  const Routine *find(const core::Function *F) const { return Known.lookup(F); }

  /// The bodies that the dynamic call \p Call may run, other than as client
  /// code, on a receiver of class \p Receiver or below.
  llvm::SmallVector<const core::Function *, 4>
  candidates(const Routine &Caller, const core::Stmt &Call,
             const core::Class *Receiver) const;

  const Roles &Who;
  /// For each function.
  const size_t WorkLimit;

private:
  Routine *routine(const core::Function *F);
  bool mayRun(const Routine &Caller, const core::Function &Overrider) const;
  void findCallees(Routine &R);
  void summarizeCycle(llvm::ArrayRef<Routine *> Cycle);

  llvm::BumpPtrAllocator Lasting;
  NodeArena Nodes;
  llvm::SpecificBumpPtrAllocator<Routine> Routines;
  llvm::DenseMap<const core::Function *, Routine *> Known;
  std::vector<Routine *> Found;
  std::vector<const Routine *> Order;
};

/// Runs the body of \p R once over the abstract heap, with the summaries that
/// its callees have so far.
Summary summarize(const Flow &Program, const Flow::Routine &R, Graph &Nodes,
                  llvm::BumpPtrAllocator &Lasting);

} // namespace confine::analysis

#endif
