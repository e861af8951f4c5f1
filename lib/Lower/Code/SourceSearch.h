//===- SourceSearch.h - Finds a value of a type among arguments -*- C++ -*-===//
//
// A member of `vector<T>` can only move Ts among its arguments, its contents
// and its result. So the library needs no bodies: to fill an object, look among
// the arguments and what they refer to for something of the right type.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_SOURCESEARCH_H
#define CONFINE_LIB_LOWER_CODE_SOURCESEARCH_H

#include "Objects.h"

namespace confine::lower {

/// An argument of a library call, or something that one leads to.
struct Source {
  Place At;
  bool Movable = false;
  bool MayHoldElements = false;
  /// The function that the argument names outright.
  const clang::FunctionDecl *Function = nullptr;
  /// The argument names a parameter of the function that makes the call.
  bool IsParameter = false;
};
using Sources = llvm::ArrayRef<Source>;

class SourceSearch {
public:
  explicit SourceSearch(Objects &Store)
      : Store(Store), Types(Store.Table.Types), B(Store.B) {}

  /// What \p Whole refers to, holds or consists of.
  llvm::SmallVector<Source, 4> partsOf(const Source &Whole);
  using Test = llvm::function_ref<bool(const Source &)>;
  /// The parts of \p From that pass \p Wanted, from the nearest level with any.
  llvm::SmallVector<Source, 2> find(Sources From, Test Wanted);
  /// A reference to a \p T that \p From lead to.
  Ref pointerTo(clang::QualType T, Sources From);
  /// Whether \p From lead to a \p T, be it one that is not followed.
  bool leadsTo(clang::QualType T, Sources From);
  /// Every reference that \p From are or hold.
  Ref anyReference(Sources From);
  /// Likewise for one argument, which may also be a callable.
  Ref reachedBy(const Source &S);

  /// Whether a pointer to a \p Wanted can point to or into a \p Found.
  bool canPointTo(clang::QualType Wanted, clang::QualType Found);
  /// How well \p Argument fits \p Param; zero if not at all.
  unsigned fit(clang::QualType Param, const Source &Argument);
  bool isCallable(const Source &S);
  /// Whether `bind` or one of its kin made \p S.
  bool isBound(const Source &S);
  /// The type of \p S if it points to a data member, or the one that a `mem_fn`
  /// holds.
  const clang::MemberPointerType *dataMember(const Source &S);

private:
  Objects &Store;
  Shapes &Types;
  Builder &B;
};

} // namespace confine::lower

#endif
