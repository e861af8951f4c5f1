//===- SourceSearch.cpp - Finds a value of a type among arguments ---------===//

#include "SourceSearch.h"

using namespace clang;

namespace confine::lower {

/// An output iterator may yield itself, so a search needs a bound.
constexpr unsigned MaxSearchDepth = 8;

SmallVector<Source, 4> SourceSearch::partsOf(const Source &Whole) {
  const Shape &S = Store.shape(Whole.At);
  SmallVector<Source, 4> Parts;
  auto Add = [&](const Place &Part, bool Movable) {
    Parts.push_back(
        {Part, Movable && !Part.Ty.isConstQualified(), Whole.MayHoldElements});
  };
  if (!S.Inner.isNull()) {
    Add(Store.inner(Whole.At), Whole.Movable);
  } else if (S.K == Shape::Record && Types.isLibrary(S.Class)) {
    for (const Place &Part : Store.parts(Whole.At))
      if (Part.Ty->isReferenceType() && Types.of(Part.Ty).K == Shape::Pointer)
        Add(Store.target(Part), Part.Ty->isRValueReferenceType());
      else
        Add(Part, Whole.Movable);
  } else if (S.K == Shape::Pointer || S.isOwning()) {
    Add(Store.target(Whole.At), S.TargetMoves);
  }
  return Parts;
}

SmallVector<Source, 2> SourceSearch::find(Sources From, Test Wanted) {
  SmallVector<Source, 2> Found;
  SmallVector<Source, 4> Level(From.begin(), From.end());
  for (unsigned Round = 0; Round < MaxSearchDepth && !Level.empty(); ++Round) {
    llvm::copy_if(Level, std::back_inserter(Found), Wanted);
    if (!Found.empty())
      break;
    SmallVector<Source, 4> Below;
    for (const Source &S : Level)
      llvm::append_range(Below, partsOf(S));
    Level = std::move(Below);
  }
  if (Found.empty() && !Level.empty())
    B.assume("types that are nested this deeply", anyReference(Level));
  return Found;
}

bool SourceSearch::canPointTo(QualType Wanted, QualType Found) {
  if (Wanted.isNull() || Wanted->isVoidType())
    return true;
  if (Found->isVoidType() || isRelated(Wanted, Found))
    return true;
  // The characters of a string or path, and bytes of any kind.
  return isByte(Wanted) && Types.of(Found).K == Shape::Inert &&
         (Found->isRecordType() || Found->isAnyCharacterType()) &&
         Types.of(Found).Inner.isNull() &&
         (!Found->isRecordType() || !Types.libraryName(Found).empty());
}

Ref SourceSearch::pointerTo(QualType T, Sources From) {
  if (T.isNull() || T->isVoidType())
    return anyReference(From);
  auto Fits = [&](const Source &S) { return canPointTo(T, S.At.Ty); };
  auto Found = find(From, [&](const Source &S) {
    return Fits(S) && (T.isConstQualified() || !S.At.Ty.isConstQualified());
  });
  Ref Result = nullptr;
  for (const Source &S : Found) {
    // The characters of a string are its items.
    bool IsItem = T->isAnyCharacterType() && S.At.Ty->isRecordType() &&
                  Store.shape(S.At).K == Shape::Inert;
    Ref Whole = Store.address(S.At);
    Result = B.either(Result, IsItem ? B.index(Whole) : Whole);
  }
  return Result;
}

Ref SourceSearch::anyReference(Sources From) {
  Ref Result = nullptr;
  for (const Source &S : From) {
    const Shape &Is = Store.shape(S.At);
    if (Is.K == Shape::Pointer || Is.isOwning())
      Result =
          B.either(Result, Is.IsArray ? Store.address(S.At) : Store.load(S.At));
    else if (!S.At.Ty->isScalarType() && !Is.isSlot())
      Result = B.either(Result, Store.address(S.At));
  }
  return Result;
}

Ref SourceSearch::reachedBy(const Source &S) {
  return Store.shape(S.At).K == Shape::Callable ? Store.load(S.At)
                                                : anyReference(S);
}

bool SourceSearch::leadsTo(QualType T, Sources From) {
  return !find(From, [&](const Source &S) {
            return canPointTo(T, S.At.Ty);
          }).empty();
}

unsigned SourceSearch::fit(QualType Param, const Source &Argument) {
  QualType Wanted = Param.getNonReferenceType();
  QualType Given = Argument.At.Ty;
  if (Param->isRValueReferenceType() && !Argument.Movable &&
      isRelated(Wanted, Given))
    return 0;
  if (Param->isLValueReferenceType() && !Wanted.isConstQualified() &&
      Given.isConstQualified())
    return 0;
  if (isSameType(Wanted, Given))
    return Param->isRValueReferenceType() ? 5 : 4;
  if (isRelated(Wanted, Given))
    return 3;
  const Shape &To = Types.of(Wanted);
  const Shape &Is = Types.of(Given);
  if (!To.Inner.isNull())
    return std::min(2U, fit(To.Inner, Argument));
  if (To.K == Shape::Callable)
    return isCallable(Argument) ? 2 : 0;
  if (Types.libraryName(Given) == "reference_wrapper")
    return isRelated(Wanted, Is.Target) ? 3 : 0;
  if (To.K == Shape::Pointer || To.K == Shape::Sole) {
    if (Given->isNullPtrType())
      return 2;
    QualType Held = Is.IsArray ? Is.Inner : Is.Target;
    if (Wanted->isPointerType() && !Given->isPointerType() &&
        !Given->isArrayType())
      return 0;
    if (!Held.isNull() && Is.K != Shape::Callable)
      return canPointTo(To.Target, Held) ? 2 : 0;
    return !Given->isScalarType() || !To.TargetIsArray
               ? !To.Target.isNull() && canPointTo(To.Target, Given)
               : 0;
  }
  if (Wanted->isScalarType())
    return Given->isScalarType() && Is.K != Shape::Pointer ? 2 : 0;
  // A string from characters.
  return To.K == Shape::Inert && Is.K != Shape::Record;
}

bool SourceSearch::isBound(const Source &S) {
  StringRef Name = Types.libraryName(S.At.Ty);
  return Name.contains("_Bind") || Name.contains("__bind") ||
         Name.contains_insensitive("_not_fn");
}

const MemberPointerType *SourceSearch::dataMember(const Source &S) {
  QualType T = S.At.Ty;
  if (Types.libraryName(T).contains_insensitive("_mem_fn"))
    T = typeArguments(T->getAsCXXRecordDecl()).front();
  return T->isMemberDataPointerType() ? T->castAs<MemberPointerType>()
                                      : nullptr;
}

bool SourceSearch::isCallable(const Source &S) {
  const Shape &Is = Store.shape(S.At);
  StringRef Name = Types.libraryName(S.At.Ty);
  if (Name == "reference_wrapper")
    return isCallable(partsOf(S).front());
  if (!Is.Inner.isNull())
    return false;
  return Is.K == Shape::Callable || isBound(S) || dataMember(S) ||
         (Is.K == Shape::Record && !Types.isThirdParty(Is.Class) &&
          !callOperators(Is.Class).empty());
}

} // namespace confine::lower
