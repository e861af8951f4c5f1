//===- HandleModel.cpp - C functions on handles and records ---------------===//

#include "HandleModel.h"
#include "Library/Vocabulary.h"

using namespace clang;

namespace confine::lower {

bool HandleModel::isOnHandle() const {
  if (Call.Callee->param_empty() || Call.Arguments.empty())
    return false;
  QualType T = Call.Callee->getParamDecl(0)->getType();
  // `typedef void CURL` and `typedef void *HANDLE` name handles too.
  return T->isPointerType() && (T->getPointeeType()->isRecordType() ||
                                (T->isVoidPointerType() &&
                                 (T->getAs<TypedefType>() ||
                                  T->getPointeeType()->getAs<TypedefType>())));
}

bool HandleModel::takesCode() {
  return llvm::any_of(Call.Arguments, [this](const Source &Each) {
    return Types.hasCallables(Each.At.Ty);
  });
}

Ref HandleModel::userData(size_t From) {
  ArrayRef<ParmVarDecl *> Params = Call.Callee->parameters();
  Ref Found = nullptr;
  for (size_t I = From; I < Call.Arguments.size(); ++I) {
    QualType Given = Call.Arguments[I].At.Ty;
    QualType T = I < Params.size() ? Params[I]->getType() : Given;
    if (!T->isPointerType() || !Given->isPointerType() ||
        T->getPointeeType().isConstQualified() || T->isFunctionPointerType())
      continue;
    if (I >= Params.size() || (T->isVoidPointerType() &&
                               (I + 1 == Params.size() ||
                                !Params[I + 1]->getType()->isIntegerType())))
      Found = B.either(Found, Store.load(Call.Arguments[I].At));
  }
  return Found;
}

void HandleModel::aimAtParts(const Place &Record, Ref Whole) {
  // Large records are contexts, whose pointers lead anywhere.
  constexpr size_t MaxParts = 8;
  if (Record.Ty->isObjectPointerType() && !Record.Ty->isVoidPointerType() &&
      Types.isLibrary(Call.Callee))
    return Store.store(Place::at(B.index(Record.Base), Record.Ty), Whole);
  const CXXRecordDecl *Class = Store.shape(Record).Class;
  if (!Class || !(Class = Class->getDefinition()) ||
      nameOf(Class).take_front() == "_" ||
      !Table.Marks.isInLibrary(Class->getLocation()))
    return;
  SmallVector<const FieldDecl *, MaxParts> Parts;
  for (const FieldDecl *Field : Class->fields())
    if (QualType T = Field->getType(); T->isObjectPointerType() &&
                                       !T->isVoidPointerType() &&
                                       !suggests(Field, Sense::Outward))
      Parts.push_back(Field);
  if (Parts.size() <= MaxParts)
    for (const FieldDecl *Field : Parts)
      Store.store(Store.member(Record, Field), Whole);
}

Ref HandleModel::make(QualType Pointer) {
  Ref Made = B.create({});
  if (Pointer->isPointerType())
    aimAtParts(Place::at(Made, Pointer->getPointeeType()), Made);
  if (Ref Data = takesCode() ? userData(0) : nullptr)
    B.store(B.index(Made), Data, Data->Ty);
  return Made;
}

void HandleModel::keepArguments() {
  bool HasHolder =
      Call.HasReceiver || (!Rest.empty() && Search.anyReference(First));
  Ref Kept = nullptr;
  for (const Source &Each : Sources(Call.Arguments).drop_front(HasHolder))
    if (Store.shape(Each.At).K == Shape::Pointer || Search.isCallable(Each))
      Kept = B.either(Kept, Search.reachedBy(Each));
  keep(HasHolder ? &First : nullptr, Kept);
}

bool HandleModel::keepUserData() {
  bool Keeps = suggests(Call.Callee, Sense::Keeps) ||
               (suggests(Call.Callee, Sense::Makes) && takesCode());
  if (!isOnHandle() || !Keeps || suggests(Call.Callee, Sense::Gets))
    return false;
  Ref Data = userData(1);
  keep(&First, Data);
  return Data;
}

void HandleModel::fillHandles() {
  if (suggests(Call.Callee, Sense::Gets) ||
      suggests(Call.Callee, Sense::Releases))
    return;
  for (const Source &Each : Call.Arguments)
    if (QualType T = Each.At.Ty;
        T->isPointerType() && isOpaquePointer(T->getPointeeType()) &&
        !T->getPointeeType().isConstQualified() && Store.load(Each.At))
      B.branch(
          B.capture([&] { Store.store(Store.target(Each.At), B.create({})); }));
}

std::optional<Place> HandleModel::result() {
  if (Types.of(Call.Ty).K == Shape::Record && Types.shares(Call.Ty) &&
      !isOnHandle()) {
    Place Made = Store.create(Call.Ty);
    bool Wraps = false;
    Store.forEachSlot(Made, [&](const Place &Slot) {
      if (Ref Found =
              Slot.Ty->isPointerType()
                  ? Search.pointerTo(Store.shape(Slot).Target, Call.Arguments)
                  : nullptr) {
        Store.store(Slot, Found);
        Wraps = true;
      }
    });
    return Wraps ? std::optional(Made) : std::nullopt;
  }
  if (!isOnHandle() || !Call.Ty->isPointerType() ||
      Call.Ty->isFunctionPointerType())
    return std::nullopt;
  if (suggests(Call.Callee, Sense::Constant))
    return nothing();
  QualType T = Call.Ty->getPointeeType();
  // What the caller may write it may also have to free, unless it is looked up,
  // or is text for which nothing but the handle is given.
  bool IsPart = T.isConstQualified() || (isByte(T) && Rest.empty()) ||
                (suggests(Call.Callee, Sense::Gets) && !T->isVoidType());
  bool IsInOther = llvm::any_of(
      Call.Callee->parameters().drop_front(), [T](const ParmVarDecl *Param) {
        QualType Given = Param->getType()->getPointeeType();
        return !Given.isNull() && !Given.isConstQualified() &&
               isSameType(Given, T);
      });
  if (!IsPart || IsInOther || suggests(Call.Callee, Sense::Outward))
    return std::nullopt;
  Ref Handle = B.pin(Store.load(First.At));
  if (!Handle || !Types.shares(T) || isOpaquePointer(Call.Ty))
    return yield(Handle);
  // A stand-in for the part says where the pointers in that lead.
  Ref Part = B.create({});
  aimAtParts(Place::at(Part, T.getUnqualifiedType()), Handle);
  return yield(B.either(Handle, Part));
}

} // namespace confine::lower
