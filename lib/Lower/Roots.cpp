//===- Roots.cpp - Code outside the islands that matters ------------------===//

#include "Roots.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::lower {
namespace {

class RootFinder {
public:
  explicit RootFinder(Symbols &Table)
      : Table(Table), Marks(Table.Marks),
        HasModules(
            !Marks.moduleFunctions().empty() ||
            llvm::any_of(Marks.classes(), [this](const CXXRecordDecl *C) {
              return Marks.has(C, Mark::Module);
            })) {}

  std::vector<const Decl *> run() {
    if (Table.hasRepClasses() || HasModules || Table.Options.ExportDefinitions)
      visitAll(Table.Context.getTranslationUnitDecl());
    return std::move(Found);
  }

private:
  void visitAll(const DeclContext *Scope) {
    for (const Decl *D : Scope->decls())
      if (!Table.Context.getSourceManager().isInSystemHeader(D->getLocation()))
        visit(D);
  }

  void visit(const Decl *D) {
    if (const auto *Function = dyn_cast<FunctionDecl>(D)) {
      if (Function->doesThisDeclarationHaveABody() &&
          !Function->isDependentContext() &&
          (isExported(Function) ||
           (!isMadeForRep(Function) && crossesBoundary(Function))))
        Found.push_back(Function);
    } else if (const auto *Template = dyn_cast<FunctionTemplateDecl>(D)) {
      if (Template->isCanonicalDecl())
        for (const FunctionDecl *Instance : Template->specializations())
          visit(Instance);
    } else if (const auto *Template = dyn_cast<ClassTemplateDecl>(D)) {
      if (Template->isCanonicalDecl())
        for (const CXXRecordDecl *Instance : Template->specializations())
          visitAll(Instance);
    } else if (const auto *Friend = dyn_cast<FriendDecl>(D)) {
      if (Friend->getFriendDecl())
        visit(Friend->getFriendDecl());
    } else if (const auto *Var = dyn_cast<VarDecl>(D)) {
      if (!Var->isTemplated() &&
          Table.Inside.homes(cast<Decl>(Var->getDeclContext())).empty() &&
          crossesBoundary(Var->getInit()))
        Found.push_back(Var);
    } else if (isa<NamespaceDecl, LinkageSpecDecl, ExportDecl, CXXRecordDecl>(
                   D)) {
      visitAll(cast<DeclContext>(D));
    }
  }

  bool isExported(const FunctionDecl *Function) {
    if (!Table.Options.ExportDefinitions || Function->isInlined() ||
        !Function->isExternallyVisible() || Function->isTemplateInstantiation())
      return false;
    return isa<CXXMethodDecl>(Function) ||
           Table.Types.hasSlots(Function->getReturnType()) ||
           llvm::any_of(Function->parameters(),
                        [this](const ParmVarDecl *Param) {
                          return Table.Types.hasSlots(Param->getType());
                        });
  }

  bool crossesBoundary(const FunctionDecl *Function) {
    if (const auto *Ctor = dyn_cast<CXXConstructorDecl>(Function))
      for (const CXXCtorInitializer *Init : Ctor->inits())
        if (crossesBoundary(Init->getInit()))
          return true;
    return crossesBoundary(Function->getBody());
  }

  /// Whether an object of type \p T is, contains or owns one of a rep class.
  bool holdsRep(QualType T) {
    llvm::SmallPtrSet<const Shape *, 8> Seen;
    return holdsRep(T, Seen);
  }

  bool holdsRep(QualType T, llvm::SmallPtrSetImpl<const Shape *> &Seen) {
    if (T.isNull() || !Seen.insert(&Table.Types.of(T)).second)
      return false;
    const Shape &S = Table.Types.of(T);
    if (S.isOwning() || (S.Moves && S.K == Shape::Pointer))
      return holdsRep(S.Target, Seen);
    const CXXRecordDecl *Class = S.Class ? S.Class->getDefinition() : nullptr;
    if (!Class || Table.Inside.isIsland(Class))
      return Class && Marks.inherits(Class, Mark::Rep);
    return llvm::any_of(Class->fields(), [&](const FieldDecl *Field) {
      return holdsRep(Field->getType(), Seen);
    });
  }

  /// Whether \p Function is a template's or the compiler's way to handle a rep
  /// class. Whoever calls it answers for it.
  bool isMadeForRep(const FunctionDecl *Function) {
    auto IsRep = [this](QualType T) { return holdsRep(T); };
    return Table.hasRepClasses() && Table.Inside.homes(Function).empty() &&
           (Function->isImplicit() ||
            llvm::any_of(typeArguments(Function), IsRep) ||
            llvm::any_of(typeArguments(cast<Decl>(Function->getDeclContext())),
                         IsRep));
  }

  bool crosses(const Stmt *S) {
    if (const auto *Call = dyn_cast<CallExpr>(S)) {
      const FunctionDecl *Callee = Call->getDirectCallee();
      return Callee &&
             ((HasModules && Table.Inside.isWithin(Callee, Mark::Module)) ||
              isMadeForRep(Callee) ||
              (Table.hasRepClasses() && Call->isPRValue() &&
               holdsRep(Call->getType())));
    }
    if (const auto *Construct = dyn_cast<CXXConstructExpr>(S))
      if (HasModules &&
          Table.Inside.isWithin(Construct->getConstructor(), Mark::Module))
        return true;
    return Table.hasRepClasses() && isa<CXXConstructExpr, InitListExpr>(S) &&
           holdsRep(cast<Expr>(S)->getType());
  }

  bool crossesBoundary(const Stmt *Body) {
    if (!Table.hasRepClasses() && !HasModules)
      return false;
    SmallVector<const Stmt *, 32> Pending{Body};
    while (!Pending.empty())
      if (const Stmt *S = Pending.pop_back_val()) {
        if (crosses(S))
          return true;
        llvm::append_range(Pending, S->children());
        if (const auto *Default = dyn_cast<CXXDefaultInitExpr>(S))
          Pending.push_back(Default->getExpr());
        if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(S))
          Pending.push_back(Default->getExpr());
        if (const auto *Lambda = dyn_cast<LambdaExpr>(S);
            Lambda && Lambda->isGenericLambda())
          for (const FunctionDecl *Instance :
               Lambda->getDependentCallOperator()->specializations())
            Pending.push_back(Instance->getBody());
      }
    return false;
  }

  Symbols &Table;
  const Annotations &Marks;
  bool HasModules;
  std::vector<const Decl *> Found;
};

} // namespace

std::vector<const Decl *> findOutsideRoots(Symbols &Table) {
  return RootFinder(Table).run();
}

} // namespace confine::lower
