//===- Lowering.h - What the lowerings of C++ code share --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_LOWERING_H
#define CONFINE_LIB_LOWER_CODE_LOWERING_H

#include "Emitter.h"
#include "clang/AST/ExprCXX.h"
#include "clang/AST/StmtCXX.h"

namespace confine::lower {

/// What is known at the current point of the function being translated.
struct Frame {
  /// Null for code that the compiler writes.
  const clang::FunctionDecl *Definition = nullptr;
  /// What `*this` is; a member initialiser and a lambda each have their own.
  Place This;
  /// Variables, and the shared subexpressions of desugared constructs.
  llvm::DenseMap<const void *, Place> Bound;
  /// The live locals whose destructors are the user's code.
  llvm::SmallVector<const clang::VarDecl *, 2> Destructible;
  /// Those of them that guard a lock, with that lock; null once it has moved
  /// on.
  llvm::SmallDenseMap<const clang::Decl *, Ref, 2> Guards;
  Ref LastLock = nullptr;
  /// The function has taken a lock somewhere above.
  bool HasLocked = false;
  /// The object whose member is being named.
  const clang::Expr *Whole = nullptr;
  /// The temporaries with such destructors in the current statements, with
  /// their addresses.
  llvm::SmallVector<std::pair<const clang::Expr *, Ref>, 1> Temporaries;
  /// The constants whose initialisers are being translated.
  llvm::SmallVector<const clang::VarDecl *, 1> Tables;
  /// The body of a method such as `empty()` is being read in place of its call.
  bool IsForwarding = false;
  /// What the innermost handler caught.
  Ref Caught = nullptr;
  /// What the caller of a coroutine holds.
  Ref Handle = nullptr;
};

/// Hands a node to the lowering for its kind. Nodes of every kind contain each
/// other, so the lowerings reach their children through this.
class Dispatcher {
public:
  virtual ~Dispatcher() = default;
  virtual Place evaluate(const clang::Expr *E) = 0;
  virtual void statement(const clang::Stmt *S) = 0;
};

/// The base of the classes that each translate one kind of construct. They are
/// made where needed: `CastLowering(*this).conversion(E)`.
class Lowering : public Emitter {
public:
  Lowering(const Emitter &Out, Frame &Fn, Dispatcher &Children)
      : Emitter(Out), Fn(Fn), Children(Children) {}

protected:
  /// The object that \p E names or, for a prvalue, a temporary with its value.
  Place evaluate(const clang::Expr *E) { return Children.evaluate(E); }
  /// \p S may be null.
  void statement(const clang::Stmt *S) { Children.statement(S); }
  Ref value(const clang::Expr *E) { return Store.valueOf(evaluate(E)); }
  /// The values of the operands of \p S that are followed.
  llvm::SmallVector<Ref, 4> valuesIn(const clang::Stmt *S);

  /// The result of \p E if that involves no reference.
  Place nothing(const clang::Expr *E) {
    return Place::at(nullptr, E->getType());
  }
  /// The result of \p E if that is the object at \p Pointer.
  Place pointee(Ref Pointer, const clang::Expr *E);
  /// The result of \p E if there is no translation for its kind.
  Place unknown(const clang::Expr *E);

  Frame &Fn;

private:
  Dispatcher &Children;
};

/// Whether \p E names an object, so that its address is what gets passed on.
inline bool namesObject(const clang::Expr *E) {
  return E->isGLValue() && !E->getType()->isFunctionType();
}

} // namespace confine::lower

#endif
