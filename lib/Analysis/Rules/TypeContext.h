//===- TypeContext.h - What the rules by type work with ---------*- C++ -*-===//
//
// In the paper only the class that declares a field can use it, and all code is
// in a method. C++ has public fields and free functions, so here a field access
// from another class obeys the conditions on a call of a getter or setter, and
// a function of the module that has no `self` is owner code for which no
// expression is `self`.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_TYPECONTEXT_H
#define CONFINE_LIB_ANALYSIS_RULES_TYPECONTEXT_H

#include "Rules/Comparable.h"
#include "confine/Analysis/PaperRules.h"
#include "llvm/ADT/Twine.h"

namespace confine::analysis {

enum class Side : uint8_t { Client, Owner, Rep };

Side sideOf(const core::Class *C);
Side sideOf(const core::Function &F);
/// The side of the object that holds \p Member, which it may inherit.
Side holderOf(const core::Expr &Object, const core::Field &Member);
/// Whether \p C is Own or Rep itself, not a subclass.
bool isTopmost(const core::Class *C);
bool hasModuleScope(const core::Function &F);
/// C++ runs these on the bases of every object; the paper has no such methods.
bool isSpecialMember(const core::Function &F);
const core::Expr &stripCasts(const core::Expr &E);
bool isSelf(const core::Expr &E);

struct TypeContext {
  TypeContext(const core::Program &P, Premise Disabled)
      : Disabled(Disabled), Reps(P, &core::Class::isRep),
        Owners(P, &core::Class::isOwner) {}

  /// Reports that the premise \p Which fails at At.
  void fail(Premise Which, const llvm::Twine &Subject);
  /// The code is given a value of type \p T from outside the reps.
  void receive(core::Type T, const llvm::Twine &Source);
  bool isOwnSelf(const core::Expr &E) const {
    return isSelf(E) && sideOf(F->Parent) == Side::Owner;
  }
  /// A client's values are never reps, whatever their types.
  bool mayBeRep(const core::Expr &E) const {
    return Code != Side::Client && Reps.contains(E);
  }

  Premise Disabled;
  ComparableTypes Reps;
  ComparableTypes Owners;
  /// The function that is being checked, its side, and the place in it.
  const core::Function *F = nullptr;
  Side Code = Side::Client;
  core::Span At;
  llvm::DenseSet<std::pair<core::Location, unsigned>> Reported;
  std::vector<Finding> Findings;
};

} // namespace confine::analysis

#endif
