//===- CallModel.cpp - What the models of a library call share ------------===//

#include "CallModel.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

CallModel::CallModel(const LibraryCall &Call, const Emitter &Out)
    : Emitter(Out), Call(Call), Name(Call.Name) {
  if (!Call.Arguments.empty()) {
    First = Call.Arguments.front();
    Rest = Sources(Call.Arguments).drop_front();
  }
}

Place CallModel::yield(Ref Value) {
  return Call.YieldsReference ? Place::at(Value, Call.Ty)
                              : Store.temporary(Value, Call.Ty);
}

Place CallModel::unknownResult() {
  if (Call.YieldsReference)
    return yield(
        B.unknown(lacksModel(Call.Callee), Table.addressType(Call.Ty)));
  if (const Shape &S = Types.of(Call.Ty); S.K == Shape::Pointer && !S.IsArray)
    return yield(B.unknown(lacksModel(Call.Callee), Table.valueType(Call.Ty)));
  Place Result = Store.create(Call.Ty);
  Store.addUnknown(Result, lacksModel(Call.Callee));
  return Result;
}

void CallModel::keep(const Source *Holder, Ref Kept) {
  if (!Kept)
    return;
  if (!Holder) {
    B.call(Table.keeper(Name), Kept);
    return;
  }
  Ref Object = Search.anyReference(*Holder);
  // What a library base of an owner keeps has no field to be kept in.
  if (Object && Object->Ty.target() && Object->Ty.Of->isOwner())
    return;
  B.store(B.index(Object), Kept, Kept->Ty);
}

Place CallModel::convert(const Source &Result) {
  if (Call.YieldsReference)
    return Place::at(Store.address(Result.At), Call.Ty);
  Place Converted = Store.create(Call.Ty);
  Convert.fill(Converted, Result);
  return Converted;
}

Place CallModel::future(const Source &Result) {
  QualType Promised = Types.of(Call.Ty).Target;
  if (Promised.isNull())
    return nothing();
  Place Box = Place::at(B.create(Table.addressType(Promised)), Promised);
  Convert.fill(Box, Result);
  return yield(Box.Base);
}

Place CallModel::firstTarget(const Source &Of) {
  auto Parts = Search.partsOf(Of);
  return Parts.empty() ? Place::at(nullptr, Of.At.Ty) : Parts.front().At;
}

bool CallModel::isIterator(const Source &S) {
  const Shape &Is = Store.shape(S.At);
  return Is.K == Shape::Pointer || Is.K == Shape::Container || Is.IsArray ||
         Types.libraryName(S.At.Ty).contains("iterator");
}

Sources CallModel::inserted() {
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

SmallVector<Source, 4> CallModel::callBack(const Source *Except) {
  SmallVector<Source, 4> Results;
  Sources All = Sources(Call.Arguments);
  SmallVector<Source, 4> Items;
  for (const Source &Each : All) {
    if (Search.isCallable(Each) || &Each == Except)
      continue;
    // C hands a callback the very pointers that it was given.
    bool IsRange = !Call.Callee->isExternC() && Name != "call_once" &&
                   (isIterator(Each) || Store.shape(Each.At).IsVariant ||
                    !Store.shape(Each.At).Inner.isNull());
    if (IsRange)
      llvm::append_range(Items, Search.partsOf(Each));
    else
      Items.push_back(Each);
  }
  for (const Source &Each : All.drop_front(Call.HasReceiver))
    if (Search.isCallable(Each)) {
      core::Block Body = B.capture(
          [&] { Results.push_back(Functions.invoke(Each, Items, false)); });
      B.loop(Body);
    }
  return Results;
}

void CallModel::splice(const Source &Donor) {
  Ref Items = Store.take(Donor.At);
  Store.store(First.At, B.either(Store.load(First.At), Items));
}

} // namespace confine::lower
