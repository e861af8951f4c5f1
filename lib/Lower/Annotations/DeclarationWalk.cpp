//===- DeclarationWalk.cpp - Visits the declarations of a file ------------===//

#include "confine/Lower/DeclarationWalk.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

namespace {

struct DeclarationWalk {
  void visitMembers(const DeclContext *Scope, bool Written);
  void visit(const Decl *D, bool Written);
  void visitClass(const CXXRecordDecl *Record, bool Written);
  void visitInstantiations(const ClassTemplateDecl *Template);
  void visitInstantiations(const FunctionTemplateDecl *Template);

  llvm::function_ref<bool(const Decl *)> Skips;
  llvm::function_ref<void(const Decl *, bool)> Visit;
  llvm::DenseSet<const Decl *> SeenTemplates;
};

} // namespace

void DeclarationWalk::visitMembers(const DeclContext *Scope, bool Written) {
  bool TopLevel = Scope->getRedeclContext()->isTranslationUnit();
  for (const Decl *D : Scope->decls())
    // An `extern "C++"` block may be wrapped around other files.
    if (!TopLevel || isa<LinkageSpecDecl>(D) || !Skips(D))
      visit(D, Written);
}

void DeclarationWalk::visit(const Decl *D, bool Written) {
  if (const auto *Friend = dyn_cast<FriendDecl>(D))
    D = Friend->getFriendDecl();
  if (!D || D->isInvalidDecl() || isa<ParmVarDecl>(D))
    return;

  if (const auto *Record = dyn_cast<CXXRecordDecl>(D)) {
    visitClass(Record, Written);
  } else if (const auto *Function = dyn_cast<FunctionDecl>(D)) {
    Visit(Function, Written && !Function->isImplicit());
    if (Function->doesThisDeclarationHaveABody())
      visitMembers(Function, Written);
  } else if (const auto *Template = dyn_cast<RedeclarableTemplateDecl>(D)) {
    visit(Template->getTemplatedDecl(), Written);
    if (const auto *OfClass = dyn_cast<ClassTemplateDecl>(Template))
      visitInstantiations(OfClass);
    else if (const auto *OfFunction = dyn_cast<FunctionTemplateDecl>(Template))
      visitInstantiations(OfFunction);
  } else {
    Visit(D, Written && !D->isImplicit());
    if (const auto *Scope = dyn_cast<DeclContext>(D))
      visitMembers(Scope, Written);
  }
}

void DeclarationWalk::visitClass(const CXXRecordDecl *Record, bool Written) {
  if (Record->isInjectedClassName() || Record->isInvalidDecl())
    return;
  Written &= !isTemplateInstantiation(Record->getTemplateSpecializationKind());
  Visit(Record, Written);
  if (!Record->isThisDeclarationADefinition())
    return;
  visitMembers(Record, Written);
  // The primary template holds the instantiations, and may have been skipped.
  if (const auto *Partial =
          dyn_cast<ClassTemplatePartialSpecializationDecl>(Record))
    visitInstantiations(Partial->getSpecializedTemplate());
}

void DeclarationWalk::visitInstantiations(const ClassTemplateDecl *Template) {
  if (!SeenTemplates.insert(Template->getCanonicalDecl()).second)
    return;
  for (const CXXRecordDecl *Instance : Template->specializations())
    if (isTemplateInstantiation(Instance->getTemplateSpecializationKind()) &&
        Instance->hasDefinition())
      visitClass(Instance->getDefinition(), /*Written=*/false);
}

void DeclarationWalk::visitInstantiations(
    const FunctionTemplateDecl *Template) {
  if (!SeenTemplates.insert(Template->getCanonicalDecl()).second)
    return;
  for (const FunctionDecl *Instance : Template->specializations())
    if (Instance->isTemplateInstantiation())
      visit(Instance, /*Written=*/false);
}

void walkDeclarations(const ASTContext &Context,
                      llvm::function_ref<bool(const Decl *)> Skips,
                      llvm::function_ref<void(const Decl *, bool)> Visit) {
  DeclarationWalk{Skips, Visit, {}}.visitMembers(
      Context.getTranslationUnitDecl(),
      /*Written=*/true);
}

} // namespace confine::lower
