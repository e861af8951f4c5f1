//===- Evaluator.cpp - The values of expressions --------------------------===//

#include "Evaluator.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {

static Value addressIn(Value Holder, const Field *Slot) {
  return {Value::Address, Holder.Bits, Slot, Holder.Epoch};
}

Value Evaluator::stop(Run::Ending End, const Twine &Cause) {
  if (!stopped()) {
    Out.End = End;
    Out.Cause = Cause.str();
  }
  return {};
}

bool Evaluator::isInstance(Value V, const Class *C) const {
  const Class *Of = V.isObject() ? S.Heap[V.object()].Of : nullptr;
  return Of && Of->isSubclassOf(C);
}

bool Evaluator::checkTarget(Value V) {
  if (V.K == Value::Nil)
    stop(Run::Aborted, "null is dereferenced");
  else if (!V.pointsIntoHeap())
    stop(Run::Stuck, S.describe(V) + " used as a reference");
  else if (S.Heap[V.object()].Released)
    stop(Run::Aborted, S.describe(V) + " is used after its release");
  else if (S.Heap[V.object()].Epoch != V.Epoch)
    stop(Run::Aborted, S.describe(V) + " is used after it was invalidated");
  return !stopped();
}

bool Evaluator::checkHolder(Value V, const Class *C,
                            const Declaration &Member) {
  if (V.K == Value::Nil)
    stop(Run::Aborted, "'" + Member.display() + "' of null");
  else if (!isInstance(V, C))
    stop(Run::Stuck, S.describe(V) + " has no '" + Member.display() + "'");
  return !stopped() && checkTarget(V);
}

unsigned Evaluator::choose(unsigned Ways) {
  Out.Chose = true;
  return Random.below(Ways);
}

Value Evaluator::peek(const Expr &E) {
  Dice Before = Random;
  Value V = evaluate(E);
  Random = Before;
  return V;
}

int64_t Evaluator::evaluateAs(Value::Kind K, const Expr &E) {
  Value V = evaluate(E);
  if (V.K != K)
    stop(Run::Stuck, S.describe(V) + " used as " +
                         (K == Value::Int ? "a number" : "a condition"));
  return V.Bits;
}

/// Integers have 64 bits and wrap around.
Value Evaluator::calculate(const Expr &E) {
  int64_t A = evaluateAs(Value::Int, *E.Left);
  int64_t B = evaluateAs(Value::Int, *E.Right);
  if (E.K == Expr::Less)
    return {Value::Bool, A < B};
  if (E.K == Expr::Modulo) {
    if (B <= 0)
      return stop(Run::Aborted, "the modulus is not positive");
    return {Value::Int, A % B < 0 ? A % B + B : A % B};
  }
  auto Left = static_cast<uint64_t>(A);
  auto Right = static_cast<uint64_t>(B);
  return {Value::Int,
          static_cast<int64_t>(E.K == Expr::Add ? Left + Right : Left - Right)};
}

Value Evaluator::cast(const Expr &E) {
  Value V = evaluate(*E.Left);
  if (E.Ty.target() && V.K != Value::Nil && !isInstance(V, E.Ty.Of))
    return stop(Run::Aborted,
                S.describe(V) + " is no '" + E.Ty.Of->display() + "'");
  return V;
}

/// When an object is invalidated, only its sole owner learns where it went.
Value Evaluator::follow(Value V, bool Owns) const {
  if (Owns && V.pointsIntoHeap())
    V.Epoch = S.Heap[V.object()].Epoch;
  return V;
}

Value Evaluator::load(Value Holder, const Field *Slot) const {
  const Object &From = S.Heap[Holder.object()];
  return follow(From.Fields.get(Slot), From.owns(Slot));
}

Value Evaluator::read(const Variable *V) {
  Value Held = slotsOf(V).get(V);
  return follow(Held.K == Value::Box ? load(Held, &cells()[0]) : Held,
                V->Ty.Owned);
}

Value Evaluator::addressOf(const Variable *V) {
  if (V->K == Variable::Self)
    return stop(Run::Stuck, "the address of 'self'");
  Value Held = slotsOf(V).get(V);
  if (Held.K != Value::Box) {
    Object &Box = S.Heap.emplace_back();
    Box.IsBox = true;
    Box.Fields.set(&cells()[0], Held);
    Held = {Value::Box, static_cast<int64_t>(S.Heap.size() - 1)};
    slotsOf(V).set(V, Held);
  }
  return addressIn(Held, &cells()[0]);
}

/// In an array of objects, or one that is a field or a variable, a single item
/// stands for all.
Value Evaluator::someItem(Value Array) {
  if (!checkTarget(Array))
    return {};
  const Object &Target = S.Heap[Array.object()];
  if (Target.Of || Target.IsBox)
    return Array;
  return addressIn(Array, &cells()[choose(cells().size())]);
}

Value Evaluator::evaluateSlot(const Expr &E) {
  Value V = evaluate(E);
  if (!checkTarget(V) || V.K == Value::Address)
    return V;
  if (S.Heap[V.object()].Of)
    return stop(Run::Stuck, S.describe(V) + " used as the address of a slot");
  return addressIn(V, &cells()[0]);
}

Value Evaluator::evaluate(const Expr &E) {
  switch (E.K) {
  case Expr::Constant:
    if (E.Ty.K == Type::Bool || !E.Number)
      return {Value::initial(E.Ty).K, E.Number != 0};
    return {Value::Int, E.Number};
  case Expr::Read:
    return read(E.Var);
  case Expr::Select:
  case Expr::SlotAddress: {
    Value Holder = evaluate(*E.Left);
    if (!checkHolder(Holder, E.Member->Parent, *E.Member))
      return {};
    return E.K == Expr::Select || E.Member->Embedded
               ? load(Holder, E.Member)
               : addressIn(Holder, E.Member);
  }
  case Expr::Equal: {
    Value Left = evaluate(*E.Left);
    return {Value::Bool, Left == evaluate(*E.Right)};
  }
  case Expr::Is:
    return {Value::Bool, isInstance(evaluate(*E.Left), E.Tested)};
  case Expr::Cast:
    return cast(E);
  case Expr::Not:
    return {Value::Bool, !evaluateAs(Value::Bool, *E.Left)};
  case Expr::Add:
  case Expr::Subtract:
  case Expr::Modulo:
  case Expr::Less:
    return calculate(E);
  case Expr::Unknown:
    return {E.Ty.K == Type::Int ? Value::Int : Value::Bool, choose(2)};
  case Expr::Either:
    return evaluate(choose(2) ? *E.Left : *E.Right);
  case Expr::VarAddress:
    return addressOf(E.Var);
  case Expr::Load: {
    Value From = evaluateSlot(*E.Left);
    return stopped() ? Value() : load(From, From.Slot);
  }
  case Expr::Index:
    return someItem(evaluate(*E.Left));
  case Expr::Element:
    break;
  }
  return evaluate(*E.Left);
}

} // namespace confine::semantics
