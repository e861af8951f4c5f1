//===- Matching.h - Flows that follow from types ----------------*- C++ -*-===//
//
// A member of `vector<T>` can only move Ts among its arguments, its contents
// and its result. So the library needs no bodies: to fill an object, look among
// the arguments and what they refer to for something of the right type.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_MATCHING_H
#define CONFINE_LIB_LOWER_MATCHING_H

#include "Elements.h"
#include "Objects.h"

namespace confine::lower {

/// An argument of a library call, or something that one leads to.
struct Source {
  Place At;
  bool Movable = false;
  bool MayHoldElements = false;
  /// The function that the argument names outright.
  const clang::FunctionDecl *Function = nullptr;
};
using Sources = llvm::ArrayRef<Source>;

class Matching {
public:
  Matching(Objects &Store, const Elements &Chosen)
      : Store(Store), Table(Store.Table), Types(Table.Types), B(Store.B),
        Chosen(Chosen) {}

  /// Gives \p Into the value that converts from \p From.
  void fill(const Place &Into, Sources From, bool Assigns = false);
  /// Constructs \p Into with the arguments \p From.
  void construct(const Place &Into, Sources From);
  /// Makes \p Into, the result of a call, from any part of \p From.
  bool produce(const Place &Into, Sources From);
  /// A reference to a \p T that \p From lead to.
  Ref pointerTo(clang::QualType T, Sources From);
  /// Every reference that \p From are or hold.
  Ref anyReference(Sources From);
  /// Likewise for one argument, which may also be a callable.
  Ref reachedBy(const Source &S);
  /// Whether \p From lead to a \p T, be it one that is not followed.
  bool leadsTo(clang::QualType T, Sources From);
  /// What \p Whole refers to, holds or consists of.
  llvm::SmallVector<Source, 4> partsOf(const Source &Whole);

  // In Callables.cpp.
  bool isCallable(const Source &S);
  /// Calls \p Callee. Each parameter takes the argument at its position or,
  /// unless \p InOrder, whichever has its type.
  Source invoke(const Source &Callee, Sources Arguments, bool InOrder);
  /// \p Callee as an object of Symbols::callableClass(\p Signature).
  Ref adapt(const Source &Callee, clang::QualType Signature);
  /// Notes that an object of type \p T stands for a call of the first of
  /// \p Arguments, as the function \p Binder made it.
  void bind(clang::QualType T, llvm::StringRef Binder, Sources Arguments);
  /// Calls the first of \p Arguments with the rest on another thread.
  Source spawn(llvm::StringRef Name, Sources Arguments);

  Objects &Store;
  Symbols &Table;
  Shapes &Types;
  Builder &B;

private:
  struct Binding {
    llvm::StringRef Binder;
    llvm::SmallVector<Source, 4> Arguments;
  };
  using Test = llvm::function_ref<bool(const Source &)>;
  /// The parts of \p From that pass \p Wanted, from the nearest level with any.
  llvm::SmallVector<Source, 2> find(Sources From, Test Wanted);
  /// The user's class may convert itself by code that no model runs.
  void noteConversion(const Place &Into, Sources From);
  /// Whether conversions have gone too deep to go on with \p From.
  bool isTooDeep(Sources From);
  bool copyExact(const Place &Into, Sources From, bool Assigns);
  bool canPointTo(clang::QualType Wanted, clang::QualType Found);
  void fillSlot(const Place &Into, Sources From, bool Assigns);
  void fillParts(const Place &Into, Sources From, bool Assigns);
  void fillUserClass(const Place &Into, Sources From);
  /// If the call \p IsDirect, a constructor that fits counts even where Clang
  /// has not instantiated the library function that uses it.
  bool constructUserClass(const Place &Into, Sources From, bool IsDirect);
  /// How well \p Argument fits \p Param; zero if not at all.
  unsigned fit(clang::QualType Param, const Source &Argument);
  Ref argument(clang::QualType Param, Sources From);
  Source callWith(const core::Function *Callee, core::Dispatch How, Ref Self,
                  clang::QualType Signature, Sources Arguments, bool InOrder);
  Source callFunction(const clang::FunctionDecl *Callee, Ref Self,
                      Sources Arguments, bool InOrder);
  /// A call through a pointer, which the models of the library do not see.
  Source callLibrary(const clang::FunctionDecl *Callee, Ref Self,
                     Sources Arguments);
  Source callObject(const Source &Functor, Sources Arguments, bool InOrder);
  Source callBound(const Binding &Bound, Sources Arguments);
  /// Makes \p Into the result of either of two calls.
  void join(Source &Into, const Source &Other);
  /// Returns the call method of the new class.
  core::Function *defineAdapter(const Source &Callee,
                                clang::QualType Signature);

  const Elements &Chosen;
  llvm::DenseMap<const clang::Type *, llvm::SmallVector<Binding, 1>> Bindings;
  unsigned Depth = 0;
};

bool isSameType(clang::QualType A, clang::QualType B);

} // namespace confine::lower

#endif
