//===- ResultModel.cpp - Where a library result comes from ----------------===//

#include "ResultModel.h"
#include "UnknownFlows.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

/// Whether \p T is \p Part, or has that template parameter for an argument.
static bool isMadeFrom(QualType T, QualType Part) {
  T = T.getNonReferenceType();
  return isSameType(T, Part) ||
         (Part->isTemplateTypeParmType() &&
          llvm::any_of(writtenArguments(T), [Part](QualType Each) {
            return isMadeFrom(Each, Part);
          }));
}

QualType ResultModel::declaredResult() const {
  const FunctionTemplateDecl *Template = Call.Callee->getPrimaryTemplate();
  if (!Template || Call.Callee->getNumParams() < Call.Arguments.size())
    return {};
  QualType Result = Template->getTemplatedDecl()->getReturnType();
  bool HasPack = llvm::any_of(writtenArguments(Result), [](QualType Each) {
    return isa<PackExpansionType>(Each);
  });
  return HasPack ? QualType() : Result;
}

SmallVector<Source, 2> ResultModel::typedLike(QualType Declared) {
  SmallVector<Source, 2> Found;
  if (Declared.isNull())
    return Found;
  for (auto [Param, Argument] : llvm::zip(
           Call.Callee->getPrimaryTemplate()->getTemplatedDecl()->parameters(),
           Call.Arguments))
    if (isMadeFrom(Declared, Param->getType().getNonReferenceType()))
      Found.push_back(Argument);
  return Found;
}

bool ResultModel::produceParts(const Place &Result, Sources Called) {
  const Shape &S = Store.shape(Result);
  QualType Declared = declaredResult();
  if (Declared.isNull() || !Called.empty() || S.K != Shape::Record ||
      S.IsVariant || !S.Inner.isNull() || !Types.isLibrary(S.Class))
    return false;
  SmallVector<SmallVector<Source, 2>, 2> Origins;
  for (QualType Part : writtenArguments(Declared))
    if (Origins.emplace_back(typedLike(Part)).empty())
      return false;
  SmallVector<Place, 4> Parts = Store.parts(Result);
  if (Parts.size() != Origins.size())
    return false;
  for (auto [Part, From] : llvm::zip(Parts, Origins))
    Convert.produce(Part, From);
  return true;
}

Ref ResultModel::referenceResult(Sources From) {
  const Shape &S = Store.shape(From.front().At);
  // A map yields the value of an entry, even if the key has the same type.
  if (Call.HasReceiver && S.K == Shape::Container && Name != "key")
    if (auto Entry = Search.partsOf({Store.target(From.front().At)});
        Entry.size() == 2 && isSameType(Entry[1].At.Ty, Call.Ty))
      return Store.address(Entry[1].At);
  if (Ref Found = Search.pointerTo(Call.Ty, From))
    return Found;
  if (Ref Found = Search.pointerTo(Call.Ty.withConst(), From))
    return Found;
  return Call.HasReceiver ? Search.anyReference(From) : nullptr;
}

bool ResultModel::yieldsHiddenPart() {
  const Shape &Receiver = Store.shape(First.At);
  return Types.shares(Call.Ty) &&
         llvm::any_of(Receiver.Policies, [this](QualType Policy) {
           return isSameType(Policy, Call.Ty);
         });
}

SmallVector<Source, 2> ResultModel::scannedRanges() {
  SmallVector<Source, 2> Found;
  if (Call.HasReceiver && Call.Ty->isPointerType() &&
      Store.shape(First.At).K == Shape::Inert &&
      cast<CXXMethodDecl>(Call.Callee)->isConst())
    for (auto [Param, Argument] : llvm::zip(Call.Callee->parameters(), Rest))
      if (isSameType(Param->getType(), Call.Ty))
        Found.push_back(Argument);
  return Found;
}

Place ResultModel::result(Sources Called) {
  const Shape &S = Types.of(Call.Ty);
  if (!Call.YieldsReference &&
      (S.K == Shape::Inert || (S.K == Shape::Word && !Store.shares(Call.Ty))))
    return nothing();
  // The functor in a `function` is a part of it, but what it holds is lost.
  if (Call.HasReceiver && Call.Ty->isPointerType() &&
      Store.shape(First.At).K == Shape::Callable &&
      Store.shape(First.At).Inner.isNull())
    return yield(
        B.either(Store.address(First.At), Store.load(unknownResult())));
  if (Call.HasReceiver && yieldsHiddenPart())
    return unknownResult();
  SmallVector<Source, 4> From(Call.Arguments);
  if (auto Scanned = scannedRanges(); !Scanned.empty())
    From.assign(Scanned.begin(), Scanned.end());
  else if (Call.HasReceiver &&
           (Store.shape(First.At).Inner.isNull() || Call.YieldsReference))
    From.resize(1);
  else if (auto Alike = typedLike(declaredResult()); !Alike.empty())
    From.assign(Alike.begin(), Alike.end());
  // A stream operator yields its stream.
  if (Call.Callee->isOverloadedOperator() && Call.YieldsReference &&
      !From.empty())
    From.resize(1);
  for (const Source &Each : Called)
    if (isSameType(Each.At.Ty, Call.Ty) ||
        (S.K == Shape::Pointer && S.Target.isNull()))
      From.push_back(Each);
  // Given no reference, the library can only yield something of its own, which
  // matters if a reference can be stored there.
  auto IsUnknown = [&](QualType Target) {
    if (!Target.isNull() && !Target->isVoidType() &&
        Search.leadsTo(Target, From))
      return false;
    return Search.anyReference(Call.Arguments) ||
           (!Target.isNull() && !Target.isConstQualified() &&
            (Target->isVoidType() || Types.hasSlots(Target)));
  };
  if (Call.YieldsReference) {
    Ref Found = From.empty() ? nullptr : referenceResult(From);
    return Found || Call.HasReceiver || !IsUnknown(Call.Ty) ? yield(Found)
                                                            : unknownResult();
  }

  Place Result = Store.create(Call.Ty);
  // A constraint names parameters that the result is not made from.
  if (produceParts(Result, Called) || Convert.produce(Result, From) ||
      (!Call.HasReceiver && From.size() < Call.Arguments.size() &&
       Convert.produce(Result, Call.Arguments)))
    return Result;
  if (S.K != Shape::Pointer) {
    if (Types.shares(Call.Ty) && Search.anyReference(Call.Arguments))
      Store.addUnknown(Result, lacksModel(Call.Callee));
    return Result;
  }
  if (Call.HasReceiver || !Call.Ty->isPointerType())
    return yield(Search.anyReference(From));
  // A C function may point into an argument whatever its type says.
  if (IsUnknown(S.Target) ||
      (Call.Callee->isExternC() && Search.anyReference(From)))
    return unknownResult();
  return yield(Call.Callee->isExternC() ? B.create({}) : nullptr);
}

} // namespace confine::lower
