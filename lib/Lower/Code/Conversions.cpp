//===- Conversions.cpp - Makes an object from library arguments -----------===//

#include "Conversions.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

/// Conversions between types that contain themselves stop here.
constexpr unsigned MaxConversionDepth = 6;

bool Conversions::isTooDeep(Sources From) {
  if (Depth == MaxConversionDepth)
    B.assume("types that are nested this deeply", Search.anyReference(From));
  return Depth == MaxConversionDepth;
}

void Conversions::convertByOperator(const Place &Into, Sources From) {
  auto Converts = [this](const Source &Each) {
    const Shape &S = Store.shape(Each.At);
    const CXXRecordDecl *Class = S.Class ? S.Class->getDefinition() : nullptr;
    if (!Class || Class->isLambda() || Types.isLibrary(Class))
      return false;
    auto Operators = Class->getVisibleConversionFunctions();
    return Operators.begin() != Operators.end();
  };
  if (!Types.shares(Into.Ty))
    return;
  for (const Source &Each : Search.find(From, Converts)) {
    const CXXConversionDecl *Exact = nullptr;
    for (const NamedDecl *D : Store.shape(Each.At)
                                  .Class->getDefinition()
                                  ->getVisibleConversionFunctions())
      if (const auto *Operator = dyn_cast<CXXConversionDecl>(D);
          Operator && isSameType(Operator->getConversionType(), Into.Ty))
        Exact = Operator;
    if (Exact)
      Store.copyBits(
          Into,
          Functions.callFunction(Exact, Store.address(Each.At), {}, true).At);
    else
      Store.addUnknown(Into, "a conversion that library code makes");
  }
}

bool Conversions::copyExact(const Place &Into, Sources From, bool Assigns) {
  auto Found = Search.find(
      From, [&](const Source &S) { return isSameType(S.At.Ty, Into.Ty); });
  for (const Source &S : Found) {
    auto Copy = [&] { Store.copy(Into, S.At, {S.Movable, Assigns}); };
    if (&S == Found.begin())
      Copy();
    else
      B.branch(B.capture(Copy));
  }
  return !Found.empty();
}

void Conversions::fillSlot(const Place &Into, Sources From, bool Assigns) {
  const Shape &S = Store.shape(Into);
  if (S.K == Shape::Callable) {
    const auto *Callee = llvm::find_if(
        From, [this](const Source &Each) { return Search.isCallable(Each); });
    Store.store(Into, Callee == From.end()
                          ? nullptr
                          : Functions.adapt(*Callee, S.Target));
    if (Callee == From.end() && From.size() == 1 &&
        Types.isThirdParty(From[0].At.Ty)) {
      B.assume("a functor of a library", Search.anyReference(From));
      // The result of `bind` stands for what it was made from.
      if (From[0].At.K == Place::Address)
        Store.store(Into, Search.anyReference(From));
      Store.addUnknown(Into, "a functor of a library");
    }
    return;
  }
  if (S.K == Shape::Container) {
    if (!Assigns)
      Store.store(Into, B.create(Table.valueType(Into.Ty)));
    if (!From.empty() && !S.Target.isNull())
      fill(Store.target(Into), From);
    return;
  }
  // A handle made from another takes its reference, and an owning one empties
  // it.
  Ref Value = nullptr;
  bool FromHandle = false;
  for (const Source &Each : Into.Ty->isReferenceType() ? Sources() : From) {
    const Shape &Is = Store.shape(Each.At);
    if ((Is.K != Shape::Pointer && Is.K != Shape::Sole) || Is.IsArray ||
        (!Is.Target.isNull() && !Search.canPointTo(S.Target, Is.Target)))
      continue;
    bool Empties = S.Moves && Is.Moves &&
                   (Each.Movable || Is.K == Shape::Sole) &&
                   Types.libraryName(Into.Ty) != "weak_ptr";
    Value =
        B.either(Value, Empties ? Store.take(Each.At) : Store.load(Each.At));
    FromHandle = true;
  }
  if (!FromHandle)
    Value = Search.pointerTo(S.Target, From);
  // Where types say nothing, a library handle may refer to any argument.
  StringRef Name = Types.libraryName(Into.Ty);
  if ((S.Target.isNull() && !Name.empty() && !S.Moves) ||
      (!Value && !FromHandle &&
       (Name == "span" || Name == "istream_iterator" ||
        (Types.isThirdParty(Into.Ty) && !S.Moves))))
    Value = Search.anyReference(From);
  Store.store(Into, Value);
  if (!Value && !FromHandle)
    convertByOperator(Into, From);
}

