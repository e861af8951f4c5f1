//===- Destructors.h - Which destructors matter -----------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_DESTRUCTORS_H
#define CONFINE_LIB_LOWER_DECLS_DESTRUCTORS_H

#include "FreedFields.h"
#include "Islands.h"
#include "SideEffects.h"

namespace confine::lower {

class Destructors {
public:
  Destructors(Shapes &Types, const Islands &Inside, SideEffects &Effects,
              FreedFields &Freed)
      : Types(Types), Inside(Inside), Effects(Effects), Freed(Freed) {}

  /// Null unless it drops a lock, or is a helper's own code and can get at a
  /// reference.
  const clang::CXXDestructorDecl *of(clang::QualType T);
  /// The class of a \p T, or of an object that it contains or owns, whose
  /// destructor may pass a reference on. Null if there is none.
  const clang::CXXRecordDecl *passingOn(clang::QualType T);
  /// Likewise, leaving out the destructor of \p T itself.
  const clang::CXXRecordDecl *passingOnInParts(clang::QualType T);
  /// The destructor of the helper \p T, if it is instantiated and releases
  /// memory without counting references first.
  const clang::CXXDestructorDecl *releasing(clang::QualType T);
  /// Whether a \p T contains or solely owns an object that has such a one.
  bool leadsToReleasing(clang::QualType T);
  /// Whether a \p T holds a lock for as long as it lives.
  bool isGuard(clang::QualType T);
  /// Whether a \p T is or contains a library's guard, whose destructor is not
  /// translated.
  bool hasLibraryGuard(clang::QualType T);

private:
  /// The destructor of \p T, if the user wrote it and it drops a lock.
  const clang::CXXDestructorDecl *unlocking(clang::QualType T);
  /// Null unless \p T is a class of the user's that is no island.
  const clang::CXXRecordDecl *helper(clang::QualType T);
  /// The types of the objects that may be destroyed along with a \p T.
  llvm::SmallVector<clang::QualType, 4> partsOf(clang::QualType T);

  Shapes &Types;
  const Islands &Inside;
  SideEffects &Effects;
  FreedFields &Freed;
  llvm::DenseMap<const clang::Type *, const clang::CXXRecordDecl *> PassingOn;
  llvm::DenseMap<const clang::Type *, bool> Releasing;
  llvm::DenseMap<const clang::Type *, bool> Unlocking;
};

} // namespace confine::lower

#endif
