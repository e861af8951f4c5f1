//===- Shapes.cpp - What a C++ type is to the calculus --------------------===//

#include "Shapes.h"
#include "Catalog.h"
#include "ClassInterface.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/StringSwitch.h"

using namespace clang;

namespace confine::lower {
namespace {

/// The classes that are known by name, since they are often named without being
/// instantiated. The rest are known by their members.
enum class Family : uint8_t {
  Other,
  Opaque,
  String,
  Lock,
  Sequence,
  Map,
  Any,
  Sole,
  Shared,
  Reference,
  Range,
  Text,
  Function,
  MemberFunction,
  Wrapper,
  Array,
  Tuple,
  Variant,
  Pair,
  SubMatch,
};

Family familyOf(StringRef Name) {
  return llvm::StringSwitch<Family>(Catalog::builtIn().keyOf("classes", Name))
      .Case("opaque", Family::Opaque)
      .Case("string", Family::String)
      .Case("lock", Family::Lock)
      .Case("sequence", Family::Sequence)
      .Case("map", Family::Map)
      .Case("any", Family::Any)
      .Case("sole", Family::Sole)
      .Case("shared", Family::Shared)
      .Case("reference", Family::Reference)
      .Case("range", Family::Range)
      .Case("text", Family::Text)
      .Case("function", Family::Function)
      .Case("member-function", Family::MemberFunction)
      .Case("wrapper", Family::Wrapper)
      .Case("array", Family::Array)
      .Case("tuple", Family::Tuple)
      .Case("variant", Family::Variant)
      .Case("pair", Family::Pair)
      .Case("sub-match", Family::SubMatch)
      .Default(Family::Other);
}

/// Whether another library's class is sure to be like its standard namesake.
bool goesByName(Family Is, size_t Arguments) {
  switch (Is) {
  case Family::Any:
    return Arguments == 0;
  case Family::Pair:
    return Arguments == 2;
  case Family::Opaque:
  case Family::String:
  case Family::Lock:
  case Family::Shared:
  case Family::Reference:
  case Family::Array:
  case Family::Tuple:
  case Family::Variant:
    return true;
  default:
    return false;
  }
}

Shape slot(Shape::Kind K, QualType Target, bool TargetIsArray = false) {
  Shape S;
  S.K = K;
  S.Target = Target;
  S.TargetIsArray = TargetIsArray;
  S.Moves = S.isOwning();
  return S;
}

Shape record(const CXXRecordDecl *Class) {
  Shape S;
  S.K = Shape::Record;
  S.Class = Class;
  return S;
}

} // namespace

bool Shapes::isThirdParty(QualType T) const {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class && isThirdParty(Class);
}

StringRef Shapes::libraryName(QualType T) const {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class && isLibrary(Class) ? nameOf(Class) : "";
}

const Shape &Shapes::of(QualType T) {
  const Type *Key = T.getCanonicalType().getTypePtr();
  if (const Shape *S = Known.lookup(Key))
    return *S;
  const Shape *S = new (Arena) Shape(classify(QualType(Key, 0)));
  Known[Key] = S;
  return *S;
}

bool Shapes::hasMember(QualType T, StringRef Name) const {
  return !findMember(T->getAsCXXRecordDecl(), &Context.Idents.get(Name))
              .empty();
}

bool Shapes::ownsWritable(QualType T) {
  if (T.isNull())
    return false;
  const Shape &S = of(T);
  if (S.K == Shape::Sole)
    return !S.Target.isNull() && !S.TargetMoves && !isReadOnly(S.Target);
  if (S.K == Shape::Container)
    return ownsWritable(S.Target);
  // The methods of a user's class decide what a constant one lets be written.
  return S.K == Shape::Record && isLibrary(S.Class) &&
         llvm::any_of(typeArguments(S.Class),
                      [this](QualType Part) { return ownsWritable(Part); });
}

bool Shapes::isReadOnly(QualType T) {
  return Context.getBaseElementType(T).isConstQualified() && !ownsWritable(T);
}

Shape Shapes::owning(Shape S, ArrayRef<QualType> Policies) {
  // An adaptor such as `stack` also names the container that it wraps.
  if (!Policies.empty() && of(Policies.front()).K == Shape::Container)
    Policies = Policies.drop_front();
  S.Policies = Policies.copy(Arena);
  return S;
}

Shape Shapes::wrap(QualType Inner, bool IsArray) {
  Shape S = of(Inner);
  S.Inner = Inner;
  S.IsArray |= IsArray;
  return S;
}

Shape Shapes::callable(QualType Function, QualType Receiver) {
  const auto *Prototype = Function->getAs<FunctionProtoType>();
  if (!Prototype)
    return slot(Shape::Pointer, {});
  SmallVector<QualType, 4> Params;
  if (!Receiver.isNull())
    Params.push_back(Context.getLValueReferenceType(Receiver));
  llvm::append_range(Params, Prototype->param_types());
  return slot(Shape::Callable,
              Context.getFunctionType(Prototype->getReturnType(), Params, {}));
}

Shape Shapes::classify(QualType T) {
  if (T->isDependentType() || T->isUndeducedType())
    return {};
  if (const auto *Member = T->getAs<MemberPointerType>())
    return Member->isMemberFunctionPointer()
               ? callable(Member->getPointeeType(),
                          typeOf(Member->getMostRecentCXXRecordDecl()))
               : Shape();
  if (T->isFunctionType())
    return callable(T, {});
  if (T->isAnyPointerType() || T->isReferenceType() ||
      T->isBlockPointerType()) {
    QualType Target = T->getPointeeType();
    return Target->isFunctionType() ? callable(Target, {})
                                    : slot(Shape::Pointer, Target);
  }
  if (const ArrayType *Array = Context.getAsArrayType(T))
    return wrap(Array->getElementType(), true);
  if (const auto *Atomic = T->getAs<AtomicType>())
    return wrap(Atomic->getValueType(), false);
  if (const CXXRecordDecl *Class = T->getAsCXXRecordDecl())
    return isLibrary(Class) ? classifyLibrary(Class) : record(Class);
  if (T->isIntegralOrEnumerationType() &&
      Context.getTypeSize(T) >= Context.getTypeSize(Context.VoidPtrTy))
    return slot(Shape::Word, {});
  return {};
}

Shape Shapes::classifyLibrary(const CXXRecordDecl *Class) {
  SmallVector<QualType, 4> Arguments = typeArguments(Class);
  Family Is = familyOf(nameOf(Class));
  if (isThirdParty(Class) && !goesByName(Is, Arguments.size()))
    return classifyByInterface(Class);
  if (Is == Family::Other)
    return classifyByMembers(Class, Arguments);
  if (Is == Family::Any)
    return slot(Shape::Container, Context.VoidPtrTy);
  // The characters of a string matter only if an arena may have given them.
  if (Is == Family::String)
    Is = !Arguments.empty() && shares(Arguments.back()) ? Family::Sequence
                                                        : Family::Opaque;
  if (Is == Family::Opaque || Is == Family::Lock || Arguments.empty()) {
    Shape S;
    S.IsLock = Is == Family::Lock;
    return S;
  }
  ArrayRef<QualType> Others = ArrayRef<QualType>(Arguments).drop_front();

  QualType First = Arguments.front();
  QualType Item = Context.getBaseElementType(First.getNonReferenceType());
  switch (Is) {
  case Family::Sequence:
    return owning(slot(Shape::Container, First, true), Others);
  case Family::Map:
    Item = memberType(Class, "value_type");
    if (Item.isNull())
      if (const auto *Allocator = Arguments.back()->getAsCXXRecordDecl())
        if (auto Allocated = typeArguments(Allocator); !Allocated.empty())
          Item = Allocated.front();
    return owning(slot(Shape::Container, Item, true),
                  Others.drop_front(!Others.empty()));
  case Family::Sole:
    return owning(slot(Shape::Sole, Item, First->isArrayType()), Others);
  case Family::Shared: {
    Shape S = slot(Shape::Pointer, First->isReferenceType() ? First : Item,
                   First->isArrayType());
    S.Moves = true;
    return S;
  }
  case Family::Reference:
    return slot(Shape::Pointer, First);
  case Family::Range:
    return slot(Shape::Pointer, First, true);
  case Family::Text:
    return slot(Shape::Pointer, First.withConst(), true);
  case Family::Function: {
    Shape S = callable(First, {});
    S.Moves = true;
    return S;
  }
  case Family::MemberFunction:
    return of(First);
  case Family::SubMatch:
    Class = Class->getDefinition();
    return Class && Class->getNumBases() ? of(Class->bases_begin()->getType())
                                         : Shape();
  case Family::Wrapper:
  case Family::Array:
    return wrap(First, Is == Family::Array);
  default:
    Shape S = record(Class);
    S.IsVariant = Is == Family::Variant;
    if (Is != Family::Pair)
      S.Parts = ArrayRef<QualType>(Arguments).copy(Arena);
    return S;
  }
}

QualType Shapes::memberType(const CXXRecordDecl *Class, StringRef Name) const {
  for (const NamedDecl *Member : findMember(Class, &Context.Idents.get(Name)))
    if (const auto *Alias =
            dyn_cast<TypedefNameDecl>(Member->getUnderlyingDecl()))
      return Alias->getUnderlyingType();
  return {};
}

Shape Shapes::classifyByInterface(const CXXRecordDecl *Class) {
  Interface Is = interfaceOf(Class);
  Shape S;
  switch (Is.K) {
  case Interface::Value:
  case Interface::Resource:
  case Interface::Lock:
    S.HidesPointers = Is.K == Interface::Resource;
    S.IsLock = Is.K == Interface::Lock;
    return S;
  case Interface::Fields:
    return record(Class);
  case Interface::Alias:
    return of(Is.Of);
  case Interface::Wrapper:
    return wrap(Is.Of, Is.IsMany);
  case Interface::Callable:
    S = callable(Is.Of, {});
    S.Moves = !Class->hasTrivialDestructor();
    return S;
  case Interface::View:
  case Interface::Shared:
    S = slot(Shape::Pointer, Is.Of, Is.IsMany);
    S.Moves = Is.K == Interface::Shared;
    return S;
  case Interface::Sole:
    return slot(Shape::Sole, Is.Of, Is.IsMany);
  case Interface::Container:
    return slot(Shape::Container, Is.Of, Is.IsMany);
  }
  llvm_unreachable("unknown interface");
}

Shape Shapes::classifyByMembers(const CXXRecordDecl *Class,
                                ArrayRef<QualType> Arguments) {
  StringRef Name = nameOf(Class);
  auto Has = [&](StringRef Member) {
    return !findMember(Class, &Context.Idents.get(Member)).empty();
  };
  bool Prints = Name == "ostream_iterator" || Name == "ostreambuf_iterator";
  if (Prints || (Name.contains("insert_iterator") && !Arguments.empty())) {
    Shape S = slot(Shape::Pointer, Prints ? QualType() : Arguments.front());
    S.Inserts = true;
    return S;
  }
  if (Name.contains_insensitive("node_handle")) {
    QualType Allocator = memberType(Class, "allocator_type");
    Shape S =
        slot(Shape::Sole,
             Allocator.isNull()
                 ? Allocator
                 : memberType(Allocator->getAsCXXRecordDecl(), "value_type"));
    S.TargetMoves = true;
    return S;
  }
  if (Name.contains_insensitive("iterator") || Has("iterator_category") ||
      Has("iterator_concept")) {
    Shape S = slot(Shape::Pointer, {}, true);
    S.TargetMoves = Name == "move_iterator";
    for (const NamedDecl *Star : findMember(
             Class, Context.DeclarationNames.getCXXOperatorName(OO_Star)))
      if (const FunctionDecl *F = Star->getAsFunction())
        if (F->getReturnType()->isReferenceType() &&
            !F->getReturnType()->isDependentType() &&
            !F->getReturnType()->isUndeducedType())
          S.Target = F->getReturnType()->getPointeeType();
    return S;
  }
  // Range adaptors, proxies, searchers, the results of bind and some streams
  // refer to what they were made from.
  for (StringRef Part :
       {"_view", "subrange", "reference", "_searcher", "polymorphic_allocator",
        "_Bind", "__bind", "_Not_fn", "__not_fn", "syncstream", "spanstream"})
    if (Name.contains(Part))
      return slot(Shape::Pointer, {}, true);
  if (Has("allocator_type") && Has("iterator"))
    return slot(Shape::Container, memberType(Class, "value_type"), true);
  const CXXRecordDecl *Definition = Class->getDefinition();
  if (Definition && Definition->isAggregate() && !Definition->field_empty())
    return record(Class);
  if (borrows(Class))
    return slot(Shape::Pointer, {}, true);
  Shape S;
  S.HidesPointers = !Definition || holdsPointer(Class);
  return S;
}

unsigned Shapes::recordContents(const Shape &S) {
  unsigned Found = 0;
  for (QualType Part : S.Parts)
    Found |= contents(Part);
  const CXXRecordDecl *Class = S.Class->getDefinition();
  if (!S.Parts.empty() || !Class)
    return Found;
  for (const CXXBaseSpecifier &Base : Class->bases())
    Found |= contents(Base.getType());
  for (const FieldDecl *Field : Class->fields())
    Found |= contents(Field->getType());
  if (!isLibrary(Class))
    for (const CXXConstructorDecl *Ctor : Class->ctors())
      if (Ctor->isCopyConstructor() && Ctor->isUserProvided())
        Found = (Found | Shares) & ~MoveOnly;
  return Found;
}

unsigned Shapes::contents(QualType T) {
  if (T.isNull())
    return 0;
  const Shape &S = of(T);
  if (S.K == Shape::Word)
    return isAddressInteger(T) ? Shares | HasSlots : 0;
  if (S.K == Shape::Inert)
    return 0;
  if (S.K == Shape::Pointer)
    return Shares | HasSlots;
  if (S.K == Shape::Callable)
    return Shares | HasSlots | Calls;
  if (S.K == Shape::Sole)
    return Shares | HasSlots | MoveOnly;

  const Type *Key = T.getCanonicalType().getTypePtr();
  // A type that contains itself is assumed to share, until that is known.
  auto [It, IsNew] = Contents.try_emplace(Key, Shares | HasSlots);
  if (!IsNew)
    return It->second;
  unsigned Found = S.K == Shape::Container ? contents(S.Target) | HasSlots
                                           : recordContents(S);
  return Contents[Key] = Found;
}

} // namespace confine::lower
