//===- ItemHooks.cpp - The user's code that a library calls ---------------===//

#include "ItemHooks.h"
#include "confine/Lower/ClangCompat.h"

using namespace clang;

namespace confine::lower {

static bool isThis(const Expr *E) {
  return isa<CXXThisExpr>(E->IgnoreParenCasts());
}

static bool isPartOfThis(const Expr *E) {
  while (const auto *Member = dyn_cast<MemberExpr>(E->IgnoreParenCasts())) {
    if (Member->isArrow())
      return isThis(Member->getBase());
    E = Member->getBase();
  }
  return false;
}

static bool givesThisAway(const Stmt &S) {
  if (const auto *Call = dyn_cast<CallExpr>(&S))
    return llvm::any_of(Call->arguments(), isThis);
  const auto *Store = dyn_cast<BinaryOperator>(&S);
  return Store && Store->getOpcode() == BO_Assign && isThis(Store->getRHS()) &&
         !isPartOfThis(Store->getLHS());
}

bool registersItself(const CXXRecordDecl *Class) {
  return llvm::any_of(Class->ctors(), [](const CXXConstructorDecl *Ctor) {
    return Ctor->isUserProvided() &&
           (Ctor->isDefaultConstructor() || Ctor->isMoveConstructor()) &&
           anyStatement(Ctor, givesThisAway);
  });
}

bool ItemHooks::passesOn(const CXXRecordDecl *Class, DeclarationName Name) {
  auto TakesOne = [Class](const ParmVarDecl *Param) {
    return bareType(Param->getType())->getAsCXXRecordDecl() == Class;
  };
  auto PassesOn = [&](const NamedDecl *D) {
    const auto *Hook = dyn_cast<FunctionDecl>(D);
    return Hook && Hook->isUsed() &&
           (isa<CXXMethodDecl>(Hook) ||
            llvm::any_of(Hook->parameters(), TakesOne)) &&
           visibleCode(Hook) && Effects.mayPassOn(Hook);
  };
  return llvm::any_of(Class->lookup(Name), PassesOn) ||
         llvm::any_of(Class->getEnclosingNamespaceContext()->lookup(Name),
                      PassesOn);
}

bool ItemHooks::hooksMayKeep(const CXXRecordDecl *Class) {
  ASTContext &Context = Class->getASTContext();
  for (OverloadedOperatorKind Kind :
       {OO_Less, OO_Greater, OO_EqualEqual, OO_Spaceship})
    if (passesOn(Class, Context.DeclarationNames.getCXXOperatorName(Kind)))
      return true;
  // To swap the references in two objects is to pass them on, but keeps no
  // item.
  return registersItself(Class) ||
         (!Types.hasSlots(typeOf(Class)) &&
          passesOn(Class, &Context.Idents.get("swap")));
}

bool ItemHooks::mayKeepItem(const CXXRecordDecl *Class, bool Prints) {
  if (Types.isLibrary(Class) || !Class->hasDefinition())
    return false;
  Class = Class->getDefinition();
  auto [Answer, IsNew] = Known.try_emplace(Class);
  if (IsNew)
    Answer->second = hooksMayKeep(Class);
  return Answer->second ||
         (Prints &&
          passesOn(Class,
                   Class->getASTContext().DeclarationNames.getCXXOperatorName(
                       OO_LessLess)));
}

} // namespace confine::lower
