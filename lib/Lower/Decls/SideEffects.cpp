//===- SideEffects.cpp - What code that is not translated may do ----------===//

#include "SideEffects.h"
#include "Contracts.h"
#include "Library/LibraryTable.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::lower {

static const FunctionDecl *calleeOf(const Stmt &S) {
  if (const auto *Call = dyn_cast<CallExpr>(&S))
    return Call->getDirectCallee();
  const auto *Construct = dyn_cast<CXXConstructExpr>(&S);
  return Construct ? Construct->getConstructor() : nullptr;
}

bool SideEffects::search(const FunctionDecl *Root, Answers &Known,
                         StatementTest Test) {
  auto [It, IsNew] = Known.try_emplace(Root->getCanonicalDecl(), false);
  if (!IsNew)
    return It->second;
  // Each function that is reached, with the position of its first caller.
  SmallVector<std::pair<const FunctionDecl *, size_t>, 8> Reached{
      {Root->getCanonicalDecl(), 0}};
  for (size_t I = 0; I < Reached.size(); ++I) {
    bool Found = anyStatement(Reached[I].first, [&](const Stmt &S) {
      if (Test(S))
        return true;
      const FunctionDecl *Callee = calleeOf(S);
      if (!Callee || Types.isLibrary(Callee))
        return false;
      auto [Answer, IsFirst] =
          Known.try_emplace(Callee->getCanonicalDecl(), false);
      if (IsFirst)
        Reached.push_back({Callee->getCanonicalDecl(), I});
      return Answer->second;
    });
    if (!Found)
      continue;
    // The search ends early, so it has settled only this chain of callers.
    for (const auto &Each : Reached)
      Known.erase(Each.first);
    for (; I; I = Reached[I].second)
      Known[Reached[I].first] = true;
    return Known[Reached.front().first] = true;
  }
  return false;
}

bool SideEffects::mayThrow(const FunctionDecl *Function) {
  return Function->hasBody() && search(Function, Throws, [](const Stmt &S) {
           return isa<CXXThrowExpr>(S);
         });
}

bool SideEffects::mayPassOn(const FunctionDecl *Function) {
  if (Types.isLibrary(Function))
    return false;
  if (!visibleCode(Function))
    return !Function->isDefaulted() && !Function->isDeleted();
  return search(Function, PassesOn,
                [this](const Stmt &S) { return passesOn(S); });
}

bool SideEffects::callMayPassOn(QualType Functor) {
  const Shape &S = Types.of(Functor);
  return S.K == Shape::Callable ||
         llvm::any_of(callOperators(S.Class),
                      [this](const CXXMethodDecl *Operator) {
                        return mayPassOn(Operator);
                      });
}

bool SideEffects::isReference(const Expr *E) {
  const Expr *Bare = E->IgnoreParenImpCasts();
  if (isa<CXXNullPtrLiteralExpr, GNUNullExpr, IntegerLiteral, StringLiteral,
          PredefinedExpr>(Bare))
    return false;
  return E->isTypeDependent() || Types.shares(E->getType()) ||
         Types.hasSlots(E->getType());
}

bool SideEffects::offersSlot(const Expr *E) {
  QualType T = E->IgnoreParenCasts()->getType();
  if (T->isPointerType() && E->isPRValue())
    T = T->getPointeeType();
  else if (E->getType().isConstQualified() || E->isPRValue())
    return false;
  return !T.isConstQualified() && Types.shares(T);
}

bool SideEffects::callPassesOn(const CallExpr &Call) {
  if (isa<CXXPseudoDestructorExpr>(Call.getCallee()->IgnoreParens()))
    return false;
  SmallVector<const Expr *, 4> Arguments(Call.arguments());
  const FunctionDecl *Callee = Call.getDirectCallee();
  if (!Callee)
    return !Arguments.empty() || !Call.isTypeDependent();

  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  if (!Types.isLibrary(Callee)) {
    bool IsSeen = (visibleCode(Callee) || Callee->isDefaulted()) &&
                  !(Method && Method->isVirtual());
    if (IsSeen)
      return Method && Method->isDefaulted() && Arguments.size() == 2 &&
             Types.shares(Arguments[0]->getType());
    return llvm::any_of(Arguments, [this](const Expr *E) {
      return isReference(E) || E->isGLValue();
    });
  }
  if (Callee->getOverloadedOperator() == OO_Call && !Arguments.empty())
    return Types.of(Arguments[0]->getType()).K != Shape::Inert;
  Behaviour Does = Method && Method->isInstance()
                       ? behaviourOfMember(nameOf(Callee))
                       : behaviourOfFunction(nameOf(Callee));
  auto IsSaid = [Callee](Contract::Kind What) {
    return Callee->isExternC() && Contracts::isBuiltIn(What, nameOf(Callee));
  };
  if (IsSaid(Contract::Releases) || Does == Behaviour::Frees ||
      Does == Behaviour::Nothing || Does == Behaviour::Erases ||
      (Method && Method->isConst()))
    return false;
  if (IsSaid(Contract::Keeps) || Does == Behaviour::Spawns ||
      Does == Behaviour::Invokes)
    return true;
  if (const auto *Member = dyn_cast<CXXMemberCallExpr>(&Call))
    Arguments.push_back(Member->getImplicitObjectArgument());
  return llvm::count_if(Arguments,
                        [this](const Expr *E) {
                          return isReference(E) || E->isGLValue();
                        }) > 1 &&
         llvm::any_of(Arguments,
                      [this](const Expr *E) { return offersSlot(E); });
}

bool SideEffects::passesOn(const Stmt &S) {
  if (const auto *Call = dyn_cast<CallExpr>(&S))
    return callPassesOn(*Call);
  if (const auto *Throw = dyn_cast<CXXThrowExpr>(&S))
    return Throw->getSubExpr() && isReference(Throw->getSubExpr());
  const auto *Binary = dyn_cast<BinaryOperator>(&S);
  if (!Binary || Binary->getOpcode() != BO_Assign ||
      !isReference(Binary->getRHS()))
    return false;
  const auto *Name = dyn_cast<DeclRefExpr>(Binary->getLHS()->IgnoreParens());
  const auto *Var = Name ? dyn_cast<VarDecl>(Name->getDecl()) : nullptr;
  return !Var || !Var->hasLocalStorage() || Var->getType()->isReferenceType() ||
         Name->refersToEnclosingVariableOrCapture();
}

} // namespace confine::lower
