//===- Destructors.h - Which destructors matter -----------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_DESTRUCTORS_H
#define CONFINE_LIB_LOWER_DECLS_DESTRUCTORS_H

#include "Islands.h"
#include "SideEffects.h"

namespace confine::lower {

class Destructors {
public:
  Destructors(Shapes &Types, const Islands &Inside, SideEffects &Effects)
      : Types(Types), Inside(Inside), Effects(Effects) {}

  /// Null unless it is a helper's own code, and can get at a reference.
  const clang::CXXDestructorDecl *of(clang::QualType T);
  /// The class of a \p T, or of an object that the library keeps in one, whose
  /// destructor may pass a reference on. Null if there is none.
  const clang::CXXRecordDecl *passingOn(clang::QualType T);

private:
  Shapes &Types;
  const Islands &Inside;
  SideEffects &Effects;
  llvm::DenseMap<const clang::Type *, const clang::CXXRecordDecl *> Known;
};

} // namespace confine::lower

#endif
