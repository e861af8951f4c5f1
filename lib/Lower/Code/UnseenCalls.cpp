//===- UnseenCalls.cpp - Guesses about a callee without a body ------------===//

#include "UnseenCalls.h"
#include "Library/ClassInterface.h"
#include "Library/Vocabulary.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {

Ref UnseenCalls::partsLike(const Place &Object, QualType Wanted,
                           unsigned Depth) {
  constexpr unsigned MaxDepth = 2;
  Ref Found = nullptr;
  for (const Place &Part : Store.parts(Object)) {
    const Shape &S = Store.shape(Part);
    Found = B.either(Found, Search.pointerTo(Wanted, Source{Part}));
    if (!Found && S.K == Shape::Record && Depth < MaxDepth)
      Found = partsLike(Part, Wanted, Depth + 1);
  }
  return Found;
}

/// Whether \p Class owns parts that its declaration does not show.
static bool ownsHiddenParts(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()))
    return false;
  return Class->hasAttr<OwnerAttr>() ||
         (Class->hasUserDeclaredDestructor() &&
          llvm::any_of(Class->fields(), [Class](const FieldDecl *Field) {
            QualType T = Field->getType();
            SmallVector<QualType, 4> Held;
            if (const CXXRecordDecl *Holder = T->getAsCXXRecordDecl())
              Held = typeArguments(Holder);
            const CXXRecordDecl *Hidden =
                Held.empty() ? T->getPointeeCXXRecordDecl()
                             : Held.front()->getAsCXXRecordDecl();
            return Hidden && !Hidden->hasDefinition() &&
                   Hidden->getDeclContext() == Class;
          }));
}

Ref UnseenCalls::returnedOther(const FunctionDecl *Callee,
                               ArrayRef<Ref> Arguments) {
  QualType T = Callee->getReturnType();
  const Shape &S = Types.of(T);
  if (S.K != Shape::Pointer || S.Moves || S.Target.isNull())
    return nullptr;
  Ref Bound = nullptr;
  SmallVector<Source, 4> Given;
  for (auto [Param, Argument] : llvm::zip(Callee->parameters(), Arguments)) {
    QualType Of = Param->getType();
    if (!Argument || !Argument->Ty.isReference())
      continue;
    if (Param->hasAttr<LifetimeBoundAttr>())
      Bound = B.either(Bound, Argument);
    else if (!Param->hasAttr<NoEscapeAttr>() && !Of->isVoidPointerType() &&
             (Of->isReferenceType() || Types.of(Of).K == Shape::Pointer))
      Given.push_back({Of->isReferenceType()
                           ? Place::at(Argument, Of.getNonReferenceType())
                           : Store.temporary(Argument, Of)});
  }
  if (Bound || S.Target->isVoidType() || suggests(Callee, Sense::Makes))
    return Bound;
  if (Ref Part = Search.pointerTo(S.Target, Given))
    return Part;
  bool IsSingleton =
      Callee->param_empty() && !Table.declare(Callee)->self() &&
      !S.Target.isConstQualified() && Table.Inside.homes(Callee).empty() &&
      (T->isReferenceType() || suggests(Callee, Sense::Singleton));
  return IsSingleton ? B.read(Table.singleton(Callee)) : nullptr;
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
  if (Ref Part = partsLike(Object, S.Target, 0))
    return Part;
  const CXXRecordDecl *Class = Object.Ty->getAsCXXRecordDecl();
  bool IsHiddenPart =
      !S.Moves && ownsHiddenParts(Class) && !Table.Inside.isIsland(Class) &&
      !isGivenPointersTo(Class, S.Target) && !suggests(Callee, Sense::Makes) &&
      !suggests(Callee, Sense::Outward);
  return IsHiddenPart ? Object.Base : nullptr;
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
    if (!Result)
      return;
    Ref Part =
        returnedOther(Callee, Operands.drop_front(Target->self() ? 1 : 0));
    if (Target->self())
      Part = B.either(
          Part, returnedPart(Callee, Place::at(Operands.front(), Receiver)));
    if (Part)
      B.assign(Result->Var, Part);
  }));
}

} // namespace confine::lower