void Conversions::fillParts(const Place &Into, Sources From, bool Assigns) {
  const Shape &S = Store.shape(Into);
  SmallVector<Place, 4> Parts = Store.parts(Into);
  auto FillPart = [&](const Place &Part, Sources With) {
    bool Through = Assigns && Part.Ty->isReferenceType();
    fill(Through ? Store.target(Part) : Part, With, Assigns);
  };
  if (S.IsVariant) {
    unsigned Best = 0;
    for (const Place &Part : Parts)
      for (const Source &Each : From)
        Best = std::max(Best, Search.fit(Part.Ty, Each));
    for (const Place &Part : Parts)
      if (llvm::any_of(From, [&](const Source &Each) {
            return Search.fit(Part.Ty, Each) == Best;
          }))
        FillPart(Part, From);
    return;
  }

  SmallVector<Source, 4> InOrder(From.begin(), From.end());
  bool IsRange = From.size() == 2 && isSameType(From[0].At.Ty, From[1].At.Ty) &&
                 !Parts.empty() && !Search.fit(Parts[0].Ty, From[0]);
  if (From.size() != Parts.size() || IsRange) {
    auto Alike = Search.find(From, [&](const Source &Each) {
      const Shape &Is = Store.shape(Each.At);
      return Is.K == Shape::Record && Is.Inner.isNull() && !Is.IsVariant &&
             Types.isLibrary(Is.Class) &&
             Search.partsOf(Each).size() == Parts.size();
    });
    if (!Alike.empty())
      InOrder = Search.partsOf(Alike.front());
  }
  for (size_t I = 0; I < Parts.size() && I < InOrder.size(); ++I) {
    // The arguments after a map's key are all for the value.
    Sources With = Sources(InOrder).drop_front(I);
    if (I + 1 < Parts.size() || With.size() == 1)
      FillPart(Parts[I], With.take_front());
    else
      construct(Parts[I], With);
  }
}

void Conversions::fillUserClass(const Place &Into, Sources From) {
  if (constructUserClass(Into, From, false) || !Types.shares(Into.Ty))
    return;
  // The library may slice an item, or convert it by a constructor template.
  auto HoldsReferences = [this](const Source &Each) {
    return Store.shape(Each.At).K == Shape::Record &&
           Types.shares(Each.At.Ty) && !Search.isCallable(Each);
  };
  if (Search.find(From, HoldsReferences).empty())
    convertByOperator(Into, From);
  else
    Store.addUnknown(Into, "a conversion that library code makes");
}

void Conversions::fill(const Place &Into, Sources From, bool Assigns) {
  const Shape &S = Store.shape(Into);
  if (S.K == Shape::Inert || Into.isNowhere() || isTooDeep(From) ||
      (S.K == Shape::Word && !Store.shares(Into.Ty) &&
       llvm::none_of(From, [](const Source &Each) {
         return isAddressInteger(Each.At.Ty);
       })))
    return;
  llvm::SaveAndRestore<unsigned> Deeper(Depth, Depth + 1);
  bool IsReference = Into.Ty->isReferenceType();
  bool IsDirect = llvm::any_of(From, [&](const Source &Each) {
    return isSameType(Each.At.Ty, Into.Ty);
  });
  // For a pointer, a nearer argument that converts beats a farther exact one.
  bool Converts = !IsDirect && S.isSlot() && S.Inner.isNull() &&
                  llvm::any_of(From, [&](const Source &Each) {
                    return Search.fit(Into.Ty, Each);
                  });
  if (!IsReference && !Converts && copyExact(Into, From, Assigns))
    return;
  if (!S.Inner.isNull())
    fill(Store.inner(Into), From, Assigns);
  else if (S.K == Shape::Record && Types.isLibrary(S.Class))
    fillParts(Into, From, Assigns);
  else if (S.K == Shape::Record)
    fillUserClass(Into, From);
  else if (S.K != Shape::Word)
    fillSlot(Into, From, Assigns);
}

Ref Conversions::argument(QualType Param, Sources From) {
  QualType T = Param.getNonReferenceType();
  if (Param->isReferenceType() && !T->isFunctionType()) {
    auto Found = Search.find(
        From, [&](const Source &S) { return isRelated(T, S.At.Ty); });
    if (Found.empty() && T->isScalarType())
      Found = Search.find(
          From, [](const Source &S) { return S.At.Ty->isVoidType(); });
    Ref Result = nullptr;
    for (const Source &S : Found) {
      Ref Address = Store.address(S.At);
      Result = B.either(Result, S.MayHoldElements && Chosen.isChosen(T)
                                    ? B.element(Address)
                                    : Address);
    }
    if (!Found.empty())
      return Result;
  }
  Place Copy = Store.create(T);
  fill(Copy, From);
  return Param->isReferenceType() && !T->isFunctionType() ? Store.address(Copy)
                                                          : Store.valueOf(Copy);
}

