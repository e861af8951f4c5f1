//===- Annotations.cpp - Which declarations carry which mark --------------===//
//
// Every class, a local one too, is listed in the DeclContext around it. So the
// search reads declarations only and never enters a statement, which makes it
// far cheaper than a matcher or a RecursiveASTVisitor.
//
//===----------------------------------------------------------------------===//

#include "confine/Lower/Annotations.h"
#include "Attributes.h"
#include "MarkChecker.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;

namespace confine::lower {

class Annotations::Index {
public:
  Index(ASTContext &Context, const MarkedNames &Names);

  MarkTable Table;
  llvm::SetVector<const CXXRecordDecl *> Classes;
  llvm::SetVector<const FunctionDecl *> ModuleFunctions;
  std::vector<Problem> Problems;
  MarkedNames Matched;

private:
  // Written tells the user's own text from what instantiation made of it.
  void visitMembers(const DeclContext *Scope, bool Written);
  void visit(const Decl *D, bool Written);
  void visitClass(const CXXRecordDecl *Record, bool Written);
  void visitFunction(const FunctionDecl *Function, bool Written);
  void visitInstantiations(const ClassTemplateDecl *Template);
  void visitInstantiations(const FunctionTemplateDecl *Template);
  bool isSkipped(const Decl *TopLevel) const;

  MarkChecker Checker;
  llvm::DenseSet<const Decl *> SeenTemplates;
  bool SearchSystemHeaders;
  bool SearchLibrary = false;
};

Annotations::Index::Index(ASTContext &Context, const MarkedNames &Names)
    : Table(Context.getSourceManager(), Names), Checker(Table),
      SearchSystemHeaders(parsedAnyMark(Context)) {
  if (Names.empty() && !parsedAnyMark(Context) && !Context.getExternalSource())
    return;
  for (const MarkTable::Option &O : Table.options()) {
    SearchSystemHeaders |= !O.Pattern.isEverything();
    SearchLibrary |= O.Pattern.namesLibrary();
  }
  visitMembers(Context.getTranslationUnitDecl(), /*Written=*/true);
  Problems = Checker.finish(Classes.getArrayRef());
  for (size_t I = 0; I != Table.options().size(); ++I)
    if (Checker.matched(I))
      Matched.push_back(Table.options()[I].Given);
}

bool Annotations::Index::isSkipped(const Decl *TopLevel) const {
  // An `extern "C++"` block may be wrapped around other files.
  if (isa<LinkageSpecDecl>(TopLevel))
    return false;
  if (!SearchSystemHeaders)
    return Table.isSystem(TopLevel);
  const auto *Namespace = dyn_cast<NamespaceDecl>(TopLevel);
  return Namespace && !SearchLibrary && isLibraryName(Namespace->getName()) &&
         Table.isSystem(Namespace);
}

void Annotations::Index::visitMembers(const DeclContext *Scope, bool Written) {
  bool TopLevel = Scope->getRedeclContext()->isTranslationUnit();
  for (const Decl *D : Scope->decls())
    if (!TopLevel || !isSkipped(D))
      visit(D, Written);
}

void Annotations::Index::visit(const Decl *D, bool Written) {
  if (const auto *Friend = dyn_cast<FriendDecl>(D))
    D = Friend->getFriendDecl();
  if (!D || D->isInvalidDecl() || isa<ParmVarDecl>(D))
    return;

  if (const auto *Record = dyn_cast<CXXRecordDecl>(D)) {
    visitClass(Record, Written);
  } else if (const auto *Function = dyn_cast<FunctionDecl>(D)) {
    visitFunction(Function, Written);
  } else if (const auto *Template = dyn_cast<RedeclarableTemplateDecl>(D)) {
    visit(Template->getTemplatedDecl(), Written);
    if (const auto *OfClass = dyn_cast<ClassTemplateDecl>(Template))
      visitInstantiations(OfClass);
    else if (const auto *OfFunction = dyn_cast<FunctionTemplateDecl>(Template))
      visitInstantiations(OfFunction);
  } else {
    if (Written && !D->isImplicit())
      Checker.check(D);
    if (const auto *Scope = dyn_cast<DeclContext>(D))
      visitMembers(Scope, Written);
  }
}

void Annotations::Index::visitClass(const CXXRecordDecl *Record, bool Written) {
  if (Record->isInjectedClassName() || Record->isInvalidDecl())
    return;
  Written &= !isTemplateInstantiation(Record->getTemplateSpecializationKind());
  if (Written)
    Checker.check(Record);
  bool Marked = Table.inherited(Record) & IslandMarks;
  if (!Record->isThisDeclarationADefinition())
    return;
  if (Marked)
    Classes.insert(Record);
  visitMembers(Record, Written);
  // The primary template holds the instantiations, and may have been skipped.
  if (const auto *Partial =
          dyn_cast<ClassTemplatePartialSpecializationDecl>(Record))
    visitInstantiations(Partial->getSpecializedTemplate());
}

void Annotations::Index::visitFunction(const FunctionDecl *Function,
                                       bool Written) {
  if (Function->isImplicit())
    return;
  if (Written)
    Checker.check(Function);
  if (Table.own(Function) & setOf(Mark::Module)) {
    const FunctionDecl *Definition = Function->getDefinition();
    ModuleFunctions.insert(Definition ? Definition
                                      : Function->getCanonicalDecl());
  }
  if (Function->doesThisDeclarationHaveABody())
    visitMembers(Function, Written);
}

void Annotations::Index::visitInstantiations(
    const ClassTemplateDecl *Template) {
  if (!SeenTemplates.insert(Template->getCanonicalDecl()).second)
    return;
  for (const CXXRecordDecl *Instance : Template->specializations())
    if (isTemplateInstantiation(Instance->getTemplateSpecializationKind()) &&
        Instance->hasDefinition())
      visitClass(Instance->getDefinition(), /*Written=*/false);
}

void Annotations::Index::visitInstantiations(
    const FunctionTemplateDecl *Template) {
  if (!SeenTemplates.insert(Template->getCanonicalDecl()).second)
    return;
  for (const FunctionDecl *Instance : Template->specializations())
    if (Instance->isTemplateInstantiation())
      visit(Instance, /*Written=*/false);
}

Annotations::Annotations(ASTContext &Context, const MarkedNames &Names)
    : Impl(std::make_unique<Index>(Context, Names)) {}

Annotations::~Annotations() = default;

bool Annotations::has(const Decl *D, Mark M) const {
  return Impl->Table.own(D) & setOf(M);
}

bool Annotations::inherits(const CXXRecordDecl *Record, Mark M) const {
  return Impl->Table.inherited(Record) & setOf(M);
}

bool Annotations::isNamedByOption(const CXXRecordDecl *Record) const {
  for (const DeclContext *In = Record; In; In = In->getParent())
    if (const auto *Class = dyn_cast<CXXRecordDecl>(In))
      if (Impl->Table.isNamed(Class))
        return true;
  return false;
}

ArrayRef<const CXXRecordDecl *> Annotations::classes() const {
  return Impl->Classes.getArrayRef();
}

ArrayRef<const FunctionDecl *> Annotations::moduleFunctions() const {
  return Impl->ModuleFunctions.getArrayRef();
}

ArrayRef<Annotations::Problem> Annotations::problems() const {
  return Impl->Problems;
}

ArrayRef<MarkedName> Annotations::matchedNames() const { return Impl->Matched; }

} // namespace confine::lower
