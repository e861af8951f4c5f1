//===- Syntax.h - Expressions and commands of the calculus ------*- C++ -*-===//
//
//   Node n := new Node; n.setNext(self.first); self.first := n
//
// As in section 4 of the paper, expressions have no effects: allocation and
// calls are commands. Nodes are plain records in the arena of their Program.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_SYNTAX_H
#define CONFINE_CORE_SYNTAX_H

#include "confine/Core/Location.h"
#include "confine/Core/Type.h"
#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/STLFunctionalExtras.h"

namespace confine::core {

struct Field;
struct Function;
struct Variable;

struct Expr {
  enum Kind : uint8_t {
    // The paper's.
    Constant, ///< `null`, `it`, `true`, `false` or Number, according to Ty.
    Read,     ///< Var
    Select,   ///< Left.Member; of an embedded member, a reference to it.
    Equal,    ///< Left = Right
    Is,       ///< Left is Tested
    Cast,     ///< (Ty) Left

    // Arithmetic, which the paper's examples use informally.
    Not,
    Add,
    Subtract,
    Modulo,
    Less,

    // Extensions.
    Unknown,     ///< `?`: some bool or int.
    Either,      ///< One of Left and Right.
    VarAddress,  ///< &Var
    SlotAddress, ///< &Left.Member
    Load,        ///< The Ty in the slot that Left refers to.
    Index,       ///< Some item of the array that Left points into.
    Element,     ///< Left, which refers to a value of the client's own type.
  };

  Kind K = Constant;
  Type Ty;
  const Expr *Left = nullptr;
  const Expr *Right = nullptr;
  const Variable *Var = nullptr;
  const Field *Member = nullptr;
  const Class *Tested = nullptr;
  int64_t Number = 0;
};

enum class Dispatch : uint8_t {
  Dynamic, ///< By the receiver's class, as for every plain call of the paper.
  Super,   ///< `super.m(...)`: Callee is the inherited method.
  Static,  ///< Exactly Callee.
};

/// What a command can do to an object without moving any reference.
enum class Action : uint8_t {
  Release,    ///< Ends its life: `delete`, `free`.
  Write,      ///< Changes a number or a character in it.
  Invalidate, ///< Moves it elsewhere, as growth does to the items of a vector.
  Lock,
  /// With `null`, drops the lock that was taken last.
  Unlock,
  Read,    ///< Uses it, in a way that leaves no other trace.
  Reorder, ///< Ends the iterators to it, as a rehash does, but no reference.
  Join,    ///< Waits for the end of a thread.
  Detach,  ///< Lets a thread run on.
};

/// The word for \p Does in a `.core` file.
llvm::StringRef actionName(Action Does);

struct Stmt;
using Block = llvm::ArrayRef<const Stmt *>;

struct Stmt {
  enum Kind : uint8_t {
    // The paper's. An empty Block is `skip`.
    Assign, ///< Target := Operands[0]
    Update, ///< Operands[0].Member := Operands[1]
    New,    ///< Target := new Ty; Ty is a class, or `any` for raw storage.
    Call,   ///< [Target :=] Callee(Operands); a receiver comes first.
    /// if Operands[0] then Body else Else. With a Callee it is a guess at what
    /// that function does, which the linker drops if it finds the body.
    If,
    Abort,

    // Extensions.
    While,  ///< while Operands[0] do Body
    Store,  ///< *Operands[0] := Operands[1]
    Label,  ///< Marks the place called Mark, which is unique in its function.
    Goto,   ///< Jumps to Mark, in any block of the function.
    Return, ///< Leaves the function with the value that `result` has.
    Throw,  ///< throw [Operands[0]]
    Try,    ///< try Body catch ([Target]) Else
    /// Does something to Operands that the calculus cannot express; Text says
    /// what. With no operands it stands for code that may touch anything.
    Untranslated,
    /// [Target :=] a reference that is not known, for the reason in Text. Nor
    /// is it known what becomes of Operands.
    Unknown,
    Effect, ///< Does something to the object that Operands[0] refers to.
  };

  Kind K = Abort;
  Dispatch How = Dispatch::Dynamic;
  Action Does = Action::Release;
  unsigned Mark = 0;
  Span At;
  Type Ty;
  const Variable *Target = nullptr;
  const Field *Member = nullptr;
  const Function *Callee = nullptr;
  llvm::ArrayRef<const Expr *> Operands;
  Block Body;
  Block Else;
  llvm::StringRef Text;

  /// Of a Try.
  bool catchesAll() const;
};

/// Whether \p Load reads a slot into a variable, and \p Next then stores `null`
/// through the same expression. That is a move: in an array, both are about the
/// same item.
bool isMove(const Stmt &Load, const Stmt &Next);

/// Calls \p Visit on each command of \p Body, nested ones included.
void forEachStmt(Block Body, llvm::function_ref<void(const Stmt &)> Visit);

} // namespace confine::core

#endif
