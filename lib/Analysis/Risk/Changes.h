//===- Changes.h - What an owner later does to its rep ----------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RISK_CHANGES_H
#define CONFINE_LIB_ANALYSIS_RISK_CHANGES_H

#include "Ownership/Inference.h"

namespace confine::analysis {

/// The way from an owner to a part of its rep. Null stands for a pointer that
/// is followed.
using RepPath = llvm::SmallVector<const core::Field *, 4>;

/// The path to \p O, which lies in \p Where; empty if that is not known.
/// Any other path starts with a field.
RepPath pathTo(const AbstractObject *O, const Region &Where);

struct Change {
  core::Action Does;
  RepPath Path;
  /// The class of the whole object that changes, if it is reached by pointer.
  const core::Class *Of;
  /// The command in the user's code.
  core::Span At;
  /// It happens in a method other than a constructor, the destructor or the
  /// assignment of a whole owner.
  bool IsLater;
  /// Null if no lock is held.
  const core::Declaration *Lock;
  RepPath LockPath;
};

/// The effects of each interface on its own island.
class Changes {
public:
  explicit Changes(const Inference &Known);

  /// Those to all that lies behind the fields of \p Owner.
  llvm::ArrayRef<Change> of(const core::Class *Owner) const;

private:
  llvm::DenseMap<const core::Class *, std::vector<Change>> ByOwner;
};

/// Whether \p F copies, moves or assigns a whole object of its class.
bool isCopyOrMove(const core::Function &F);

} // namespace confine::analysis

#endif
