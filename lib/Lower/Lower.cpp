//===- Lower.cpp - From C++ to the calculus -------------------------------===//

#include "confine/Lower/Lower.h"
#include "Code/Body.h"
#include "Code/Objects.h"
#include "Code/Patterns.h"
#include "Code/Published.h"
#include "Decls/OutsideUses.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::lower {
namespace {

class SourceLocator : public core::Locator {
public:
  explicit SourceLocator(const SourceManager &Sources) : Sources(Sources) {}

  core::Position locate(core::Location Loc) const override {
    PresumedLoc At = Sources.getPresumedLoc(
        Sources.getFileLoc(SourceLocation::getFromRawEncoding(Loc)));
    if (At.isInvalid())
      return {};
    return {At.getFilename(), At.getLine(), At.getColumn()};
  }

private:
  const SourceManager &Sources;
};

/// Translates the members that \p Class has without anybody writing them, even
/// if this file does not use them.
void lowerImplicitMembers(const CXXRecordDecl *Class, Symbols &Table) {
  QualType T = typeOf(Class);
  if (Table.Types.shares(T) && Table.Marks.inherits(Class, Mark::Owner))
    for (bool Moves : {false, true})
      for (bool Assigns : {false, true})
        if (isMemberwise(Class, {Moves, Assigns}) &&
            (Moves || Table.Types.isCopyable(T))) {
          copier(Table, Class, {Moves, Assigns});
          break;
        }

  lowerDefaultConstructor(Class, Table);
}

/// Translates the initialisers of static members that reach into an object.
void lowerStaticMembers(const CXXRecordDecl *Class, Symbols &Table) {

  for (const Decl *Member : Class->decls())
    if (const auto *Var = dyn_cast<VarDecl>(Member))
      if (const VarDecl *Defined = nullptr;
          Table.Inside.usesMember(Var->getAnyInitializer(Defined)))
        lowerGlobal(Defined, Table);
}

void lowerClasses(Symbols &Table) {
  llvm::DenseSet<const CXXRecordDecl *> Instantiated;
  for (const CXXRecordDecl *Class : Table.Marks.classes()) {
    if (Class->isDependentContext())
      continue;
    Instantiated.insert(Class->getTemplateInstantiationPattern());
    Table.declareFields(Class);
    Table.Virtuals.instantiate(Class);
    if (!Table.Inside.isIsland(Class))
      continue;
    lowerStaticMembers(Class, Table);
    lowerMemberDestructors(Class, Table);
    if (!Table.Marks.inherits(Class, Mark::Owner) &&
        !Table.Marks.inherits(Class, Mark::View))
      continue;
    lowerImplicitMembers(Class, Table);
    if (Table.Marks.inherits(Class, Mark::Owner))
      lowerPublishedMembers(Class, Table);
    if (Table.hasRepClasses())
      declareUnusedTemplates(Class, Table);
  }
  for (const CXXRecordDecl *Class : Table.Marks.classes())
    if (Class->isDependentContext() && !Instantiated.count(Class) &&
        (Table.Marks.has(Class, Mark::Owner) ||
         Table.Marks.has(Class, Mark::View)))
      declarePattern(Class, Table);
  noteUninstantiatedMembers(Table);
}

} // namespace

std::unique_ptr<core::Program> translate(ASTContext &Context,
                                         const Annotations &Marks,
                                         const LowerOptions &Options) {
  auto P = std::make_unique<core::Program>();
  P->Locations = std::make_shared<SourceLocator>(Context.getSourceManager());
  for (const MarkProblem &Problem : Marks.problems())
    P->BadAnnotations.push_back(
        {spanOf(Problem.At, Problem.At), P->save(Problem.Text)});

  Symbols Table(Context, Marks, Options, *P);
  for (const FunctionDecl *Function : Table.Inside.functions())
    if (!isMemberwiseCopy(Function))
      Table.require(Function);
  std::vector<const Decl *> Outside = findOutsideUses(Table);
  for (const Decl *Root : Outside)
    if (const auto *Function = dyn_cast<FunctionDecl>(Root);
        Function && !isMemberwiseCopy(Function))
      Table.require(Function);
  for (const Decl *Root : Outside)
    if (const auto *Var = dyn_cast<VarDecl>(Root))
      lowerGlobal(Var, Table);
  lowerClasses(Table);

  while (const FunctionDecl *Definition = Table.nextBody())
    lowerFunction(Definition, Table);
  Table.declareFields(nullptr);
  return P;
}

} // namespace confine::lower
