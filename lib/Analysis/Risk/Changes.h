//===- Changes.h - What an owner does to its rep ----------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_CHANGES_H
#define CONFINE_LIB_ANALYSIS_RISK_CHANGES_H

#include "Risk/Threads.h"

namespace confine::analysis {

/// The way from an owner to a part of its rep. Null stands for a pointer that
/// is followed. A path that is known starts with a field.
using RepPath = llvm::SmallVector<const core::Field *, 4>;

/// The way to \p O from \p From; empty if there is none.
RepPath pathTo(const AbstractObject *O, const AbstractObject *From);

/// Whether objects of class \p C link to each other.
bool isLinked(const core::Class &C);

/// The class of the whole object that \p O lies in, if objects of that class
/// link to each other. Many paths then lead to one of them.
const core::Class *nodeClass(const AbstractObject *O);

struct Change {
  core::Action Does;
  RepPath Path;
  const core::Class *Node;
  /// The command in the user's code.
  core::Span At;
  /// The function that a client calls, or that nothing is seen to call.
  const Routine *By;
  /// It happens in a thread, or in a method other than a constructor, the
  /// destructor or the assignment of a whole owner.
  bool IsLater;
  bool IsInThread;
  /// It does not depend on which overrider runs.
  bool IsSure;
  /// It depends on a reference count.
  bool IsCounted;
  /// A lock that is held, or else the function whose caller holds one.
  const core::Declaration *Lock = nullptr;
  bool IsCallersLock = false;
  /// The ways to those locks that lie in the same owner.
  llvm::SmallVector<RepPath, 1> LockPaths = {};
};

/// The effects of each island's code on that island.
class Changes {
public:
  Changes(const CallGraph &Calls, const Threads &Running);

  /// Those to all that lies behind the fields of \p Owner.
  llvm::ArrayRef<Change> of(const core::Class *Owner) const;
  /// Whether an object of class \p C, or of a subclass, has a lock in it.
  bool hasLock(const core::Class *C) const;

private:
  void add(const Routine &R, const Effect &E, const Threads &Running);

  llvm::DenseMap<const core::Class *, std::vector<Change>> ByOwner;
  llvm::DenseSet<const core::Class *> WithLock, AboveLock;
};

/// Whether \p F copies, moves or assigns a whole object of its class.
bool isCopyOrMove(const core::Function &F);

} // namespace confine::analysis

#endif
