//===- Annotations.cpp - Which declarations carry which mark --------------===//

#include "confine/Lower/Annotations.h"
#include "Attributes.h"
#include "IslandMatchers.h"
#include "MarkChecker.h"
#include "confine/Lower/DeclarationWalk.h"
#include "clang/AST/ASTContext.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;

namespace confine::lower {

class Annotations::Index {
public:
  Index(ASTContext &Context, const MarkedNames &Names,
        const LibraryOptions &Libraries);

  LibraryOptions Libraries;
  LibraryFiles Files;
  MarkTable Table;
  llvm::SetVector<const CXXRecordDecl *> Classes;
  llvm::SetVector<const FunctionDecl *> ModuleFunctions;
  std::vector<MarkProblem> Problems;
  MarkedNames Matched;

private:
  /// The classes and functions that have or inherit a mark. Each declaration
  /// on the way is shown to \p Checker.
  std::vector<const Decl *> findAnnotated(const ASTContext &Context,
                                          MarkChecker &Checker);
};

Annotations::Index::Index(ASTContext &Context, const MarkedNames &Names,
                          const LibraryOptions &Libraries)
    : Libraries(Libraries), Files(Context.getSourceManager(), Libraries.Paths),
      Table(Files, Names) {
  if (Names.empty() && !parsedAnyMark(Context) && !Context.getExternalSource())
    return;
  MarkChecker Checker(Table);
  std::vector<const Decl *> Annotated = findAnnotated(Context, Checker);
  for (const CXXRecordDecl *Class : matchIslandClasses(Annotated, Table))
    Classes.insert(Class);
  for (const FunctionDecl *Function : matchModuleFunctions(Annotated, Table)) {
    const FunctionDecl *Definition = Function->getDefinition();
    ModuleFunctions.insert(Definition ? Definition
                                      : Function->getCanonicalDecl());
  }
  Problems = Checker.finish(Classes.getArrayRef());
  for (size_t I = 0; I != Table.options().size(); ++I)
    if (Checker.matched(I))
      Matched.push_back(Table.options()[I].Given);
}

std::vector<const Decl *>
Annotations::Index::findAnnotated(const ASTContext &Context,
                                  MarkChecker &Checker) {
  // To walk a library is to load all of it from an editor's precompiled
  // headers.
  bool SearchSystemHeaders =
      parsedMarkInSystemHeader(Context) ||
      (parsedAnyMark(Context) && !Libraries.Paths.empty());
  bool SearchLibrary = false;
  for (const MarkTable::Option &O : Table.options()) {
    SearchSystemHeaders |= !O.Pattern.isEverything();
    SearchLibrary |= O.Pattern.namesLibrary();
  }
  auto Skips = [&](const Decl *TopLevel) {
    if (!SearchSystemHeaders)
      return Table.isSystem(TopLevel);
    const auto *Namespace = dyn_cast<NamespaceDecl>(TopLevel);
    return Namespace && !SearchLibrary && isLibraryName(Namespace->getName()) &&
           Table.isSystem(Namespace);
  };
  std::vector<const Decl *> Annotated;
  walkDeclarations(Context, Skips, [&](const Decl *D, bool Written) {
    if (Written)
      Checker.check(D);
    const auto *Class = dyn_cast<CXXRecordDecl>(D);
    if (Class ? Table.inherited(Class)
              : isa<FunctionDecl>(D) && !D->isImplicit() && Table.own(D))
      Annotated.push_back(D);
  });
  return Annotated;
}

Annotations::Annotations(ASTContext &Context, const MarkedNames &Names,
                         const LibraryOptions &Libraries)
    : Impl(std::make_unique<Index>(Context, Names, Libraries)) {}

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

bool Annotations::isInLibrary(SourceLocation At) const {
  return Impl->Files.contain(At);
}

const LibraryOptions &Annotations::libraries() const { return Impl->Libraries; }

bool Annotations::isWithin(const Decl *D, Mark M) const {
  for (; D && isa<FunctionDecl, CXXRecordDecl, FieldDecl>(D);
       D = cast_or_null<Decl>(D->getDeclContext()))
    if (has(D, M))
      return true;
  return false;
}

ArrayRef<const CXXRecordDecl *> Annotations::classes() const {
  return Impl->Classes.getArrayRef();
}

ArrayRef<const FunctionDecl *> Annotations::moduleFunctions() const {
  return Impl->ModuleFunctions.getArrayRef();
}

ArrayRef<MarkProblem> Annotations::problems() const { return Impl->Problems; }

ArrayRef<MarkedName> Annotations::matchedNames() const { return Impl->Matched; }

} // namespace confine::lower
