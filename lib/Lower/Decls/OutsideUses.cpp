//===- OutsideUses.cpp - Code outside the islands that matters ------------===//

#include "OutsideUses.h"
#include "Annotations/Borrowing.h"
#include "Annotations/Matchers.h"
#include "StatementSearch.h"
#include "confine/Lower/DeclarationWalk.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::lower {

using namespace matchers;

namespace {

/// Matches a function or a variable if its body or its initialiser runs a call
/// or a construction that matches \p Inner.
AST_MATCHER_P(Decl, runs, StatementMatcher, Inner) {
  auto Matches = [&](const Stmt &S) {
    auto Bindings = *Builder;
    return isa<CallExpr, CXXConstructExpr, InitListExpr>(S) &&
           Inner.matches(S, Finder, &Bindings);
  };
  if (const auto *Function = dyn_cast<FunctionDecl>(&Node))
    return anyStatement(Function, Matches);
  return anyStatement(cast<VarDecl>(Node).getInit(), Matches);
}

} // namespace

/// Whether an object of type \p T is, contains or owns one of a rep class.
static bool holdsRep(QualType T, Symbols &Table,
                     llvm::SmallPtrSetImpl<const Shape *> &Seen) {
  if (T.isNull() || !Seen.insert(&Table.Types.of(T)).second)
    return false;
  const Shape &S = Table.Types.of(T);
  if (S.isOwning() || (S.Moves && S.K == Shape::Pointer))
    return holdsRep(S.Target, Table, Seen);
  const CXXRecordDecl *Class = S.Class ? S.Class->getDefinition() : nullptr;
  if (!Class || Table.Inside.isIsland(Class))
    return Class && Table.Marks.inherits(Class, Mark::Rep);
  return llvm::any_of(Class->fields(), [&](const FieldDecl *Field) {
    return holdsRep(Field->getType(), Table, Seen);
  });
}

static bool holdsRep(QualType T, Symbols &Table) {
  llvm::SmallPtrSet<const Shape *, 8> Seen;
  return Table.hasRepClasses() && holdsRep(T, Table, Seen);
}

/// Matches a template's or the compiler's way to handle a rep class, such as
/// `make<Node>()`. Whoever calls it answers for it.
static Matcher<FunctionDecl> isMadeForRep(Symbols &Table) {
  return satisfies<FunctionDecl>([&Table](const FunctionDecl &F) {
    auto IsRep = [&Table](QualType T) { return holdsRep(T, Table); };
    return Table.hasRepClasses() && Table.Inside.homes(&F).empty() &&
           (F.isImplicit() || llvm::any_of(typeArguments(&F), IsRep) ||
            llvm::any_of(typeArguments(cast<Decl>(F.getDeclContext())), IsRep));
  });
}

/// Matches an expression that makes rep or enters a module.
static StatementMatcher crossing(Symbols &Table) {
  auto InModule = satisfies<Decl>([&Table](const Decl &D) {
    return Table.Marks.isWithin(&D, Mark::Module);
  });
  auto MakesRep = satisfies<Expr>([&Table](const Expr &E) {
    return E.isPRValue() && holdsRep(E.getType(), Table);
  });
  return expr(anyOf(
      callExpr(callee(functionDecl(anyOf(InModule, isMadeForRep(Table))))),
      callExpr(callee(functionDecl()), MakesRep),
      cxxConstructExpr(hasDeclaration(InModule)), cxxConstructExpr(MakesRep),
      initListExpr(MakesRep)));
}

/// Matches a function that another file can call with a reference, or get one
/// from.
static DeclarationMatcher exportedFunction(Symbols &Table) {
  auto HasSlots = satisfies<QualType>(
      [&Table](const QualType &T) { return Table.Types.hasSlots(T); });
  auto IsOnlyHere = satisfies<FunctionDecl>([](const FunctionDecl &F) {
    return !F.isInlined() && F.isExternallyVisible() &&
           !F.isTemplateInstantiation();
  });
  return functionDecl(IsOnlyHere, anyOf(cxxMethodDecl(), returns(HasSlots),
                                        hasAnyParameter(hasType(HasSlots))));
}

