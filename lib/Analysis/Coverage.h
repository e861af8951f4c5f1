//===- Coverage.h - The stores that single paths answer for -----*- C++ -*-===//
//
// Paths overrule the summary about a store only if they have followed it to a
// point where client code takes over.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_COVERAGE_H
#define CONFINE_LIB_ANALYSIS_COVERAGE_H

#include "Flow.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace confine::analysis {

struct Assumptions;

struct PathStore {
  /// The command of the explored function, and the store that it led to.
  const core::Stmt *Site;
  const core::Stmt *Store;
  const Node *Stored;
  /// No loop had been repeated yet.
  bool IsEarly;

  bool operator==(const PathStore &Other) const {
    return Site == Other.Site && Store == Other.Store && Stored == Other.Stored;
  }
};

class Coverage {
public:
  /// A path that made \p Stores got to a stop, or was given up in a loop.
  void finish(llvm::ArrayRef<PathStore> Stores, const Assumptions &Given);
  void abandon(llvm::ArrayRef<PathStore> Stores, const Assumptions &Given);
  /// Whether paths answer for the store that \p Trace ends in.
  bool covers(const Step *Trace) const;

private:
  struct Fate {
    llvm::SmallPtrSet<const Node *, 2> Finished;
    llvm::SmallPtrSet<const Node *, 2> Abandoned;
  };
  llvm::DenseMap<std::pair<const core::Stmt *, const core::Stmt *>, Fate> Fates;
};

} // namespace confine::analysis

#endif
