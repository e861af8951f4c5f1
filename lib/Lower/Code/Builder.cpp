//===- Builder.cpp - Emits the commands of one function -------------------===//

#include "Builder.h"
#include "clang/AST/Expr.h"

using namespace confine::core;
using llvm::ArrayRef;

namespace confine::lower {

/// Later stages recurse over blocks and expressions, so both are kept shallow.
constexpr unsigned MaxNesting = 300;
constexpr unsigned MaxExprDepth = 24;

Span Builder::span() {
  if (const clang::Stmt *Node = std::exchange(Where.Node, nullptr)) {
    const auto *E = llvm::dyn_cast<clang::Expr>(Node);
    Where.Span = spanOf(E ? E->getExprLoc() : Node->getBeginLoc(),
                        Node->getSourceRange());
  }
  return Where.Span.Caret ? Where.Span : F.At;
}

Ref Builder::make(Expr E) {
  unsigned Depth = 0;
  for (Ref Inner = E.Left; Inner; Inner = Inner->Left)
    ++Depth;
  if (Depth > MaxExprDepth)
    E.Left = pin(E.Left);
  return P.add(E);
}

Ref Builder::unary(Expr::Kind K, Ref Operand, Type Ty) {
  return Operand ? make({K, Ty, Operand}) : nullptr;
}

Ref Builder::arbitrary(Type::Kind K) {
  return make({Expr::Unknown, Type::get(K)});
}

Ref Builder::read(const Variable *Var) {
  return make({Expr::Read, Var->Ty, nullptr, nullptr, Var});
}

Ref Builder::addressOf(const Variable *Var) {
  return make({Expr::VarAddress, Type::get(Type::Any), nullptr, nullptr, Var});
}

Ref Builder::select(Ref Object, const Field *Member) {
  if (!Object)
    return nullptr;
  return make({Expr::Select, Member->Ty,
               convert(Object, Type::get(Member->Parent)), nullptr, nullptr,
               Member});
}

Ref Builder::addressOf(Ref Object, const Field *Member) {
  if (!Object || Member->Embedded)
    return select(Object, Member);
  return make({Expr::SlotAddress, Type::get(Type::Any),
               convert(Object, Type::get(Member->Parent)), nullptr, nullptr,
               Member});
}

Ref Builder::load(Ref Slot, Type Ty) { return unary(Expr::Load, Slot, Ty); }

Ref Builder::index(Ref Array) {
  return !Array || Array->K == Expr::Index
             ? Array
             : unary(Expr::Index, Array, Array->Ty);
}

Ref Builder::element(Ref Object) {
  return !Object || Object->K == Expr::Element
             ? Object
             : unary(Expr::Element, Object, Object->Ty);
}

Ref Builder::either(Ref A, Ref B) {
  if (!A || !B)
    return A ? A : B;
  if (B->K == Expr::Either)
    B = pin(B);
  return make(
      {Expr::Either, A->Ty == B->Ty ? A->Ty : Type::get(Type::Any), A, B});
}

Ref Builder::equal(Ref A, Ref B) {
  Type Ty = Type::get(Type::Any);
  return make(
      {Expr::Equal, Type::get(Type::Bool), convert(A, Ty), convert(B, Ty)});
}

Ref Builder::test(Ref Value) {
  return make(
      {Expr::Equal, Type::get(Type::Bool), Value, arbitrary(Value->Ty.K)});
}

Ref Builder::negate(Ref Condition) {
  if (Condition && Condition->K == Expr::Not)
    return Condition->Left;
  return unary(Expr::Not, Condition, Type::get(Type::Bool));
}

Ref Builder::cast(Ref Value, Type Ty) {
  if (Value && Value->K == Expr::Cast)
    Value = Value->Left;
  return !Value || Value->Ty == Ty ? Value : unary(Expr::Cast, Value, Ty);
}

Ref Builder::convert(Ref Value, Type Ty) {
  if (Ty.K == Type::Bool || (!Value && Ty.K == Type::Int))
    return arbitrary(Ty.K);
  if (!Value || Ty.K == Type::Unit)
    return make(
        {Expr::Constant, Type::get(Ty.isReference() ? Type::Null : Ty.K)});
  noteNarrowing(Value, Ty);
  return isSubtype(Value->Ty, Ty) ? Value : cast(Value, Ty);
}

Ref Builder::pin(Ref Value) {
  if (!Value || (Value->K == Expr::Read &&
                 (Value->Var->K == Variable::Self || Fixed.count(Value->Var))))
    return Value;
  const Variable *Held = fixed(Value->Ty);
  assign(Held, Value);
  return read(Held);
}

const Variable *Builder::temporary(Type Ty) {
  return P.addVariable(&F, Variable::Temporary, "", Ty);
}

const Variable *Builder::fixed(Type Ty) {
  return *Fixed.insert(temporary(Ty)).first;
}

static bool mentions(Ref E, const Variable *Var) {
  return E &&
         (E->Var == Var || mentions(E->Left, Var) || mentions(E->Right, Var));
}

void Builder::emit(Stmt S, ArrayRef<Ref> Operands) {
  S.At = span();
  S.Operands = P.save(Operands);
  Commands.push_back(P.add(S));
}

static Stmt command(Stmt::Kind K) {
  Stmt S;
  S.K = K;
  return S;
}

void Builder::assign(const Variable *Var, Ref Value) {
  // A new slot is emptied first, which is needless if it is filled at once.
  if (Commands.size() > BlockStart && Commands.back()->K == Stmt::Assign &&
      Commands.back()->Target == Var && Var->K == Variable::Temporary &&
      Commands.back()->Operands[0]->K == Expr::Constant &&
      !mentions(Value, Var))
    Commands.pop_back();
  Stmt S = command(Stmt::Assign);
  S.Target = Var;
  emit(S, convert(Value, Var->Ty));
}

void Builder::update(Ref Object, const Field *Member, Ref Value) {
  if (!Object)
    return;
  Stmt S = command(Stmt::Update);
  S.Member = Member;
  emit(S, {convert(Object, Type::get(Member->Parent)),
           convert(Value, Member->Ty)});
}

void Builder::store(Ref Slot, Ref Value, Type Ty) {
  if (!Slot)
    return assume("a store into memory that is not followed", Value);
  noteNarrowing(Value, Ty);
  emit(command(Stmt::Store), {Slot, convert(cast(Value, Ty), Ty)});
}

Ref Builder::create(Type Ty) {
  Stmt S = command(Stmt::New);
  S.Ty = Ty.target() ? Type::get(Ty.Of) : Type::get(Type::Any);
  S.Target = fixed(S.Ty);
  emit(S);
  return read(S.Target);
}

Ref Builder::call(const Function *Callee, ArrayRef<Ref> Arguments,
                  Dispatch How) {
  llvm::SmallVector<Ref, 4> Operands;
  for (const Variable *Param : Callee->Params) {
    size_t I = Operands.size();
    Operands.push_back(
        convert(I < Arguments.size() ? Arguments[I] : nullptr, Param->Ty));
  }
  for (size_t I = Operands.size(); I < Arguments.size(); ++I)
    if (Arguments[I])
      Operands.push_back(Arguments[I]);
  Stmt S = command(Stmt::Call);
  S.Callee = Callee;
  S.How = How;
  Type Result = Callee->Result->Ty;
  if (Result.K != Type::Unit && Result.K != Type::Bool)
    S.Target = fixed(Result);
  emit(S, Operands);
  return S.Target ? read(S.Target) : nullptr;
}

void Builder::leave(Stmt::Kind How) { emit(command(How)); }

void Builder::raise(Ref Exception) {
  emit(command(Stmt::Throw), convert(Exception, Type::get(Type::Any)));
}

void Builder::untranslated(llvm::StringRef What, ArrayRef<Ref> Operands) {
  Stmt S = command(Stmt::Untranslated);
  S.Text = P.save(What);
  emit(S, Operands);
}

void Builder::emitUnknown(const llvm::Twine &Reason, const Variable *Target,
                          ArrayRef<Ref> Operands) {
  Stmt S = command(Stmt::Unknown);
  S.Text = P.save(Reason.str());
  S.Target = Target;
  emit(S, Operands);
}

Ref Builder::unknown(const llvm::Twine &Reason, Type Ty) {
  Ty.Owned = false;
  const Variable *Target = fixed(Ty.isReference() ? Ty : Type::get(Type::Any));
  emitUnknown(Reason, Target, {});
  return read(Target);
}

void Builder::assume(const llvm::Twine &Reason, ArrayRef<Ref> Operands) {
  llvm::SmallVector<Ref, 4> References;
  for (Ref Each : Operands)
    if (Each && Each->Ty.isReference())
      References.push_back(Each);
  if (!References.empty())
    emitUnknown(Reason, nullptr, References);
}

void Builder::assume(const llvm::Twine &Reason) {
  emitUnknown(Reason, nullptr, {});
}

void Builder::noteNarrowing(Ref Value, Type Ty) {
  if (Ty.K == Type::Int)
    assume("an address that is kept in a plain integer", Value);
}

void Builder::effect(core::Action Does, Ref Object) {
  if (!Object || !Object->Ty.isReference())
    return;
  Stmt S = command(Stmt::Effect);
  S.Does = Does;
  emit(S, Object);
}

Block Builder::capture(llvm::function_ref<void()> Emit) {
  size_t Start = Commands.size();
  size_t Outer = std::exchange(BlockStart, Start);
  ++Nesting;
  Emit();
  --Nesting;
  BlockStart = Outer;
  if (Nesting == MaxNesting && Commands.size() > Start) {
    Commands.resize(Start);
    untranslated("code that is nested this deeply", {});
  }
  Block Captured = P.save(ArrayRef<const Stmt *>(Commands).drop_front(Start));
  Commands.resize(Start);
  return Captured;
}

void Builder::append(Block More) { llvm::append_range(Commands, More); }

void Builder::branch(Block Then, Block Else, Ref Condition) {
  if (Then.empty() && Else.empty())
    return;
  Stmt S = command(Stmt::If);
  S.Body = Then;
  S.Else = Else;
  emit(S, Condition ? Condition : arbitrary(Type::Bool));
}

void Builder::guess(const Function *Unseen, Block Body) {
  if (Body.empty())
    return;
  Stmt S = command(Stmt::If);
  S.Callee = Unseen;
  S.Body = Body;
  emit(S, arbitrary(Type::Bool));
}

void Builder::loop(Block Body, Ref Condition) {
  if (Body.empty() && (!Condition || Condition->K != Expr::Constant))
    return;
  Stmt S = command(Stmt::While);
  S.Body = Body;
  emit(S, Condition ? Condition : arbitrary(Type::Bool));
}

void Builder::loopForever(Block Body) {
  Expr True{Expr::Constant, Type::get(Type::Bool)};
  True.Number = 1;
  loop(Body, make(True));
}

void Builder::attempt(Block Body, const Variable *Caught, Block Handler) {
  Stmt S = command(Stmt::Try);
  S.Body = Body;
  S.Target = Caught;
  S.Else = Handler;
  emit(S);
}

void Builder::jump(unsigned Label) {
  Jumped.resize(Labels + 1);
  Jumped[Label] = true;
  Stmt S = command(Stmt::Goto);
  S.Mark = Label;
  emit(S);
}

void Builder::place(unsigned Label, bool IfUsed) {
  if (IfUsed && (Label >= Jumped.size() || !Jumped[Label]))
    return;
  Stmt S = command(Stmt::Label);
  S.Mark = Label;
  emit(S);
}

void Builder::finish() {
  if (!Commands.empty() && Commands.back()->K == Stmt::Return)
    Commands.pop_back();
  F.Body = P.save(ArrayRef<const Stmt *>(Commands));
  F.Def = Function::Defined;
}

} // namespace confine::lower
