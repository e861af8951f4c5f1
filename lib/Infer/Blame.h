//===- Blame.h - The classes that a finding is about ------------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_BLAME_H
#define CONFINE_LIB_INFER_BLAME_H

#include "confine/Analysis/Finding.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::infer {

/// Identifies a class in every file, by where its name stands.
std::string classKey(core::Position At, llvm::StringRef Name);

using ClassList = llvm::SmallVector<const core::Class *, 4>;

/// The classes whose code \p F is.
ClassList homesOf(const core::Function &F);

struct Blame {
  /// The classes that may answer for a finding, the likeliest first.
  ClassList Suspects;
  /// If it names no owner: the classes whose code leads to it.
  ClassList Callers;
};

class Blamer {
public:
  explicit Blamer(const core::Program &P);
  Blame blame(const analysis::Finding &Found) const;
  /// Whether \p Found is about the missing body of a private method that
  /// nothing calls, such as a copy constructor that is declared to forbid it.
  bool cannotRun(const analysis::Finding &Found) const;

private:
  ClassList callersOf(const core::Function *Callee) const;

  llvm::DenseMap<const core::Function *, std::vector<const core::Function *>>
      Callers;
};

} // namespace confine::infer

#endif
