//===- Allocations.cpp - What code allocates, keeps and frees -------------===//

#include "Allocations.h"
#include "confine/Infer/Walk.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::infer {
namespace {

bool calls(const CallExpr *Call, ArrayRef<StringRef> Names) {
  const FunctionDecl *Callee = Call->getDirectCallee();
  return Callee && Callee->getIdentifier() &&
         llvm::is_contained(Names, Callee->getName());
}

/// The class that a pointer or smart pointer of this type refers to.
const CXXRecordDecl *targetOf(QualType Pointer) {
  const CXXRecordDecl *Target = nullptr;
  forEachClassIn(Pointer, [&](const CXXRecordDecl *Class, bool /*Pointed*/) {
    if (!Target && !Class->isInStdNamespace())
      Target = Class;
  });
  return Target;
}

/// \p E without what merely hands its value on.
const Expr *unwrap(const Expr *E) {
  E = E->IgnoreImplicit()->IgnoreParenCasts();
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(E))
    if (Construct->getNumArgs() &&
        libraryName(E->getType()).take_back(4) == "_ptr")
      return unwrap(Construct->getArg(0));
  if (const auto *List = dyn_cast<InitListExpr>(E))
    if (List->getNumInits() == 1 && List->getInit(0))
      return unwrap(List->getInit(0));
  if (const auto *Call = dyn_cast<CallExpr>(E))
    if (Call->getNumArgs() == 1 && calls(Call, {"move"}))
      return unwrap(Call->getArg(0));
  return E;
}

/// The field in `field`, `other.field` or `field[key]`.
const FieldDecl *fieldOf(const Expr *E) {
  E = E->IgnoreParenCasts();
  if (const auto *Item = dyn_cast<ArraySubscriptExpr>(E))
    return Item->getBase()->IgnoreParenCasts()->getType()->isArrayType()
               ? fieldOf(Item->getBase())
               : nullptr;
  if (const auto *Item = dyn_cast<CXXOperatorCallExpr>(E))
    return Item->getOperator() == OO_Subscript ? fieldOf(Item->getArg(0))
                                               : nullptr;
  const auto *Member = dyn_cast<MemberExpr>(E);
  return Member ? dyn_cast<FieldDecl>(Member->getMemberDecl()) : nullptr;
}

class Scanner {
public:
  Allocations Found;

  void scan(const Stmt *Code) {
    forEachStmt(Code, [this](const Stmt *S) { visit(S); });
  }

  void initialize(const FieldDecl *Field, const Expr *Value) {
    scan(Value);
    keep(Field, Value);
  }

private:
  /// The expression that allocates what \p E evaluates to, if there is one.
  const Expr *allocation(const Expr *E) const {
    if (!E)
      return nullptr;
    E = unwrap(E);
    if (const auto *New = dyn_cast<CXXNewExpr>(E))
      return New->getOperatorNew() &&
                     New->getOperatorNew()->isReservedGlobalPlacementOperator()
                 ? allocation(New->getPlacementArg(0))
                 : E;
    if (const auto *Choice = dyn_cast<ConditionalOperator>(E)) {
      const Expr *First = allocation(Choice->getTrueExpr());
      return First ? First : allocation(Choice->getFalseExpr());
    }
    if (const auto *Assign = dyn_cast<BinaryOperator>(E))
      return Assign->getOpcode() == BO_Assign ? allocation(Assign->getRHS())
                                              : nullptr;
    if (const auto *Name = dyn_cast<DeclRefExpr>(E))
      return Locals.lookup(Name->getDecl());
    const auto *Call = dyn_cast<CallExpr>(E);
    if (!Call || !Call->getDirectCallee())
      return nullptr;
    OverloadedOperatorKind Operator =
        Call->getDirectCallee()->getOverloadedOperator();
    bool Allocates =
        Operator == OO_New || Operator == OO_Array_New ||
        calls(Call, {"malloc", "calloc", "realloc", "aligned_alloc", "strdup",
                     "strndup", "allocate", "make_unique", "make_shared",
                     "allocate_shared"});
    return Allocates ? E : nullptr;
  }

  void keep(const FieldDecl *Field, const Expr *Value) {
    if (const Expr *New = Field ? allocation(Value) : nullptr)
      Found.Kept.emplace_back(Field, targetOf(New->getType()));
  }

  void assign(const Expr *Target, const Expr *Value) {
    keep(fieldOf(Target), Value);
    if (const auto *Name = dyn_cast<DeclRefExpr>(Target->IgnoreParens()))
      define(Name->getDecl(), Value);
  }

  void define(const ValueDecl *Variable, const Expr *Value) {
    if (const Expr *New = allocation(Value))
      Locals[Variable] = New;
  }

  void release(const Expr *Pointer) {
    if (const FieldDecl *Field = fieldOf(Pointer))
      Found.Freed.push_back(Field);
  }

  void visitCall(const CallExpr *Call) {
    if (const auto *Operator = dyn_cast<CXXOperatorCallExpr>(Call)) {
      if (Operator->getOperator() == OO_Equal)
        assign(Call->getArg(0), Call->getArg(1));
    } else if (const auto *Method = dyn_cast<CXXMemberCallExpr>(Call)) {
      // reset, push_back and the like.
      const Expr *Object = Method->getImplicitObjectArgument();
      const FieldDecl *Field = Object ? fieldOf(Object) : nullptr;
      if (Field && !libraryName(Field->getType()).empty())
        for (const Expr *Argument : Call->arguments())
          keep(Field, Argument);
    } else if (Call->getNumArgs() == 1 && calls(Call, {"free"})) {
      release(Call->getArg(0));
    }
  }

  void visit(const Stmt *S) {
    if (isa<CXXNewExpr, CallExpr, ExplicitCastExpr>(S) &&
        allocation(cast<Expr>(S)))
      if (const CXXRecordDecl *Class = targetOf(cast<Expr>(S)->getType()))
        Found.Made.push_back(Class);
    if (const auto *Declarations = dyn_cast<DeclStmt>(S)) {
      for (const Decl *D : Declarations->decls())
        if (const auto *Variable = dyn_cast<VarDecl>(D))
          define(Variable, Variable->getInit());
    } else if (const auto *Assign = dyn_cast<BinaryOperator>(S)) {
      if (Assign->getOpcode() == BO_Assign)
        assign(Assign->getLHS(), Assign->getRHS());
    } else if (const auto *Delete = dyn_cast<CXXDeleteExpr>(S)) {
      release(Delete->getArgument());
    } else if (const auto *Call = dyn_cast<CallExpr>(S)) {
      visitCall(Call);
    }
  }

  llvm::DenseMap<const ValueDecl *, const Expr *> Locals;
};

} // namespace

Allocations findAllocations(const Decl *D) {
  Scanner Reader;
  if (const auto *Field = dyn_cast<FieldDecl>(D))
    Reader.initialize(Field, Field->getInClassInitializer());
  const auto *Function = dyn_cast<FunctionDecl>(D);
  if (Function && Function->doesThisDeclarationHaveABody()) {
    if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function))
      for (const CXXCtorInitializer *Init : Constructor->inits())
        Reader.initialize(Init->getAnyMember(), Init->getInit());
    Reader.scan(Function->getBody());
  }
  return std::move(Reader.Found);
}

} // namespace confine::infer
