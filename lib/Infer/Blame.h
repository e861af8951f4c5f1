//===- Blame.h - The classes that a finding is about ------------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_BLAME_H
#define CONFINE_LIB_INFER_BLAME_H

#include "confine/Analysis/Finding.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/SetVector.h"

namespace confine::infer {

/// Identifies a class in every file, by where its name stands.
std::string classKey(core::Position At, llvm::StringRef Name);

/// What a finding says about classes, in a form that outlives its program.
struct Blame {
  /// The keys of the classes that may answer for it, the likeliest first.
  std::vector<std::string> Suspects;
  /// If it names no owner: the classes whose code leads to it.
  std::vector<std::string> Callers;
  /// The field or class that is the rep, if known.
  std::string Rep;
  /// The function that it stands in, if any.
  std::string Function;
};

class Blamer {
public:
  explicit Blamer(const core::Program &P);
  Blame blame(const analysis::Finding &Found) const;

private:
  using Classes = llvm::SetVector<const core::Class *>;
  Classes callersOf(const core::Function *Callee) const;

  const core::Locator &Places;
  llvm::DenseMap<const core::Function *, std::vector<const core::Function *>>
      Callers;
};

} // namespace confine::infer

#endif
