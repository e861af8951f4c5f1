//===- Objects.cpp - Places, and copies between them ----------------------===//

#include "Objects.h"
#include "confine/Lower/ClangCompat.h"

using namespace clang;

namespace confine::lower {

Place Objects::temporary(Ref Value, QualType T) {
  return {Table.Types.of(T).isSlot() ? Place::Value : Place::Address, T, Value};
}

Place Objects::create(QualType T) {
  const Shape &S = Table.Types.of(T);
  if (S.K == Shape::Record)
    return Place::at(B.create(Table.addressType(T)), T);
  if (!S.isSlot())
    return Place::at(nullptr, T);
  if (S.IsArray)
    return Place::at(B.index(B.create({})), T);
  Place Slot = Place::of(B.temporary(Table.valueType(T)), T);
  B.assign(Slot.Var, nullptr);
  return Slot;
}

Ref Objects::valueOf(const Place &Of) {
  return shape(Of).K == Shape::Record ? address(Of) : load(Of);
}

Ref Objects::address(const Place &Of) {
  switch (Of.K) {
  case Place::Address:
    return Of.Base;
  case Place::Member:
    return B.addressOf(Of.Base, Of.Field);
  case Place::Variable:
    return B.addressOf(Of.Var);
  case Place::Value:
    if (!Of.Base)
      return nullptr;
    const core::Variable *Held = B.temporary(Table.valueType(Of.Ty));
    B.assign(Held, Of.Base);
    return B.addressOf(Held);
  }
  return nullptr;
}

Ref Objects::load(const Place &From) {
  const Shape &S = shape(From);
  if (!S.isSlot() || From.isNowhere())
    return nullptr;
  if (From.K == Place::Value)
    return From.Base;
  if (From.K == Place::Variable)
    return B.read(From.Var);
  if (S.K == Shape::Word && !shares(From.Ty))
    return nullptr;
  if (From.K == Place::Member && !From.Field->Embedded && !S.IsArray)
    return B.select(From.Base, From.Field);
  return B.load(S.IsArray ? B.index(address(From)) : address(From),
                Table.valueType(From.Ty));
}

void Objects::store(const Place &Into, Ref Value) {
  const Shape &S = shape(Into);
  if (S.isSlot() && Into.isNowhere() && Into.K != Place::Value)
    B.assume("a store into memory that is not followed", Value);
  if (!S.isSlot() || Into.isNowhere() || Into.K == Place::Value ||
      (S.K == Shape::Word && !Value && Into.K != Place::Variable &&
       !isAddressInteger(Into.Ty)))
    return;
  if (Into.K == Place::Variable)
    B.assign(Into.Var, Value);
  else if (Into.K == Place::Member && !Into.Field->Embedded && !S.IsArray)
    B.update(Into.Base, Into.Field, Value);
  else
    B.store(S.IsArray ? B.index(address(Into)) : address(Into), Value,
            Table.valueType(Into.Ty));
}

Place Objects::pin(Place Of) {
  Of.Base = B.pin(Of.Base);
  return Of;
}

Place Objects::target(const Place &From) {
  const Shape &S = shape(From);
  Ref Address = load(From);
  QualType T = S.Target.isNull() ? Table.Context.VoidTy : S.Target;
  if (S.K == Shape::Container && From.Ty.isConstQualified())
    T.addConst();
  return Place::at(S.TargetIsArray ? B.index(Address) : Address, T);
}

Place Objects::inner(const Place &Wrapper) {
  const Shape &S = shape(Wrapper);
  QualType T = Wrapper.Ty.isConstQualified() ? S.Inner.withConst() : S.Inner;
  return S.IsArray && Wrapper.K != Place::Value
             ? Place::at(B.index(address(Wrapper)), T)
             : Wrapper.as(T);
}

Place Objects::member(const Place &Object, const FieldDecl *Field) {
  QualType T = Field->getType();
  if (Object.isNowhere())
    return Place::at(nullptr, T);
  if (Object.Ty.isConstQualified() && !T->isReferenceType() &&
      !Field->isMutable())
    T.addConst();
  return {Place::Member, T, address(Object), Table.field(Field)};
}

Place Objects::base(const Place &Object, const CXXBaseSpecifier &Base) {
  const CXXRecordDecl *Class = Object.Ty->getAsCXXRecordDecl();
  QualType T =
      Base.getType().withFastQualifiers(Object.Ty.getLocalFastQualifiers());
  if (const core::Field *Part = Class ? Table.basePart(Class, Base) : nullptr)
    return {Place::Member, T, address(Object), Part};
  return Object.as(T);
}

SmallVector<Place, 4> Objects::parts(const Place &Record) {
  const Shape &S = shape(Record);
  if (!S.Inner.isNull())
    return parts(inner(Record));
  SmallVector<Place, 4> Parts;
  for (unsigned I = 0; I < S.Parts.size(); ++I)
    Parts.push_back(
        {Place::Member, S.Parts[I], address(Record), Table.part(S, I)});
  const CXXRecordDecl *Class = S.Class ? S.Class->getDefinition() : nullptr;
  if (!Parts.empty() || !Class)
    return Parts;
  if (!Table.Types.isLibrary(Class))
    for (const CXXBaseSpecifier &Base : Class->bases())
      Parts.push_back(base(Record, Base));
  for (const FieldDecl *Field : Class->fields())
    if (!Field->isBitField() || Field->getIdentifier())
      Parts.push_back(member(Record, Field));
  return Parts;
}

Ref Objects::anyMember(const Place &Record, QualType T) {
  Ref Address = nullptr;
  SmallVector<Place, 4> Parts = parts(Record);
  for (size_t I = 0; I < Parts.size(); ++I)
    if (Place Part = Parts[I]; Part.K != Place::Member)
      llvm::append_range(Parts, parts(Part));
    else if (bareType(Part.Ty) == bareType(T))
      Address = B.either(Address, address(Part));
  if (!Address && !Record.isNowhere())
    return B.unknown("a pointer to a member that is not known",
                     Table.addressType(T));
  return Address;
}

bool Objects::shares(QualType T) {
  return Table.Types.shares(T) ||
         (TracksWords && Table.Types.of(T).K != Shape::Inert);
}

void Objects::clear(const Place &Slot) {
  if (Slot.K == Place::Value || Slot.isNowhere())
    return;
  store(Slot, nullptr);
  if (shape(Slot).K == Shape::Container)
    store(Slot, B.create(Table.valueType(Slot.Ty)));
}

Ref Objects::take(const Place &From) {
  if (From.K == Place::Value)
    return From.Base;
  Ref Content = B.pin(load(From));
  clear(From);
  return Content;
}

void Objects::forEachPair(
    const Place &A, const Place &Other,
    llvm::function_ref<void(const Place &, const Place &)> Visit) {
  const Shape &S = shape(A);
  if (!Table.Types.hasSlots(A.Ty) && !shares(A.Ty))
    return;
  if (S.isSlot()) {
    Visit(A, Other.as(A.Ty));
    return;
  }
  for (auto [Mine, Its] : llvm::zip(parts(A), parts(Other.as(A.Ty))))
    forEachPair(Mine, Its, Visit);
}

void Objects::forEachSlot(const Place &Of,
                          llvm::function_ref<void(const Place &)> Visit) {
  forEachPair(Of, Of, [&](const Place &Slot, const Place &) { Visit(Slot); });
}

Ref Objects::contents(const Place &Of) {
  Ref Found = nullptr;
  forEachSlot(Of, [&](const Place &Slot) {
    if (Ref Held = load(Slot); Held && Held->Ty.isReference())
      Found = B.either(Found, Held);
  });
  return Found;
}

void Objects::addUnknown(const Place &Of, const Twine &Reason) {
  if (Of.isNowhere())
    return;
  forEachSlot(Of, [&](const Place &Slot) {
    const Shape &S = shape(Slot);
    if (S.K == Shape::Word)
      return;
    if (S.K != Shape::Container) {
      store(Slot,
            B.either(load(Slot), B.unknown(Reason, Table.valueType(Slot.Ty))));
    } else if (!llvm::is_contained(Copies, &S) && shares(Slot.Ty)) {
      Copies.push_back(&S);
      addUnknown(target(Slot), Reason);
      Copies.pop_back();
    }
  });
}

static void noteSkipped(const CXXRecordDecl *Class, Builder &B) {
  if (Class)
    B.assume("the destructor of '" + nameOf(Class) +
             "', which is not followed for this object");
}

void Objects::skipDestructor(QualType T) {
  noteSkipped(Table.Destroying.passingOn(T), B);
}

void Objects::skipDestructorsOfParts(QualType T) {
  noteSkipped(Table.Destroying.passingOnInParts(T), B);
}

void Objects::copyBits(const Place &Into, const Place &From) {
  forEachPair(Into, From, [this](const Place &To, const Place &Source) {
    store(To, load(Source));
  });
}

void Objects::swap(const Place &A, const Place &Other) {
  // The moves of an owner are checked where they are declared.
  const CXXRecordDecl *Class = shape(A).Class;
  if (Class && Table.Marks.inherits(Class, Mark::Owner))
    return;
  forEachPair(pin(A), pin(Other),
              [this](const Place &Left, const Place &Right) {
                Ref FromLeft = B.pin(load(Left));
                Ref FromRight = B.pin(load(Right));
                store(Left, nullptr);
                store(Right, nullptr);
                store(Left, FromRight);
                store(Right, FromLeft);
              });
}

core::Function *copier(Symbols &Table, const CXXRecordDecl *Class,
                       Copying How) {
  std::pair<const void *, unsigned> Key{Class, How.Moves * 2 + How.Assigns};
  if (core::Function *Known = Table.Copiers.lookup(Key))
    return Known;
  core::Function *F = Table.addCopier(Class, How);
  Table.Copiers[Key] = F;
  QualType T = typeOf(Class);
  Builder Body(Table.P, *F);
  Objects(Table, Body)
      .copyParts(
          Place::at(Body.read(F->Params[0]), T),
          Place::at(Body.read(F->Params[1]), How.Moves ? T : T.withConst()),
          How);
  Body.finish();
  return F;
}

void Objects::copyParts(const Place &Into, const Place &From, Copying How) {
  for (auto [Mine, Its] : llvm::zip(parts(Into), parts(From))) {
    // Only a tuple of references can be assigned, and it writes through them.
    if (How.Assigns && Mine.Ty->isReferenceType())
      copy(target(Mine), target(Its), How);
    else
      copy(Mine, Its, {How.Moves && !Its.Ty.isConstQualified(), How.Assigns});
  }
}

void Objects::copyRecord(const Place &Into, const Place &From, Copying How) {
  const CXXRecordDecl *Class = shape(Into).Class->getDefinition();
  if (!Class || Table.Types.isLibrary(Class)) {
    copyParts(Into, From, How);
    return;
  }
  const CXXMethodDecl *Declared = findCopying(Class, How);
  if (!Declared && How.Moves &&
      !(How.Assigns ? Class->hasMoveAssignment()
                    : Class->hasMoveConstructor())) {
    How.Moves = false;
    Declared = findCopying(Class, How);
  }
  if (Declared && isUninstantiatedShallowCopy(Declared)) {
    copyBits(Into, From);
  } else if (Declared && !Declared->isDeleted() &&
             !isMemberwiseCopy(Declared)) {
    Place Source = From;
    if (!Declared->getParamDecl(0)->getType()->isReferenceType()) {
      Source = create(Into.Ty);
      copyRecord(Source, From, {How.Moves, false});
    }
    // An item of an array keeps all that was ever stored in it, so what the
    // constructor overwrites is left behind in a temporary.
    bool IsItem = !How.Assigns && Into.Base->K == core::Expr::Index;
    Place Made = IsItem ? create(Into.Ty) : Into;
    B.call(Table.require(Declared), {address(Made), address(Source)});
    if (IsItem)
      copyBits(Into, Made);
  } else if (Table.Marks.inherits(Class, Mark::Owner)) {
    B.call(copier(Table, Class, How), {address(Into), address(From)});
  } else {
    copyParts(Into, From, How);
  }
}

void Objects::copyContainer(const Place &Into, const Place &From, Copying How) {
  const Shape &S = shape(Into);
  if (!How.Assigns)
    store(Into, B.create(Table.valueType(Into.Ty)));
  if (S.Target.isNull() || !shares(S.Target) || llvm::is_contained(Copies, &S))
    return;
  Copies.push_back(&S);
  copy(target(Into), target(From), {});
  Copies.pop_back();
}

void Objects::copy(const Place &Into, const Place &From, Copying How) {
  const Shape &S = shape(Into);
  if (S.K == Shape::Inert || Into.isNowhere())
    return;
  if (S.K == Shape::Record) {
    if (!S.Inner.isNull())
      copy(inner(Into), inner(From.as(Into.Ty)), How);
    else if (shares(Into.Ty) || (How.Moves && Table.Types.hasSlots(Into.Ty)))
      copyRecord(Into, From, How);
  } else if (S.K == Shape::Sole || (How.Moves && S.Moves)) {
    store(Into, take(From));
  } else if (S.K == Shape::Container) {
    copyContainer(Into, From, How);
  } else {
    store(Into, load(From));
  }
}

} // namespace confine::lower
