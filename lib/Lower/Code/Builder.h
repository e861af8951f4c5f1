//===- Builder.h - Emits the commands of one function -----------*- C++ -*-===//
//
// Most C++ expressions involve no reference at all. They translate to a null
// Ref, which every operation here accepts, and so cost nothing. A null Ref
// never means "not understood": code that loses track calls unknown() or
// assume(), and gives its reason.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_BUILDER_H
#define CONFINE_LIB_LOWER_CODE_BUILDER_H

#include "Decls/Spans.h"
#include "confine/Core/Program.h"
#include "llvm/ADT/SmallPtrSet.h"
#include "llvm/ADT/Twine.h"

namespace confine::lower {

using Ref = const core::Expr *;

class Builder {
public:
  Builder(core::Program &P, core::Function &F) : P(P), F(F), Where{F.At} {}

  /// A place in the source; that of a node is worked out only when needed.
  struct Origin {
    core::Span Span;
    const clang::Stmt *Node = nullptr;
  };
  /// Attributes the commands that are emitted during its life to a place.
  class At {
  public:
    At(Builder &B, const clang::Stmt *Node) : At(B, Origin{{}, Node}) {}
    At(Builder &B, core::Span Span) : At(B, Origin{Span}) {}
    At(const At &) = delete;
    At &operator=(const At &) = delete;
    ~At() { B.Where = Outer; }

  private:
    At(Builder &B, Origin Inner) : B(B), Outer(std::exchange(B.Where, Inner)) {}
    Builder &B;
    Origin Outer;
  };

  Ref null() { return convert(nullptr, core::Type::get(core::Type::Any)); }
  Ref read(const core::Variable *Var);
  Ref addressOf(const core::Variable *Var);
  Ref select(Ref Object, const core::Field *Member);
  Ref addressOf(Ref Object, const core::Field *Member);
  Ref load(Ref Slot, core::Type Ty);
  Ref index(Ref Array);
  Ref element(Ref Object);
  Ref either(Ref A, Ref B);
  /// Whether \p A and \p B, either of which may stand for `null`, are equal.
  Ref equal(Ref A, Ref B);
  /// Some condition that depends on the number or truth value \p Value.
  Ref test(Ref Value);
  Ref negate(Ref Condition);
  /// \p Value with exactly the type \p Ty.
  Ref cast(Ref Value, core::Type Ty);
  /// What \p Value is now, whatever is stored later.
  Ref pin(Ref Value);

  const core::Variable *temporary(core::Type Ty);
  void assign(const core::Variable *Var, Ref Value);
  void update(Ref Object, const core::Field *Member, Ref Value);
  void store(Ref Slot, Ref Value, core::Type Ty);
  Ref create(core::Type Ty);
  Ref call(const core::Function *Callee, llvm::ArrayRef<Ref> Arguments,
           core::Dispatch How = core::Dispatch::Static);
  void leave(core::Stmt::Kind How);
  void raise(Ref Exception);
  /// Without \p Operands, stands for code that may touch anything.
  void untranslated(llvm::StringRef What, llvm::ArrayRef<Ref> Operands);
  /// A reference of type \p Ty that is not known. \p Reason completes the
  /// sentence "no leak is assumed here, in spite of ...".
  Ref unknown(const llvm::Twine &Reason, core::Type Ty = {});
  /// Says that it is not known what becomes of \p Operands, if there are any.
  void assume(const llvm::Twine &Reason, llvm::ArrayRef<Ref> Operands);
  /// Says that it is not known what becomes of any rep.
  void assume(const llvm::Twine &Reason);
  /// Ends the life of what \p Object refers to.
  void release(Ref Object) { effect(core::Action::Release, Object); }
  void effect(core::Action Does, Ref Object);

  /// The commands that \p Emit emits, which are not added to the current block.
  core::Block capture(llvm::function_ref<void()> Emit);
  void append(core::Block More);
  /// A null \p Condition may go either way.
  void branch(core::Block Then, core::Block Else = {}, Ref Condition = nullptr);
  /// \p Body may run as long as the body of \p Unseen is not known.
  void guess(const core::Function *Unseen, core::Block Body);
  void loop(core::Block Body, Ref Condition = nullptr);
  /// Runs \p Body until it jumps out.
  void loopForever(core::Block Body);
  void attempt(core::Block Body, const core::Variable *Caught,
               core::Block Handler);

  unsigned newLabel() { return ++Labels; }
  void jump(unsigned Label);
  /// Places \p Label, unless \p IfUsed is set and nothing has jumped to it.
  void place(unsigned Label, bool IfUsed = true);

  core::Span span();
  void finish();

  core::Program &P;
  core::Function &F;

private:
  /// A temporary that one command alone assigns.
  const core::Variable *fixed(core::Type Ty);
  Ref make(core::Expr E);
  Ref unary(core::Expr::Kind K, Ref Operand, core::Type Ty);
  /// Some bool or int.
  Ref arbitrary(core::Type::Kind K);
  /// A plain integer carries an address only within one function.
  void noteNarrowing(Ref Value, core::Type Ty);
  void emitUnknown(const llvm::Twine &Reason, const core::Variable *Target,
                   llvm::ArrayRef<Ref> Operands);
  /// \p Value, fit to stand where a \p Ty is expected.
  Ref convert(Ref Value, core::Type Ty);
  void emit(core::Stmt S, llvm::ArrayRef<Ref> Operands = {});

  Origin Where;
  llvm::SmallVector<const core::Stmt *, 16> Commands;
  llvm::SmallVector<bool, 16> Jumped;
  llvm::SmallPtrSet<const core::Variable *, 16> Fixed;
  size_t BlockStart = 0;
  unsigned Labels = 0;
  unsigned Nesting = 0;
};

} // namespace confine::lower

#endif
