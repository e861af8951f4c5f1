//===- ConstructorLowering.h - The parts of a new object --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CONSTRUCTORLOWERING_H
#define CONFINE_LIB_LOWER_CODE_CONSTRUCTORLOWERING_H

#include "Lowering.h"

namespace confine::lower {

/// The class of \p Field, if it is the user's and can hold or make a reference.
const clang::CXXRecordDecl *helperClass(const clang::FieldDecl *Field,
                                        Shapes &Types);

class ConstructorLowering : Lowering {
public:
  explicit ConstructorLowering(const Lowering &Outer) : Lowering(Outer) {}

  void lowerInitializers(const clang::CXXConstructorDecl *Ctor);
  /// Does what a default constructor would that Clang has not defined.
  void initializeMembers(const Place &Object,
                         const clang::CXXRecordDecl *Class);
};

} // namespace confine::lower

#endif
