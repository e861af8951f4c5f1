//===- Body.h - Translates the body of one function -------------*- C++ -*-===//
//
// Only references and control flow are kept. Arithmetic disappears, and a
// condition becomes `?` unless it compares pointers, so
//
//   for (Node *n = head; n; n = n->next) sum += n->value;
//
// becomes
//
//   n := self.head; while n != null do n := n.next od
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_BODY_H
#define CONFINE_LIB_LOWER_BODY_H

#include "Matching.h"
#include "clang/AST/ExprCXX.h"
#include "clang/AST/StmtCXX.h"

namespace confine::lower {

/// The class of \p Field, if it is the user's and can hold a reference.
const clang::CXXRecordDecl *helperClass(const clang::FieldDecl *Field,
                                        Shapes &Types);

class Body {
public:
  /// \p Context is the declaration that the code stands in.
  Body(Symbols &Table, core::Function &F, const clang::Decl *Context);

  void lowerFunction(const clang::FunctionDecl *Function);
  /// The member initialisers of a constructor that Clang has not defined.
  void lowerDefaultInitializers(const clang::CXXRecordDecl *Class);
  void lowerGlobal(const clang::VarDecl *Var);

private:
  using Expr = clang::Expr;
  using Stmt = clang::Stmt;

  // Declarations and statements, in Statements.cpp.
  void bindCaptures(const clang::CXXRecordDecl *Closure);
  void lowerInitializers(const clang::CXXConstructorDecl *Ctor);
  void statement(const Stmt *S);
  void dispatch(const Stmt *S);
  void scope(const Stmt *S);
  void declare(const clang::VarDecl *Var);
  void lowerIf(const clang::IfStmt *If);
  void lowerLoop(const Stmt *Condition, const Stmt *Head, const Stmt *Repeated,
                 const Expr *Step, bool TestsLast = false);
  void lowerSwitch(const clang::SwitchStmt *Switch);
  void lowerReturn(const clang::ReturnStmt *Return);
  void lowerTry(const clang::CXXTryStmt *Try, unsigned Handlers);
  void lowerCoroutine(const clang::CoroutineBodyStmt *Coroutine);
  void returnFromCoroutine();
  unsigned labelOf(const void *Target);

  // What happens without being written, in Implicit.cpp.
  void initializeMembers(const Place &Object,
                         const clang::CXXRecordDecl *Class);

  void destroyLocals(size_t From);
  void destroyTemporaries(size_t From);
  /// For a `goto` or a `throw`, which leave scopes that are not known here.
  void abandonLocals();

  // Expressions, in Expressions.cpp.
  /// The object that \p E names or, for a prvalue, a temporary with its value.
  Place evaluate(const Expr *E);
  Place evaluateNode(const Expr *E);
  Ref value(const Expr *E) { return Store.valueOf(evaluate(E)); }
  Place nothing(const Expr *E) { return Place::at(nullptr, E->getType()); }
  Place variable(const clang::ValueDecl *D, const Expr *Use);
  bool isConstantTable(const clang::VarDecl *Var);
  Place member(const clang::MemberExpr *E);
  Place pointee(Ref Pointer, const Expr *E);
  Place conversion(const clang::CastExpr *E);
  Place fromInteger(const clang::CastExpr *E);
  Ref reinterpret(const clang::CastExpr *E, Ref Address);
  Place toBase(const clang::CastExpr *E);
  Place unary(const clang::UnaryOperator *E);
  Place binary(const clang::BinaryOperator *E);
  Place arithmetic(const clang::BinaryOperator *E);
  Place memberThroughPointer(const clang::BinaryOperator *E);
  Place conditional(const clang::AbstractConditionalOperator *E);
  Place suspend(const clang::CoroutineSuspendExpr *E);
  Place unknown(const Expr *E);
  Place functionValue(const clang::FunctionDecl *Function, clang::QualType T);

  // Conditions, in Conditions.cpp.
  /// Evaluates \p E, which may be null. Returns null unless it is a comparison.
  Ref condition(const Expr *E);
  Ref forwardedCondition(const Expr *E);
  bool isComparable(const Expr *E);
  Ref comparison(const Expr *Left, const Expr *Right);

  // Calls and construction, in Calls.cpp.
  void initialize(const Place &Into, const Expr *Init);
  void initializeList(const Place &Into, const Expr *List,
                      llvm::ArrayRef<const Expr *> Inits);
  void construct(const Place &Into, const clang::CXXConstructExpr *E);
  void inheritConstructor(const Place &Into,
                          const clang::CXXConstructorDecl *Base);
  Place closure(const clang::LambdaExpr *E);
  Place allocate(const clang::CXXNewExpr *E);
  void notePlacement(const clang::CXXNewExpr *E, const Place &Object);
  Place call(const clang::CallExpr *E);
  Place callDeclared(const clang::CallExpr *E,
                     const clang::FunctionDecl *Callee, const Expr *Receiver,
                     llvm::ArrayRef<const Expr *> Arguments);
  Place callValue(const clang::CallExpr *E);
  Place callResult(Ref Result, const Expr *E);
  /// The object that a member is called on.
  Place receiver(const Expr *E);
  Source source(const Expr *E);
  void appendSources(llvm::ArrayRef<const Expr *> Arguments,
                     llvm::SmallVectorImpl<Source> &Into);
  void appendOperands(llvm::ArrayRef<const Expr *> Arguments,
                      llvm::SmallVectorImpl<Ref> &Into);
  Ref guessInterior(const Place &Object, clang::QualType Wanted,
                    unsigned Depth);

  Symbols &Table;
  Shapes &Types;
  core::Function &F;
  Builder B;
  Objects Store;
  Elements Chosen;
  Matching Match;
  const clang::FunctionDecl *Definition = nullptr;
  /// What `*this` is; a member initialiser and a lambda each have their own.
  Place This;
  /// Variables, and the shared subexpressions of desugared constructs.
  llvm::DenseMap<const void *, Place> Bound;
  llvm::DenseMap<const void *, unsigned> Labels;
  /// The live locals whose destructors are the user's code.
  llvm::SmallVector<const clang::VarDecl *, 2> Destructible;
  /// Likewise the temporaries of the current statements, with their addresses.
  llvm::SmallVector<std::pair<const Expr *, Ref>, 1> Temporaries;
  /// The constants whose initialisers are being translated.
  llvm::SmallVector<const clang::VarDecl *, 1> Tables;
  bool IsForwarding = false;
  unsigned Break = 0;
  unsigned Continue = 0;
  /// How many of Destructible outlive a `break`, and a `continue`.
  size_t KeptByBreak = 0;
  size_t KeptByContinue = 0;
  /// What the innermost handler caught, and what a coroutine's caller holds.
  Ref Caught = nullptr;
  Ref Handle = nullptr;
};

} // namespace confine::lower

#endif