bool Conversions::constructUserClass(const Place &Into, Sources From,
                                     bool IsDirect) {
  const CXXRecordDecl *Class = Store.shape(Into).Class->getDefinition();
  if (!Class)
    return false;
  const CXXConstructorDecl *Best = nullptr;
  unsigned BestScore = 0;
  auto Consider = [&](const Decl *D) {
    const auto *Ctor = dyn_cast<CXXConstructorDecl>(D);
    if (!Ctor || Ctor->isDeleted() || Ctor->isCopyOrMoveConstructor() ||
        From.size() < Ctor->getMinRequiredArguments() ||
        From.size() > Ctor->getNumParams())
      return;
    // The one that the library calls is in use.
    constexpr unsigned InUse = 1000;
    unsigned Score = 1 + (Ctor->isUsed() ? InUse : 0);
    bool Fits = true;
    for (auto [Param, Argument] : llvm::zip(Ctor->parameters(), From)) {
      unsigned Fit = Search.fit(Param->getType(), Argument);
      Score += Fit;
      Fits &= Fit != 0;
    }
    if (Score > BestScore &&
        (Ctor->isUsed() || (IsDirect && Fits) || From.empty())) {
      Best = Ctor;
      BestScore = Score;
    }
  };
  for (const Decl *Member : Class->decls()) {
    Consider(Member);
    if (const auto *Template = dyn_cast<FunctionTemplateDecl>(Member))
      llvm::for_each(Template->specializations(), Consider);
  }
  if (!Best)
    return false;
  Table.Virtuals.instantiate(Class);
  if (!Best->isTrivial())
    Functions.callFunction(Best, Store.address(Into), From, true);
  return true;
}

/// Whether a \p Given leaves \p Wrapper empty, as `nullopt` or an error does.
static bool standsForNoValue(QualType Given, const Shape &Wrapper,
                             Shapes &Types) {
  return Types.libraryName(Given) == "nullopt_t" ||
         (Wrapper.K == Shape::Pointer && Types.isThirdParty(Given) &&
          Types.of(Given).K == Shape::Inert);
}

void Conversions::construct(const Place &Into, Sources From) {
  StringRef Name = Types.libraryName(Into.Ty);
  if (Name == "thread" || Name == "jthread") {
    if (!From.empty() && Search.isCallable(From.front()))
      Functions.spawn(Name, From);
    return;
  }
  const Shape &S = Store.shape(Into);
  if (Into.isNowhere())
    return;
  if (!From.empty()) {
    StringRef Tag = Types.libraryName(From.front().At.Ty);
    if (Tag == "piecewise_construct_t" && From.size() == 3) {
      for (auto [Part, Tuple] : llvm::zip(Store.parts(Into), From.drop_front()))
        construct(Part, Search.partsOf(Tuple));
      return;
    }
    if (Tag.contains("in_place"))
      From = From.drop_front();
  }
  bool IsCopy = From.size() == 1 && isSameType(From[0].At.Ty, Into.Ty);
  if (!IsCopy && !S.Inner.isNull() && !S.IsArray) {
    if (From.size() != 1 || (!copyExact(Store.inner(Into), From, false) &&
                             !standsForNoValue(From[0].At.Ty, S, Types)))
      if (!From.empty() || S.isSlot())
        construct(Store.inner(Into), From);
  } else if (IsCopy || S.K != Shape::Record || Types.isLibrary(S.Class)) {
    fill(Into, From);
  } else if (!constructUserClass(Into, From, true)) {
    Table.Virtuals.instantiate(S.Class);
    if (From.size() == 1 && isRelated(Into.Ty, From[0].At.Ty))
      Store.copy(Into, From[0].At.as(Into.Ty), {From[0].Movable, false});
    else
      for (auto [Part, Argument] : llvm::zip(Store.parts(Into), From))
        fill(Part, Argument);
  }
}

bool Conversions::produce(const Place &Into, Sources From) {
  const Shape &S = Store.shape(Into);
  if (S.K == Shape::Inert || isTooDeep(From) ||
      (S.K == Shape::Word && !Store.shares(Into.Ty)))
    return false;
  llvm::SaveAndRestore<unsigned> Deeper(Depth, Depth + 1);
  if (!Into.Ty->isReferenceType() && copyExact(Into, From, false))
    return true;
  if (!S.Inner.isNull())
    return produce(Store.inner(Into), From);
  if (S.K == Shape::Pointer) {
    Ref Value = Search.pointerTo(S.Target, From);
    if (!Value && !S.Moves && Types.isThirdParty(Into.Ty))
      Value = Search.anyReference(From.take_front());
    if (Value)
      Store.store(Into, S.TargetIsArray ? B.index(Value) : Value);
    return Value;
  }
  if (S.K == Shape::Container) {
    Store.store(Into, B.create(Table.valueType(Into.Ty)));
    return !S.Target.isNull() && produce(Store.target(Into), From);
  }
  bool Made = false;
  if (S.K == Shape::Record && Types.isLibrary(S.Class))
    for (const Place &Part : Store.parts(Into))
      Made |= produce(Part, From);
  return Made;
}

} // namespace confine::lower
