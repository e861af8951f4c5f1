//===- StatementSearch.cpp - Looks for a statement in code ----------------===//

#include "StatementSearch.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::lower {

bool anyStatement(const Stmt *Root, StatementTest Test) {
  SmallVector<const Stmt *, 32> Pending{Root};
  while (!Pending.empty()) {
    const Stmt *S = Pending.pop_back_val();
    if (!S)
      continue;
    if (Test(*S))
      return true;
    for (const Stmt *Child : S->children())
      Pending.push_back(Child);
    if (const auto *Init = dyn_cast<CXXDefaultInitExpr>(S))
      Pending.push_back(Init->getExpr());
    else if (const auto *Argument = dyn_cast<CXXDefaultArgExpr>(S))
      Pending.push_back(Argument->getExpr());
    else if (const auto *Lambda = dyn_cast<LambdaExpr>(S);
             Lambda && Lambda->isGenericLambda())
      for (const FunctionDecl *Instance :
           Lambda->getDependentCallOperator()->specializations())
        Pending.push_back(Instance->getBody());
  }
  return false;
}

const FunctionDecl *visibleCode(const FunctionDecl *Function) {
  const FunctionDecl *Definition = nullptr;
  if (Function->hasBody(Definition))
    return Definition;
  const FunctionDecl *Pattern = Function->getTemplateInstantiationPattern();
  return Pattern && Pattern->hasBody(Definition) ? Definition : nullptr;
}

bool anyStatement(const FunctionDecl *Function, StatementTest Test) {
  const FunctionDecl *Code = visibleCode(Function);
  if (const auto *Ctor = dyn_cast_or_null<CXXConstructorDecl>(Code))
    for (const CXXCtorInitializer *Init : Ctor->inits())
      if (anyStatement(Init->getInit(), Test))
        return true;
  return Code && anyStatement(Code->getBody(), Test);
}

} // namespace confine::lower