static DeclarationMatcher use(Symbols &Table) {
  auto IsOutside = satisfies<VarDecl>([&Table](const VarDecl &Var) {
    return Table.Inside.homes(cast<Decl>(Var.getDeclContext())).empty();
  });
  return decl(
      anyOf(functionDecl(unless(isMadeForRep(Table))), varDecl(IsOutside)),
      runs(crossing(Table)));
}

/// Matches a function that may trigger a bug of an owner, or belongs to a class
/// that may turn out to be a view.
static DeclarationMatcher audited(Symbols &Table) {
  auto IsOwner = [&Table](const CXXRecordDecl *Class) {
    return Class && Table.Marks.inherits(Class, Mark::Owner);
  };
  auto Handles = [&Table, IsOwner](const Stmt &S) {
    if (const auto *Made = dyn_cast<CXXConstructExpr>(&S))
      return IsOwner(Made->getConstructor()->getParent());
    const auto *Call = dyn_cast<CallExpr>(&S);
    const auto *Method = dyn_cast_or_null<CXXMethodDecl>(
        Call ? Call->getDirectCallee() : nullptr);
    return Method && IsOwner(Method->getParent()) &&
           Table.Types.shares(Method->getReturnType());
  };
  return functionDecl(satisfies<FunctionDecl>([Handles](const FunctionDecl &F) {
    const auto *Method = dyn_cast<CXXMethodDecl>(&F);
    return !F.isImplicit() && ((Method && mayBeView(Method->getParent())) ||
                               anyStatement(&F, Handles));
  }));
}

static bool isInLambda(const FunctionDecl *Function) {
  const auto *Class = dyn_cast<CXXRecordDecl>(Function->getDeclContext());
  return Class && Class->isLambda();
}

/// The user's function definitions and global variables.
static std::vector<const Decl *> findCandidates(const ASTContext &Context,
                                                const Annotations &Marks) {
  auto IsSystem = [&Marks](const Decl *D) {
    return Marks.isInLibrary(D->getLocation());
  };
  std::vector<const Decl *> Candidates;
  walkDeclarations(Context, IsSystem, [&](const Decl *D, bool /*Written*/) {
    const auto *Function = dyn_cast<FunctionDecl>(D);
    // A lambda and a local variable are parts of the function around them.
    bool HasOwnCode =
        Function
            ? Function->doesThisDeclarationHaveABody() && !isInLambda(Function)
            : isa<VarDecl>(D) && !D->getParentFunctionOrMethod();
    if (HasOwnCode && !D->isTemplated() && !IsSystem(D))
      Candidates.push_back(D);
  });
  return Candidates;
}

std::vector<const Decl *> findOutsideUses(Symbols &Table) {
  const Annotations &Marks = Table.Marks;
  bool HasBoundary =
      Table.hasRepClasses() || !Marks.moduleFunctions().empty() ||
      llvm::any_of(Marks.classes(), [&Marks](const CXXRecordDecl *Class) {
        return Marks.has(Class, Mark::Module);
      });
  bool Exports = Table.Options.ExportDefinitions;
  if (!HasBoundary && !Exports && !Table.Options.Audit)
    return {};
  DeclarationMatcher Wanted = Exports ? exportedFunction(Table) : use(Table);
  if (HasBoundary && Exports)
    Wanted = decl(anyOf(Wanted, use(Table)));
  if (Table.Options.Audit)
    Wanted = decl(anyOf(Wanted, audited(Table)));
  std::vector<const Decl *> Found;
  for (const BoundNodes &Match :
       matchEach(decl(Wanted).bind("use"),
                 findCandidates(Table.Context, Table.Marks)))
    Found.push_back(Match.getNodeAs<Decl>("use"));
  return Found;
}

} // namespace confine::lower
