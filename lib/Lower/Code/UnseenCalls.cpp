//===- UnseenCalls.cpp - Guesses about a callee without a body ------------===//

#include "UnseenCalls.h"

using namespace clang;

namespace confine::lower {

Ref UnseenCalls::partsLike(const Place &Object, QualType Wanted,
                           unsigned Depth) {
  constexpr unsigned MaxDepth = 2;
  Ref Found = nullptr;
  for (const Place &Part : Store.parts(Object)) {
    const Shape &S = Store.shape(Part);
    if (Part.K == Place::Member && S.K == Shape::Pointer &&
        Part.Field->M != core::Field::Rep &&
        Part.Field->M != core::Field::Freed &&
        !(Part.Field->Ty.Of && Part.Field->Ty.Of->isRep()))
      continue;
    Found = B.either(Found, Search.pointerTo(Wanted, Source{Part}));
    if (!Found && S.K == Shape::Record && Depth < MaxDepth)
      Found = partsLike(Part, Wanted, Depth + 1);
  }
  return Found;
}

Ref UnseenCalls::returnedPart(const FunctionDecl *Callee, const Place &Object) {
  const core::Function *Target = Table.declare(Callee);
  const Shape &S = Types.of(Callee->getReturnType());
  // An owner's interface is checked where it is defined.
  bool IsOwnInterface =
      Target->Parent == B.F.Parent && Target->Parent->isOwner() &&
      Target->Visibility == core::Access::Public && !Target->Module;
  if (S.K != Shape::Pointer || S.Target.isNull() || S.Target->isVoidType() ||
      IsOwnInterface)
    return nullptr;
  if (isSameType(S.Target, Object.Ty) &&
      Callee->getReturnType()->isReferenceType())
    return Object.Base;
  return partsLike(Object, S.Target, 0);
}

void UnseenCalls::keepCallables(const FunctionDecl *Callee,
                                ArrayRef<Ref> Operands) {
  // What island code does with them is checked where it is defined.
  if (!Table.Inside.homes(Callee).empty())
    return;
  bool HasReceiver = Table.declare(Callee)->self();
  for (auto [Param, Operand] :
       llvm::zip(Callee->parameters(), Operands.drop_front(HasReceiver))) {
    const Shape &S = Types.of(Param->getType());
    if (!Operand || S.K != Shape::Callable || !S.Moves ||
        Types.libraryName(Param->getType()) == "function_ref")
      continue;
    if (HasReceiver && Operands.front())
      B.store(B.index(Operands.front()), Operand, Operand->Ty);
    else
      B.call(Table.keeper(Callee->getNameAsString()), Operand);
  }
}

void UnseenCalls::guess(const FunctionDecl *Callee, QualType Receiver,
                        ArrayRef<Ref> Operands, Ref Result) {
  const core::Function *Target = Table.declare(Callee);
  B.guess(Target, B.capture([&] {
    keepCallables(Callee, Operands);
    if (Result && Target->self())
      if (Ref Part =
              returnedPart(Callee, Place::at(Operands.front(), Receiver)))
        B.assign(Result->Var, Part);
  }));
}

} // namespace confine::lower
