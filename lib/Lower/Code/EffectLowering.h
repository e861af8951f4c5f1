//===- EffectLowering.h - Writes, invalidation and locks --------*- C++ -*-===//
//
// These effects move no reference, so they change no verdict. They are the
// evidence for the risk of a finding.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_EFFECTLOWERING_H
#define CONFINE_LIB_LOWER_CODE_EFFECTLOWERING_H

#include "LibraryCall.h"
#include "Lowering.h"

namespace confine::lower {

class EffectLowering : Lowering {
public:
  explicit EffectLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// The code assigns to \p Object, or changes it in place.
  void write(const Place &Object);
  void call(const LibraryCall &Call);
  /// Takes the lock that the guard \p Made is made from.
  void guard(const clang::CXXConstructExpr *Made);
  /// The guard that was made last is \p Var, so its lock ends with the scope.
  void hold(const clang::VarDecl *Var);
  /// Takes the locks that a caller of \p Function has to hold.
  void enter(const clang::FunctionDecl *Function);

private:
  /// What a constructor or destructor writes, nobody can see meanwhile.
  bool isObservable() const;
  void member(const clang::CXXMethodDecl *Method, const Place &Object);
  void invalidate(const Place &Holder, bool Deeply);
};

} // namespace confine::lower

#endif
