//===- Construction.cpp - The constructors of library classes -------------===//

#include "Construction.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

bool hasDeleter(StringRef Name) {
  return Name == "unique_ptr" || Name == "shared_ptr";
}

void keepDeleter(const Place &Handle, const Source &Deleter, Objects &Store) {
  if (Store.shape(Deleter.At).K != Shape::Record)
    return;
  Builder &B = Store.B;
  Ref Held = nullptr;
  Store.forEachSlot(Deleter.At, [&](const Place &Slot) {
    const Shape &S = Store.shape(Slot);
    if (S.K != Shape::Pointer)
      return;
    const CXXRecordDecl *Class =
        S.Target.isNull() ? nullptr : S.Target->getAsCXXRecordDecl();
    if (!Class || !Store.Table.Marks.inherits(Class, Mark::Owner))
      Held = B.either(Held, Store.load(Slot));
  });
  if (!Held)
    return;
  Ref Box = B.create({});
  B.store(Box, Held, Held->Ty);
  Store.store(Handle, B.either(Store.load(Handle), Box));
}

void aimMatches(const Place &Into, Ref Text, Objects &Store) {
  Store.forEachSlot(Into, [&](const Place &Slot) {
    if (Store.shape(Slot).K == Shape::Container)
      aimMatches(Store.target(Slot), Text, Store);
    else
      Store.store(Slot, Text);
  });
}

static void constructAny(const Place &Into, const Source &Value,
                         Objects &Store) {
  Place Copy = Store.create(Value.At.Ty.getUnqualifiedType());
  Store.copy(Copy, Value.At, {Value.Movable, false});
  Store.store(Into, Store.B.create({}));
  Store.store(Store.target(Into), Store.valueOf(Copy));
}

void constructAnyOf(const Place &Into, QualType T, Sources Arguments,
                    const Emitter &Out) {
  Place Value = Out.Store.create(T);
  lowerLibraryConstruction(Value, Arguments, Out);
  constructAny(Into, {Value, true}, Out.Store);
}

/// Such an iterator points to a match of its own.
static void constructRegexIterator(const Place &Into, const Source &Begin,
                                   const Emitter &Out) {
  QualType T = Out.Store.shape(Into).Target;
  if (T.isNull())
    return;
  Place Current =
      Place::at(Out.B.create(Out.Table.addressType(T)), T.getUnqualifiedType());
  Out.Convert.construct(Current, {});
  aimMatches(Current, Out.Search.anyReference(Begin), Out.Store);
  Out.Store.store(Into, Current.Base);
}

static void constructSmartPointer(const Place &Into, const Source &First,
                                  const Source &Second, const Emitter &Out) {
  // With a shared_ptr first, it only shares that one's count.
  if (Out.Types.libraryName(First.At.Ty) == "shared_ptr")
    return Out.Convert.construct(Into, Second);
  Out.Convert.construct(Into, First);
  keepDeleter(Into, Second, Out.Store);
  UnknownFlows(Out).ofDeleter(Into, {First, Second});
}

void lowerLibraryConstruction(const Place &Into, Sources Arguments,
                              const Emitter &Out) {
  Objects &Store = Out.Store;
  StringRef Name = Out.Types.libraryName(Into.Ty);
  if (Arguments.empty()) {
    if (Name == "promise")
      return Store.store(Into, Out.B.create({}));
  } else if (Name == "any" &&
             Out.Types.libraryName(Arguments[0].At.Ty) == "in_place_type_t") {
    return constructAnyOf(
        Into, typeArguments(Arguments[0].At.Ty->getAsCXXRecordDecl()).front(),
        Arguments.drop_front(), Out);
  } else if (Name == "any" && !isSameType(Arguments.back().At.Ty, Into.Ty)) {
    return constructAny(Into, Arguments.back(), Store);
  } else if (Name == "basic_ostream" || Name == "basic_istream" ||
             Name == "basic_iostream") {
    if (Ref Buffer = Out.Search.anyReference(Arguments))
      Out.B.store(Out.B.index(Store.address(Into)), Buffer, Buffer->Ty);
    return;
  } else if (Arguments.size() > 1) {
    if (hasDeleter(Name))
      return constructSmartPointer(Into, Arguments[0], Arguments[1], Out);
    if (Name == "regex_iterator" || Name == "regex_token_iterator") {
      Out.B.assume(
          "a '" + Name + "', which keeps its pattern",
          Out.Search.anyReference(Arguments.drop_front(2).take_front()));
      return constructRegexIterator(Into, Arguments[0], Out);
    }
    // The token only tells when to call.
    if (Name == "stop_callback") {
      Out.Convert.construct(Into, Arguments.back());
      Out.B.branch(Out.B.capture(
          [&] { Out.Functions.invoke({Store.inner(Into)}, {}, true); }));
      return;
    }
  }
  // An allocator, which comes last, is no item.
  bool HasAllocator = !Arguments.empty() &&
                      Out.Types.libraryName(Arguments.back().At.Ty) ==
                          "polymorphic_allocator" &&
                      Store.shape(Into).K == Shape::Container;
  Out.Convert.construct(Into, Arguments.drop_back(HasAllocator));
  if (Arguments.empty() || Name.empty())
    return;
  UnknownFlows Unknown(Out);
  Unknown.ofConstruction(Into, Arguments);
  Unknown.ofItems(Into);
  if (hasDeleter(Name))
    Unknown.ofDeleter(Into, Arguments);
}

} // namespace confine::lower
