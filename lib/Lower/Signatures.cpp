//===- Signatures.cpp - Library functions that their signature explains ---===//

#include "Construction.h"
#include "LibraryModel.h"
#include "UnknownFlows.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

Place LibraryModel::yield(Ref Value) {
  return Call.YieldsReference ? Place::at(Value, Call.Ty)
                              : Store.temporary(Value, Call.Ty);
}

Place LibraryModel::unknownResult() {
  if (Call.YieldsReference)
    return yield(
        B.unknown(lacksModel(Call.Callee), Match.Table.addressType(Call.Ty)));
  if (const Shape &S = Types.of(Call.Ty); S.K == Shape::Pointer && !S.IsArray)
    return yield(
        B.unknown(lacksModel(Call.Callee), Match.Table.valueType(Call.Ty)));
  Place Result = Store.create(Call.Ty);
  Store.addUnknown(Result, lacksModel(Call.Callee));
  return Result;
}

Place LibraryModel::convert(const Source &Result) {
  if (Call.YieldsReference)
    return Place::at(Store.address(Result.At), Call.Ty);
  Place Converted = Store.create(Call.Ty);
  Match.fill(Converted, Result);
  return Converted;
}

Place LibraryModel::firstTarget(const Source &Of) {
  auto Parts = Match.partsOf(Of);
  return Parts.empty() ? Place::at(nullptr, Of.At.Ty) : Parts.front().At;
}

bool LibraryModel::isIterator(const Source &S) {
  const Shape &Is = Store.shape(S.At);
  return Is.K == Shape::Pointer || Is.K == Shape::Container || Is.IsArray ||
         Types.libraryName(S.At.Ty).contains("iterator");
}

Sources LibraryModel::inserted() {
  bool HasPosition =
      Rest.size() > (Name.contains("emplace") ? 0U : 1U) &&
      (Name.contains("insert") || Name == "emplace" || Name == "emplace_hint" ||
       Name == "emplace_after") &&
      Call.Callee->getNumParams() &&
      Types.libraryName(Call.Callee->getParamDecl(0)->getType())
          .contains("iter") &&
      Types.of(Rest[0].At.Ty).K == Shape::Pointer &&
      !Types.of(Rest[0].At.Ty).Target.isNull() &&
      isSameType(Types.of(Rest[0].At.Ty).Target, Store.shape(First.At).Target);
  return Rest.drop_front(HasPosition);
}

SmallVector<Source, 4> LibraryModel::callBack(const Source *Except) {
  SmallVector<Source, 4> Results;
  Sources All = Sources(Call.Arguments);
  SmallVector<Source, 4> Items;
  for (const Source &Each : All) {
    if (Match.isCallable(Each) || &Each == Except)
      continue;
    // C hands a callback the very pointers that it was given.
    bool IsRange = !Call.Callee->isExternC() && Name != "call_once" &&
                   (isIterator(Each) || Store.shape(Each.At).IsVariant ||
                    !Store.shape(Each.At).Inner.isNull());
    if (IsRange)
      llvm::append_range(Items, Match.partsOf(Each));
    else
      Items.push_back(Each);
  }
  for (const Source &Each : All.drop_front(Call.HasReceiver))
    if (Match.isCallable(Each)) {
      core::Block Body = B.capture(
          [&] { Results.push_back(Match.invoke(Each, Items, false)); });
      B.loop(Body);
    }
  return Results;
}

bool LibraryModel::hasConstOverload() const {
  return llvm::any_of(
      Call.Callee->getParent()->lookup(Call.Callee->getDeclName()),
      [](const NamedDecl *D) {
        const auto *M = dyn_cast_or_null<CXXMethodDecl>(D->getAsFunction());
        return M && M->isConst();
      });
}

void LibraryModel::reportFound() {
  QualType Held = Store.shape(First.At).Inner;
  if (Held.isNull())
    Held = First.At.Ty;
  Place Expected = Rest.front().At;
  if (!isSameType(Expected.Ty, Held))
    Expected = firstTarget(Rest.front());
  if (isSameType(Expected.Ty, Held) && Expected.K != Place::Value)
    B.branch(B.capture([&] {
      Store.copy(Expected, First.At.as(Held), {false, true});
    }));
}

bool LibraryModel::absorb() {
  const Shape &S = Store.shape(First.At);
  OverloadedOperatorKind Operator = Call.Callee->getOverloadedOperator();
  if (Rest.empty() || S.K == Shape::Inert)
    return false;
  if (Operator == OO_Equal && S.Inserts &&
      !isSameType(Rest[0].At.Ty, First.At.Ty)) {
    Match.fill(Store.target(Store.target(First.At)), Rest);
  } else if (Operator == OO_Equal && Types.libraryName(First.At.Ty) == "any") {
    lowerLibraryConstruction(First.At, Rest, Match);
  } else if (Operator == OO_Equal || Name == "store" || Name == "fill" ||
             Name.contains("compare_exchange")) {
    if (Name.contains("compare"))
      reportFound();
    Match.fill(First.At, Name.contains("compare") ? Rest.drop_front() : Rest,
               true);
  } else if (S.K != Shape::Container || !S.Inner.isNull() || Name == "sort" ||
             hasConstOverload()) {
    return false;
  } else if (const Shape &Last = Store.shape(Rest.back().At);
             Last.K == Shape::Sole && Last.TargetMoves) {
    splice(Rest.back());
  } else if (Operator == OO_Subscript) {
    if (auto Entry = Store.parts(Store.target(First.At)); !Entry.empty())
      Match.fill(Entry.front(), Rest);
  } else {
    Match.fill(Store.target(First.At), inserted());
  }
  return true;
}

