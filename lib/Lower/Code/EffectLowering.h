//===- EffectLowering.h - Writes, invalidation and locks --------*- C++ -*-===//
//
// These effects move no reference, so they change no verdict. They are the
// evidence for the risk of a finding.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_EFFECTLOWERING_H
#define CONFINE_LIB_LOWER_CODE_EFFECTLOWERING_H

#include "Library/Mutations.h"
#include "LibraryCall.h"
#include "Lowering.h"

namespace confine::lower {

class EffectLowering : Lowering {
public:
  explicit EffectLowering(const Lowering &Outer) : Lowering(Outer) {}

  /// The code assigns to \p Object, or changes it in place.
  void write(const Place &Object);
  /// The code assigns to each member of \p Object.
  void assign(const Place &Object);
  /// The code names the field \p Object by \p E.
  void member(const clang::MemberExpr *E, const Place &Object);
  /// The code reads the variable that \p E names, or what that refers to.
  void use(const clang::Expr *E);
  /// \p Receiver is null unless it is a call of a member.
  void call(const LibraryCall &Call, const clang::CallExpr *E,
            const clang::Expr *Receiver);
  /// The code calls the user's \p Method on \p Object.
  void call(const clang::CXXMethodDecl *Method, const Place &Object);
  /// Takes the lock that the guard \p Made is made from.
  void guard(const clang::CXXConstructExpr *Made);
  /// If \p Var is a guard, its lock ends with the scope.
  void hold(const clang::VarDecl *Var);

private:
  /// What a constructor or destructor writes, nobody can see meanwhile.
  bool isObservable() const;
  /// The lock of the local guard that \p E names; null if it names none.
  Ref *lockOf(const clang::Expr *E);
  /// If \p Guard names a local guard, whoever gets that now drops its lock.
  void handOn(const clang::Expr *Guard);
  void lock(Mutation Does, Ref Mutex);
  void mutate(const Place &Object, Mutation Does);
  void function(const LibraryCall &Call);
  /// Ends the life of all that \p Object owns.
  void empty(const Place &Object, unsigned Depth = 0);
};

} // namespace confine::lower

#endif
