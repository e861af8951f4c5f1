//===- IslandMatchers.cpp - Finds the islands and their code --------------===//

#include "IslandMatchers.h"
#include "Matchers.h"

using namespace clang;

namespace confine::lower {

using namespace matchers;

/// The name that each matcher here binds its result to.
constexpr llvm::StringLiteral Found = "found";

template <typename Node>
static std::vector<const Node *> select(const DeclarationMatcher &Wanted,
                                        ArrayRef<const Decl *> Candidates) {
  std::vector<const Node *> Selected;
  for (const BoundNodes &Match : matchEach(Wanted, Candidates))
    Selected.push_back(Match.getNodeAs<Node>(Found));
  return Selected;
}

std::vector<const CXXRecordDecl *>
matchIslandClasses(ArrayRef<const Decl *> Annotated, MarkTable &Marks) {
  auto InIsland = satisfies<CXXRecordDecl>([&](const CXXRecordDecl &Class) {
    return (Marks.inherited(&Class) & IslandMarks) != 0;
  });
  return select<CXXRecordDecl>(
      cxxRecordDecl(isDefinition(), InIsland).bind(Found), Annotated);
}

std::vector<const FunctionDecl *>
matchModuleFunctions(ArrayRef<const Decl *> Annotated, MarkTable &Marks) {
  auto InModule = satisfies<Decl>([&](const Decl &D) {
    return (Marks.own(&D) & setOf(Mark::Module)) != 0;
  });
  return select<FunctionDecl>(functionDecl(InModule).bind(Found), Annotated);
}

template <typename Template>
static Matcher<Template> forEachInstance(const DeclarationMatcher &Inner) {
  return forEachIn<Template>(
      [](const Template &T) { return T.specializations(); }, Inner);
}

static DeclarationMatcher runnableFunction() {
  auto HasBody = satisfies<FunctionDecl>(
      [](const FunctionDecl &F) { return F.hasBody(); });
  auto IsDependent = satisfies<FunctionDecl>(
      [](const FunctionDecl &F) { return F.isDependentContext(); });
  return functionDecl(anyOf(unless(isImplicit()), cxxConstructorDecl(HasBody)),
                      unless(isDeleted()), unless(IsDependent),
                      unless(cxxDeductionGuideDecl()))
      .bind(Found);
}

static DeclarationMatcher member() {
  // Overload resolution leaves instances behind that nothing calls.
  auto IsNeeded = satisfies<FunctionDecl>(
      [](const FunctionDecl &F) { return F.isDefined() || F.isUsed(); });
  auto IsUsing = satisfies<Decl>(
      [](const Decl &D) { return D.getKind() == Decl::UsingShadow; });
  auto IsInjectedName = satisfies<CXXRecordDecl>(
      [](const CXXRecordDecl &Class) { return Class.isInjectedClassName(); });
  DeclarationMatcher Function = runnableFunction();
  DeclarationMatcher Class = cxxRecordDecl(unless(IsInjectedName)).bind(Found);
  return decl(
      anyOf(Function, Class,
            functionTemplateDecl(forEachInstance<FunctionTemplateDecl>(
                functionDecl(IsNeeded, Function))),
            classTemplateDecl(forEachInstance<ClassTemplateDecl>(Class)),
            decl(IsUsing, isPublic()).bind(Found)));
}

struct MemberMatcher::Pattern {
  DeclarationMatcher Member = member();
};

MemberMatcher::MemberMatcher() : Wanted(std::make_unique<Pattern>()) {}

MemberMatcher::~MemberMatcher() = default;

std::vector<const Decl *>
MemberMatcher::match(ArrayRef<const Decl *> Members) const {
  return select<Decl>(Wanted->Member, Members);
}

} // namespace confine::lower