/// The type arguments of \p T as it was written, if that is a template-id.
static SmallVector<QualType, 2> writtenArguments(QualType T) {
  SmallVector<QualType, 2> Found;
  if (const auto *Id = T->getAs<TemplateSpecializationType>())
    for (const TemplateArgument &Each : Id->template_arguments())
      if (Each.getKind() == TemplateArgument::Type)
        Found.push_back(Each.getAsType());
  return Found;
}

/// Whether \p T is \p Part, or has that template parameter for an argument.
static bool isMadeFrom(QualType T, QualType Part) {
  T = T.getNonReferenceType();
  return isSameType(T, Part) ||
         (Part->isTemplateTypeParmType() &&
          llvm::any_of(writtenArguments(T), [Part](QualType Each) {
            return isMadeFrom(Each, Part);
          }));
}

QualType LibraryModel::declaredResult() const {
  const FunctionTemplateDecl *Template = Call.Callee->getPrimaryTemplate();
  if (!Template || Call.Callee->getNumParams() < Call.Arguments.size())
    return {};
  QualType Result = Template->getTemplatedDecl()->getReturnType();
  bool HasPack = llvm::any_of(writtenArguments(Result), [](QualType Each) {
    return isa<PackExpansionType>(Each);
  });
  return HasPack ? QualType() : Result;
}

SmallVector<Source, 2> LibraryModel::typedLike(QualType Declared) {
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

bool LibraryModel::produceParts(const Place &Result, Sources Called) {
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
    Match.produce(Part, From);
  return true;
}

Ref LibraryModel::referenceResult(Sources From) {
  const Shape &S = Store.shape(From.front().At);
  // A map yields the value of an entry, even if the key has the same type.
  if (Call.HasReceiver && S.K == Shape::Container && Name != "key")
    if (auto Entry = Match.partsOf({Store.target(From.front().At)});
        Entry.size() == 2 && isSameType(Entry[1].At.Ty, Call.Ty))
      return Store.address(Entry[1].At);
  if (Ref Found = Match.pointerTo(Call.Ty, From))
    return Found;
  if (Ref Found = Match.pointerTo(Call.Ty.withConst(), From))
    return Found;
  return Call.HasReceiver ? Match.anyReference(From) : nullptr;
}

Place LibraryModel::result(Sources Called) {
  const Shape &S = Types.of(Call.Ty);
  if (!Call.YieldsReference &&
      (S.K == Shape::Inert || (S.K == Shape::Word && !Store.shares(Call.Ty))))
    return nothing();
  SmallVector<Source, 4> From(Call.Arguments);
  if (Call.HasReceiver &&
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
        Match.leadsTo(Target, From))
      return false;
    return Match.anyReference(Call.Arguments) ||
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
  if (produceParts(Result, Called) || Match.produce(Result, From) ||
      (!Call.HasReceiver && From.size() < Call.Arguments.size() &&
       Match.produce(Result, Call.Arguments)))
    return Result;
  if (S.K != Shape::Pointer) {
    if (Types.shares(Call.Ty) && Match.anyReference(Call.Arguments))
      Store.addUnknown(Result, lacksModel(Call.Callee));
    return Result;
  }
  if (Call.HasReceiver || !Call.Ty->isPointerType())
    return yield(Match.anyReference(From));
  // A C function may point into an argument whatever its type says.
  if (IsUnknown(S.Target) ||
      (Call.Callee->isExternC() && Match.anyReference(From)))
    return unknownResult();
  return yield(Call.Callee->isExternC() ? B.create({}) : nullptr);
}

void LibraryModel::fillOutParameters() {
  for (const Source &Each : Call.Arguments) {
    QualType T = Each.At.Ty;
    if (!T->isPointerType() || !T->getPointeeType()->isPointerType() ||
        T->getPointeeType().isConstQualified())
      continue;
    QualType Wanted = T->getPointeeType()->getPointeeType();
    if (Ref Found =
            Wanted->isAnyCharacterType() && &Each != Call.Arguments.begin()
                ? Match.pointerTo(Wanted.withConst(), First)
                : nullptr)
      B.branch(B.capture([&] { Store.store(Store.target(Each.At), Found); }));
  }
}

Place LibraryModel::bySignature() {
  if (Call.Arguments.empty())
    return result();
  if (Call.HasReceiver && Call.Callee->getOverloadedOperator() == OO_Call &&
      Match.isCallable(First)) {
    Source Result = Match.invoke(First, Rest, true);
    // What was bound in another function is known only by what it holds.
    return Result.At.isNowhere() && Store.shape(First.At).K == Shape::Pointer &&
                   Store.shape(First.At).Target.isNull()
               ? yield(Store.load(First.At))
               : convert(Result);
  }
  if (Call.HasReceiver && absorb())
    return result();
  if (Call.Callee->isExternC() &&
      (Name.contains("strto") || Name.contains("wcsto")))
    fillOutParameters();
  else if (Call.Callee->isExternC() && !Call.HasReceiver)
    UnknownFlows(Match).ofCFunction(Call);
  // A stream calls a manipulator; other operators only compare callables.
  OverloadedOperatorKind Operator = Call.Callee->getOverloadedOperator();
  bool Calls = Operator == OO_None || Operator == OO_Call ||
               Operator == OO_Pipe ||
               (Call.HasReceiver &&
                (Operator == OO_LessLess || Operator == OO_GreaterGreater));
  return result(Calls ? callBack() : SmallVector<Source, 4>());
}

} // namespace confine::lower
