//===- ContractModel.cpp - Calls that do what their contracts say ---------===//

#include "ContractModel.h"
#include "HandleModel.h"
#include "ResultModel.h"

using namespace clang;
using confine::core::Action;

namespace confine::lower {

const Source *ContractModel::find(Operand Which) const {
  if (Which.K == Operand::Result ||
      (Which.K == Operand::This && !Call.HasReceiver))
    return nullptr;
  size_t Index =
      Which.K == Operand::Argument ? Which.Position + Call.HasReceiver : 0;
  return Index < Call.Arguments.size() ? &Call.Arguments[Index] : nullptr;
}

Ref ContractModel::pointers(Operand Which) {
  if (Which.K == Operand::Result)
    return Result;
  const Source *Given = find(Which);
  if (!Given || Given->Function)
    return nullptr;
  if (Which.IsBehind)
    return Store.contents(
        Given->At.Ty->isPointerType() ? Store.target(Given->At) : Given->At);
  // The callee has its own copy of a record that it takes by value.
  bool IsCopy =
      Which.K == Operand::Argument &&
      Which.Position < Call.Callee->getNumParams() &&
      Call.Callee->getParamDecl(Which.Position)->getType()->isRecordType() &&
      Store.shape(Given->At).K == Shape::Record;
  return IsCopy ? Store.contents(Given->At) : Search.reachedBy(*Given);
}

void ContractModel::aim(Operand Which,
                        llvm::function_ref<Ref(QualType)> Value) {
  const Source *Given = find(Which);
  if (!Given)
    return;
  bool ByReference =
      Which.Position < Call.Callee->getNumParams() &&
      Call.Callee->getParamDecl(Which.Position)->getType()->isReferenceType();
  Place Filled = ByReference ? Given->At : Store.target(Given->At);
  if (Filled.isNowhere())
    return;
  // A call that fails leaves them as they were.
  B.branch(B.capture([&] {
    Store.forEachSlot(Filled, [&](const Place &Slot) {
      if (Store.shape(Slot).K == Shape::Pointer)
        if (Ref Aimed = Value(Slot.Ty))
          Store.store(Slot, Aimed);
    });
  }));
}

void ContractModel::addToResult(Ref More) {
  Result = B.pin(B.either(Result, More));
  IsResultStated = true;
}

void ContractModel::keepAsStated(const Contract &C) {
  if (C.What.K == Operand::Omitted)
    return HandleModel(*this).keepArguments();
  Ref Kept = pointers(C.What);
  if (!Kept || C.Where.K == Operand::Omitted)
    return keep(nullptr, Kept);
  const Source *Holder = find(C.Where);
  if (!Holder || !Holder->At.Ty->isIntegerType())
    return B.store(B.index(pointers(C.Where)), Kept, Kept->Ty);
  // Numbers are not followed, so whose a descriptor is shows only where it is
  // a parameter of an interface.
  if (Holder->IsParameter && B.F.Visibility == core::Access::Public &&
      !B.F.Module && B.F.Parent && B.F.Parent->isOwner())
    keep(nullptr, Kept);
  else
    B.assume("a call of '" + Name + "' on a descriptor that a client may have",
             Kept);
}

void ContractModel::emitEffects() {
  for (const Contract &C : Stated)
    if (C.K == Contract::Invalidates)
      B.effect(Action::Invalidate, B.index(pointers(C.What)));
    else if (C.isOnlyEffect())
      B.effect(C.K == Contract::Locks ? Action::Lock : Action::Unlock,
               pointers(C.What));
}

void ContractModel::noteMissingOperands() {
  auto IsMissing = [this](Operand Which) {
    return Which.K == Operand::Argument && !Call.Callee->isVariadic() &&
           Which.Position >= Call.Callee->getNumParams();
  };
  for (const Contract &C : Stated)
    if (IsMissing(C.What) || IsMissing(C.Where))
      B.assume("a description of '" + Name +
               "' that names an argument which it does not take");
}

Place ContractModel::run(MemoryRole Role) {
  noteMissingOperands();
  // What is kept in the result needs the result first.
  for (const Contract &C : Stated)
    if (C.K == Contract::Static)
      addToResult(nullptr);
    else if (C.K == Contract::PointsInto && C.Where.K == Operand::Omitted)
      addToResult(pointers(C.What));
    else if (C.K == Contract::Allocates && C.What.K == Operand::Omitted)
      addToResult(HandleModel(*this).make(Call.Ty));
  if (!IsResultStated && llvm::any_of(Stated, [](const Contract &C) {
        return C.Where.K == Operand::Result;
      }))
    addToResult(B.create({}));
  for (const Contract &C : Stated)
    if (C.K == Contract::Keeps)
      keepAsStated(C);
    else if (C.K == Contract::PointsInto && C.Where.K != Operand::Omitted)
      aim(C.What, [&](QualType) { return pointers(C.Where); });
    else if (C.K == Contract::Allocates && C.What.K != Operand::Omitted)
      aim(C.What, [this](QualType T) { return HandleModel(*this).make(T); });
    else if (C.K == Contract::Releases && C.What.K != Operand::Omitted)
      B.release(pointers(C.What));
    else if (C.K == Contract::Releases && Role.K == MemoryRole::Releases)
      B.release(pointers({Operand::Argument, Role.Position}));
    else if (C.K == Contract::Releases && Call.HasReceiver)
      B.release(pointers({}));
  bool IsOfC = Types.isLibrary(Call.Callee) && Call.Callee->isExternC();
  SmallVector<Source, 4> Called = IsOfC ? callBack() : SmallVector<Source, 4>();

  if (!Call.YieldsReference && !Types.shares(Call.Ty) && !Result)
    return Store.create(Call.Ty);
  if (!IsResultStated)
    return IsOfC ? ResultModel(*this).result(Called) : unknownResult();
  if (Call.YieldsReference || Types.of(Call.Ty).K == Shape::Pointer ||
      Types.of(Call.Ty).K == Shape::Sole)
    return yield(Result);
  Place Made = Store.create(Call.Ty);
  Store.forEachSlot(Made, [this](const Place &Slot) {
    if (Store.shape(Slot).K == Shape::Pointer)
      Store.store(Slot, Result);
  });
  return Made;
}

} // namespace confine::lower
