//===- FreedFields.cpp - The pointers that a destructor frees -------------===//

#include "FreedFields.h"
#include "Library/LibraryTable.h"
#include "Library/TypeQueries.h"
#include "StatementSearch.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;

namespace confine::lower {

/// How many calls away from the destructor a `delete` is looked for.
constexpr unsigned MaxCallDepth = 4;

static StringRef calleeName(const CallExpr *Call) {
  const Expr *Callee = Call->getCallee()->IgnoreParenImpCasts();
  DeclarationName Name;
  if (const FunctionDecl *Function = Call->getDirectCallee())
    Name = Function->getDeclName();
  else if (const auto *Unresolved = dyn_cast<OverloadExpr>(Callee))
    Name = Unresolved->getName();
  OverloadedOperatorKind Operator = Name.getCXXOverloadedOperator();
  if (Operator == OO_Delete || Operator == OO_Array_Delete)
    return "operator_delete";
  if (Operator == OO_MinusMinus || Operator == OO_MinusEqual)
    return "fetch_sub";
  return Name.getAsIdentifierInfo() ? Name.getAsIdentifierInfo()->getName()
                                    : "";
}

/// The variable, or field of `this`, whose value \p E is.
static const ValueDecl *pointerIn(const Expr *E) {
  E = E->IgnoreParenCasts();
  if (const auto *Call = dyn_cast<CallExpr>(E))
    return calleeName(Call) == "exchange" && Call->getNumArgs()
               ? pointerIn(Call->getArg(0))
               : nullptr;
  if (const auto *Member = dyn_cast<MemberExpr>(E)) {
    const Expr *Base = Member->getBase()->IgnoreParenImpCasts();
    const auto *Anonymous = dyn_cast<MemberExpr>(Base);
    if (Anonymous && nameOf(Anonymous->getMemberDecl()).empty())
      Base = Anonymous->getBase();
    return isa<CXXThisExpr>(Base) ? Member->getMemberDecl() : nullptr;
  }
  const auto *Name = dyn_cast<DeclRefExpr>(E);
  return Name ? Name->getDecl() : nullptr;
}

class FreedFields::Scanner {
public:
  Scanner(FreedFields &Others, unsigned Depth) : Others(Others), Depth(Depth) {}

  Frees run(const FunctionDecl *Function) {
    anyStatement(Function, [this](const Stmt &S) {
      visit(&S);
      return false;
    });
    for (size_t I = 0; I < Freed.size(); ++I)
      for (auto [Local, Source] : Copies)
        if (Local == Freed[I])
          Freed.insert(Source);
    Found.Pointers.assign(Freed.begin(), Freed.end());
    return Found;
  }

private:
  void free(const Expr *E) {
    Found.Releases = true;
    if (const ValueDecl *Pointer = pointerIn(E))
      Freed.insert(Pointer);
  }

  void copy(const Decl *To, const Expr *From) {
    if (const ValueDecl *Source = From ? pointerIn(From) : nullptr)
      if (To && isa<VarDecl>(To))
        Copies.push_back({To, Source});
  }

  void visit(const Stmt *S) {
    if (const auto *Delete = dyn_cast<CXXDeleteExpr>(S)) {
      free(Delete->getArgument());
    } else if (const auto *Call = dyn_cast<CallExpr>(S)) {
      visitCall(Call);
    } else if (const auto *Declaration = dyn_cast<DeclStmt>(S)) {
      for (const Decl *D : Declaration->decls())
        if (const auto *Var = dyn_cast<VarDecl>(D))
          copy(Var, Var->getInit());
    } else if (const auto *Binary = dyn_cast<BinaryOperator>(S)) {
      if (Binary->getOpcode() == BO_Assign)
        copy(pointerIn(Binary->getLHS()), Binary->getRHS());
    } else if (const auto *If = dyn_cast<IfStmt>(S)) {
      Found.CountsDown |= decrements(If->getCond(), 0);
    }
  }

  /// Whether \p Code counts down, itself or in a method such as `deref()`.
  static bool decrements(const Stmt *Code, unsigned Calls) {
    return anyStatement(Code, [Calls](const Stmt &S) {
      if (const auto *Unary = dyn_cast<UnaryOperator>(&S))
        return Unary->isDecrementOp();
      const auto *Call = dyn_cast<CallExpr>(&S);
      if (!Call || calleeName(Call) == "fetch_sub")
        return Call != nullptr;
      const FunctionDecl *Callee = Call->getDirectCallee();
      if (!Callee || Calls == 2 || !Call->getType()->isIntegerType() ||
          Callee->isInStdNamespace())
        return false;
      const FunctionDecl *Written = visibleCode(Callee);
      const auto *Body =
          Written ? dyn_cast_or_null<CompoundStmt>(Written->getBody())
                  : nullptr;
      return Body && Body->size() == 1 && isa<ReturnStmt>(Body->body_front()) &&
             decrements(Body, Calls + 1);
    });
  }

