//===- Comparable.h - Which types can hold a rep or an owner ----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_COMPARABLE_H
#define CONFINE_LIB_ANALYSIS_RULES_COMPARABLE_H

#include "confine/Core/Program.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

/// The types that are comparable to Rep, or those that are comparable to Own:
/// the ones whose values can be objects of such a class.
class ComparableTypes {
public:
  ComparableTypes(const core::Program &P,
                  bool (core::Class::*IsMarked)() const);

  bool contains(core::Type T) const;
  /// As for its type, but a conversion to `any` is seen through.
  bool contains(const core::Expr &E) const;

private:
  void addWithBases(const core::Class *C);
  bool forgetsClass(const core::Stmt &S) const;
  bool forgetsClass(const core::Expr *E) const;

  llvm::DenseSet<const core::Class *> Classes;
  /// `any` counts only if the program converts such an object to it.
  bool Any = false;
};

} // namespace confine::analysis

#endif
