//===- Copying.cpp - The copy and move operations of a class --------------===//

#include "Copying.h"

using namespace clang;

namespace confine::lower {

const CXXMethodDecl *findCopying(const CXXRecordDecl *Class, Copying How) {
  for (const CXXMethodDecl *Method : Class->methods()) {
    const auto *Ctor = dyn_cast<CXXConstructorDecl>(Method);
    bool Moves = How.Assigns ? Method->isMoveAssignmentOperator()
                             : Ctor && Ctor->isMoveConstructor();
    bool Copies = How.Assigns ? Method->isCopyAssignmentOperator()
                              : Ctor && Ctor->isCopyConstructor();
    if (How.Moves ? Moves : Copies)
      return Method;
  }
  return nullptr;
}

bool isMemberwiseCopy(const FunctionDecl *Function) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  const auto *Ctor = dyn_cast<CXXConstructorDecl>(Function);
  return Method && Function->getMostRecentDecl()->isDefaulted() &&
         (Ctor ? Ctor->isCopyOrMoveConstructor()
               : Method->isCopyAssignmentOperator() ||
                     Method->isMoveAssignmentOperator());
}

bool isMemberwise(const CXXRecordDecl *Class, Copying How) {
  if (const CXXMethodDecl *Declared = findCopying(Class, How))
    return isMemberwiseCopy(Declared) && !Declared->isDeleted() &&
           Declared->getAccess() == AS_public;
  if (How.Assigns)
    return How.Moves ? Class->hasSimpleMoveAssignment()
                     : Class->hasSimpleCopyAssignment() &&
                           !Class->hasUserDeclaredMoveOperation();
  return How.Moves ? Class->hasSimpleMoveConstructor()
                   : Class->hasSimpleCopyConstructor() &&
                         !Class->hasUserDeclaredMoveOperation();
}

} // namespace confine::lower