  void visitCall(const CallExpr *Call) {
    if (MemoryRole Role = Others.Roles.of(Call); Role.K == MemoryRole::Releases)
      return free(Call->getArg(Role.Position));
    StringRef Name = calleeName(Call);
    const FunctionDecl *Callee = Call->getDirectCallee();
    if (behaviourOfFunction(Name) == Behaviour::Frees ||
        (!Callee && Contracts::isBuiltIn(Contract::Releases, Name))) {
      for (const Expr *Argument : Call->arguments())
        if (Argument->IgnoreParenCasts()->getType()->isPointerType()) {
          free(Argument);
          break;
        }
      return;
    }
    if (Callee) {
      visitCallee(Call, Callee);
    } else if (const auto *Overloads =
                   dyn_cast<OverloadExpr>(Call->getCallee()->IgnoreParens())) {
      // In a template that is not instantiated, any overload may be meant.
      for (const NamedDecl *Each : Overloads->decls())
        if (const FunctionDecl *Function =
                Each->getUnderlyingDecl()->getAsFunction())
          visitCallee(Call, Function);
    }
  }

  void visitCallee(const CallExpr *Call, const FunctionDecl *Callee) {
    if (Callee->isInStdNamespace() || Depth == MaxCallDepth)
      return;
    Frees Inner = Others.of(Callee, Depth + 1);
    const auto *Member = dyn_cast<CXXMemberCallExpr>(Call);
    bool OnThis =
        Member &&
        isa<CXXThisExpr>(
            Member->getImplicitObjectArgument()->IgnoreParenImpCasts());
    unsigned Skipped =
        isa<CXXOperatorCallExpr>(Call) && isa<CXXMethodDecl>(Callee);
    Found.Releases |= Inner.Releases;
    Found.CountsDown |= Inner.CountsDown && Inner.Releases;
    for (const ValueDecl *Pointer : Inner.Pointers) {
      if (const auto *Param = dyn_cast<ParmVarDecl>(Pointer)) {
        unsigned Position = Param->getFunctionScopeIndex() + Skipped;
        if (Position < Call->getNumArgs())
          free(Call->getArg(Position));
      } else if (OnThis && isa<FieldDecl>(Pointer)) {
        Freed.insert(Pointer);
      }
    }
  }

  FreedFields &Others;
  unsigned Depth;
  Frees Found;
  llvm::SmallSetVector<const ValueDecl *, 4> Freed;
  SmallVector<std::pair<const Decl *, const ValueDecl *>, 4> Copies;
};

FreedFields::Frees FreedFields::of(const FunctionDecl *Function,
                                   unsigned Depth) {
  auto [It, IsNew] = Known.try_emplace(Function->getCanonicalDecl());
  if (!IsNew)
    return It->second;
  Frees Found = Scanner(*this, Depth).run(Function);
  return Known[Function->getCanonicalDecl()] = Found;
}

bool FreedFields::releasesAtOnce(const FunctionDecl *Function) {
  Frees Found = of(Function, 0);
  return Found.Releases && !Found.CountsDown;
}

bool FreedFields::isFreed(const FieldDecl *Field, bool InOwner) {
  const auto *Class = dyn_cast<CXXRecordDecl>(Field->getParent());
  while (Class && Class->isAnonymousStructOrUnion())
    Class = dyn_cast<CXXRecordDecl>(Class->getParent());
  if (!Class || !Class->hasUserDeclaredDestructor() || !Class->getDestructor())
    return false;
  // The analysis finds the releases in all code that is translated.
  if (Class->getDestructor()->hasBody() && !Class->isDependentContext())
    return false;
  Frees Found = of(Class->getDestructor(), 0);
  return (InOwner || !Found.CountsDown) &&
         llvm::any_of(Found.Pointers, [Field](const ValueDecl *Pointer) {
           return isa<FieldDecl>(Pointer) &&
                  Pointer->getLocation() == Field->getLocation();
         });
}

} // namespace confine::lower
