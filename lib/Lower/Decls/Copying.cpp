//===- Copying.cpp - The copy and move operations of a class --------------===//

#include "Copying.h"
#include "clang/AST/ExprCXX.h"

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

/// Whether \p E is just a pointer member of \p Object.
static bool isPointerOf(const Stmt *E, const ParmVarDecl *Object) {
  if (isa<ParenListExpr, InitListExpr, ImplicitCastExpr>(E))
    return std::distance(E->child_begin(), E->child_end()) == 1 &&
           isPointerOf(*E->child_begin(), Object);
  const Expr *Base = nullptr;
  if (const auto *Member = dyn_cast<MemberExpr>(E))
    Base = Member->getBase();
  else if (const auto *Dependent = dyn_cast<CXXDependentScopeMemberExpr>(E))
    Base = Dependent->isImplicitAccess() ? nullptr : Dependent->getBase();
  const auto *Name = dyn_cast_or_null<DeclRefExpr>(Base);
  return Name && Name->getDecl() == Object;
}

bool isUninstantiatedShallowCopy(const CXXMethodDecl *Method) {
  const auto *Ctor = dyn_cast<CXXConstructorDecl>(Method);
  if (!Ctor || !Ctor->isCopyConstructor() || Ctor->hasBody())
    return false;
  const auto *Pattern =
      cast_or_null<CXXConstructorDecl>(Ctor->getTemplateInstantiationPattern());
  return Pattern &&
         llvm::any_of(Pattern->inits(), [&](const CXXCtorInitializer *Init) {
           return (!Init->isMemberInitializer() ||
                   Init->getMember()->getType()->isPointerType()) &&
                  isPointerOf(Init->getInit(), Pattern->getParamDecl(0));
         });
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

bool isCopiedStorage(const Expr *Pointer, Shapes &Types) {
  const Expr *Where = Pointer->IgnoreParenCasts();
  if (const auto *Address = dyn_cast<UnaryOperator>(Where))
    Where = Address->getSubExpr()->IgnoreParens();
  const auto *Member = dyn_cast<MemberExpr>(Where);
  const auto *Holder =
      Member
          ? dyn_cast<CXXRecordDecl>(Member->getMemberDecl()->getDeclContext())
          : nullptr;
  return Holder && !Types.hasSlots(Member->getType()) &&
         (isMemberwise(Holder, {}) || isMemberwise(Holder, {true, false}));
}

} // namespace confine::lower
