//===- Borrowing.cpp - Classes that have nothing to own -------------------===//

#include "Borrowing.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::lower {
namespace {

/// What an object holds; the greatest of its parts decides.
enum class Holds : uint8_t { Numbers, Pointers, More };

bool managesMemory(const Stmt *S) {
  if (!S)
    return false;
  if (isa<CXXNewExpr, CXXDeleteExpr>(S))
    return true;
  const auto *Call = dyn_cast<CallExpr>(S);
  if (Call && Call->getDirectCallee() && Call->getType()->isVoidPointerType() &&
      llvm::any_of(Call->arguments(),
                   [](const Expr *E) { return E->getType()->isIntegerType(); }))
    return true;
  return llvm::any_of(S->children(),
                      [](const Stmt *Child) { return managesMemory(Child); });
}

bool managesMemory(const Decl *Member) {
  if (const auto *Field = dyn_cast<FieldDecl>(Member))
    return managesMemory(Field->getInClassInitializer());
  const FunctionDecl *Method = Member->getAsFunction();
  if (!Method || Method->isImplicit() || Method->isDefaulted())
    return false;
  const auto *Ctor = dyn_cast<CXXConstructorDecl>(Method);
  // Whoever writes these has something to copy or to free.
  if (isa<CXXDestructorDecl>(Method) ||
      (Ctor && Ctor->isCopyOrMoveConstructor()))
    return true;
  if (!Method->doesThisDeclarationHaveABody())
    return false;
  return managesMemory(Method->getBody()) ||
         (Ctor &&
          llvm::any_of(Ctor->inits(), [](const CXXCtorInitializer *Init) {
            return managesMemory(Init->getInit());
          }));
}

Holds holds(const CXXRecordDecl *Class);

Holds holds(QualType T) {
  if (T->isPointerType() || T->isReferenceType())
    return Holds::Pointers;
  if (const CXXRecordDecl *Class = T->getAsCXXRecordDecl()) {
    if (Class->isAnonymousStructOrUnion())
      return holds(Class);
    return !T->isDependentType() && holds(Class) == Holds::Pointers
               ? Holds::Pointers
               : Holds::More;
  }
  return T->isScalarType() ? Holds::Numbers : Holds::More;
}

Holds holds(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()))
    return Holds::More;
  Holds Found = Holds::Numbers;
  for (const CXXBaseSpecifier &Base : Class->bases())
    Found = std::max(Found, Base.getType()->isDependentType()
                                ? Holds::More
                                : holds(Base.getType()->getAsCXXRecordDecl()));
  for (const FieldDecl *Field : Class->fields())
    Found = std::max(Found, holds(Field->getType()));
  if (const CXXRecordDecl *Pattern = Class->getTemplateInstantiationPattern())
    Class = Pattern;
  return Found == Holds::More || llvm::any_of(Class->decls(),
                                              [](const Decl *Member) {
                                                return managesMemory(Member);
                                              })
             ? Holds::More
             : Found;
}

} // namespace

bool onlyBorrows(const CXXRecordDecl *Class) {
  return holds(Class) == Holds::Pointers;
}

bool mayBeView(const CXXRecordDecl *Class) {
  return Class->hasDefinition() && !Class->isLambda() &&
         llvm::any_of(Class->getDefinition()->fields(),
                      [](const FieldDecl *Field) {
                        return Field->getAccess() != AS_public &&
                               holds(Field->getType()) == Holds::Pointers;
                      }) &&
         onlyBorrows(Class);
}

} // namespace confine::lower
