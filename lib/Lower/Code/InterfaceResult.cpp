//===- InterfaceResult.cpp - What a third-party call yields ---------------===//

#include "InterfaceResult.h"
#include "Library/ClassInterface.h"
#include "Library/Vocabulary.h"
#include "UnknownFlows.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {

InterfaceResult::InterfaceResult(const CallModel &Outer) : CallModel(Outer) {
  Sources Given = Sources(Call.Arguments).drop_front(Call.HasReceiver);
  if (Call.HasReceiver)
    Origins.push_back(First);
  for (auto [Param, Argument] : llvm::zip(Call.Callee->parameters(), Given))
    if (Param->hasAttr<LifetimeBoundAttr>()) {
      Origins.push_back(Argument);
      IsBound = true;
    }
  // A stream operator yields its stream.
  if (Origins.empty())
    llvm::append_range(Origins, Call.YieldsReference &&
                                        Call.Callee->isOverloadedOperator()
                                    ? Given.take_front()
                                    : Given);
  for (Source &Each : Origins)
    Each.Movable = false;
}

bool InterfaceResult::mayBeForeign(QualType T) {
  if (!Call.HasReceiver || IsBound || Store.shape(First.At).K != Shape::Inert ||
      (Call.YieldsReference && isRelated(T, First.At.Ty)))
    return false;
  const CXXRecordDecl *Class = First.At.Ty->getAsCXXRecordDecl();
  if (Class && Class->hasAttr<OwnerAttr>())
    return false;
  // Raw memory is an arena's own, even if it takes some back.
  if (T->isVoidType() && !Rest.empty())
    return false;
  return suggests(Call.Callee, Sense::Outward) || isGivenPointersTo(Class, T);
}

bool InterfaceResult::isCast() const {
  const FunctionTemplateDecl *Template = Call.Callee->getPrimaryTemplate();
  if (!Template || Call.Arguments.size() != 1)
    return false;
  const FunctionDecl *Pattern = Template->getTemplatedDecl();
  QualType Given = Pattern->getNumParams()
                       ? Pattern->getParamDecl(0)->getType()->getPointeeType()
                       : QualType();
  return !Given.isNull() && Given->isRecordType() &&
         Types.isThirdParty(Given) &&
         Pattern->getReturnType()->isDependentType();
}

Ref InterfaceResult::pointerTo(QualType T) {
  const Shape &S = Store.shape(Origins.front().At);
  // A map yields the value of an entry, even if the key has the same type.
  if (Call.HasReceiver && S.K == Shape::Container && Call.YieldsReference)
    if (auto Entry = Search.partsOf({Store.target(First.At)});
        Entry.size() == 2 && isSameType(Entry[1].At.Ty, T))
      return Store.address(Entry[1].At);
  if (Call.HasReceiver && Store.shape(First.At).K == Shape::Inert && !IsBound)
    return !T.isNull() && isByte(T) ? B.index(Store.address(First.At))
                                    : Store.address(First.At);
  if (Ref Found =
          Search.pointerTo(Call.HasReceiver ? T.withConst() : T, Origins))
    return Found;
  return Call.HasReceiver || IsBound || isCast() ? Search.anyReference(Origins)
                                                 : nullptr;
}

void InterfaceResult::deriveHandle(const Place &Into) {
  const Shape &S = Store.shape(Into);
  Ref Found = nullptr;
  if (S.Moves) {
    // A shared pointer comes only from another, as in a cast.
    for (const Source &Each : Origins)
      if (const Shape &Is = Store.shape(Each.At);
          Is.K == Shape::Pointer && Is.Moves && !Is.Target.isNull() &&
          Search.canPointTo(S.Target, Is.Target))
        Found = B.either(Found, Store.load(Each.At));
  } else if (Into.Ty->isPointerType() || Into.Ty->isReferenceType()) {
    if (!S.Target.isNull() && !mayBeForeign(S.Target))
      Found = pointerTo(S.Target);
  } else if (!suggests(Call.Callee, Sense::Constant)) {
    Found = Search.pointerTo(S.Target, Origins);
    if (!Found && (Call.HasReceiver || IsBound || S.Target.isNull()))
      Found = Search.anyReference(Origins);
  }
  if (Found)
    Store.store(Into, S.TargetIsArray && Store.shape(First.At).K != Shape::Inert
                          ? B.index(Found)
                          : Found);
  else
    Store.addUnknown(Into, lacksModel(Call.Callee));
}

void InterfaceResult::derive(const Place &Into, unsigned Depth) {
  constexpr unsigned MaxDepth = 4;
  const Shape &S = Store.shape(Into);
  if (!Types.hasSlots(Into.Ty))
    return;
  // Only what holds a value can give it up, and a copy of one is the same.
  auto Same = Search.find(Origins, [&](const Source &Each) {
    return !Into.Ty->isReferenceType() && isSameType(Each.At.Ty, Into.Ty);
  });
  if (!Same.empty() && (Call.HasReceiver || Types.isCopyable(Into.Ty))) {
    Store.copy(Into, Same.front().At, {!Types.isCopyable(Into.Ty), false});
    for (const Source &Each : llvm::drop_begin(Same))
      B.branch(B.capture([&] { Store.copy(Into, Each.At, {}); }));
  } else if (!S.Inner.isNull()) {
    derive(Store.inner(Into), Depth);
  } else if (S.K == Shape::Pointer) {
    deriveHandle(Into);
  } else if (S.isOwning()) {
    Store.store(Into, B.create(Table.valueType(Into.Ty)));
    if (S.K == Shape::Container && Types.shares(S.Target) && Depth < MaxDepth)
      derive(Store.target(Into), Depth + 1);
  } else if (S.K == Shape::Record && Types.isLibrary(S.Class) &&
             Depth < MaxDepth) {
    for (const Place &Part : Store.parts(Into))
      derive(Part, Depth + 1);
  } else if (Types.shares(Into.Ty)) {
    Store.addUnknown(Into, lacksModel(Call.Callee));
  }
}

Place InterfaceResult::result() {
  if (!Call.YieldsReference && !Types.hasSlots(Call.Ty))
    return Store.create(Call.Ty);
  if (Origins.empty())
    return Call.YieldsReference && Call.Ty.isConstQualified() ? nothing()
                                                              : unknownResult();
  if (Call.YieldsReference) {
    if (mayBeForeign(Call.Ty))
      return unknownResult();
    Ref Found = pointerTo(Call.Ty);
    return Found || Call.HasReceiver || Search.leadsTo(Call.Ty, Origins)
               ? yield(Found)
               : unknownResult();
  }
  // `clone()` and `take()` give the caller an object; `allocate()` of an arena
  // does not.
  bool IsOpaque = !Call.HasReceiver || Store.shape(First.At).K == Shape::Inert;
  if (Call.Ty->isPointerType() && IsOpaque && !IsBound &&
      suggests(Call.Callee, Sense::Makes) &&
      !(Call.HasReceiver && Name.contains_insensitive("alloc") &&
        !Types.hasMember(First.At.Ty, "value_type")))
    return unknownResult();
  Place Result = Store.create(Call.Ty);
  derive(Result, 0);
  return Result;
}

} // namespace confine::lower
