//===- MemberModel.cpp - Members with a model of their own ----------------===//

#include "MemberModel.h"
#include "Construction.h"
#include "ResultModel.h"
#include "StorageModel.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

Place MemberModel::run(Behaviour Does) {
  const Shape &S = Store.shape(First.At);
  bool IsContainer = S.K == Shape::Container && S.Inner.isNull();
  if (S.IsLock && Call.Ty->isPointerType())
    return unknownResult();
  switch (Does) {
  case Behaviour::SharesThis:
    return yield(Store.address(First.At));
  case Behaviour::Finds:
    return yield(Search.anyReference(First));
  case Behaviour::SetsArea:
  case Behaviour::GetsArea:
    if (const core::Field *Area = Table.areaField(B.F.Parent)) {
      if (Does == Behaviour::GetsArea)
        return yield(B.index(B.select(Store.address(First.At), Area)));
      B.update(Store.address(First.At), Area,
               B.either(B.select(Store.address(First.At), Area),
                        Search.anyReference(Rest)));
      return nothing();
    }
    B.assume(lacksModel(Call.Callee), Search.anyReference(Rest));
    return unknownResult();
  case Behaviour::Releases:
    return S.K == Shape::Sole ? yield(Store.take(First.At)) : nothing();
  case Behaviour::Clears:
    if (!Rest.empty()) {
      Convert.fill(First.At, Rest.take_front(), true);
      if (Rest.size() > 1)
        keepDeleter(First.At, Rest[1], Store);
      UnknownFlows(*this).ofDeleter(First.At, Rest);
    } else if (S.isSlot()) {
      Store.clear(First.At);
    }
    return nothing();
  case Behaviour::FallsBack: {
    Place Result = Store.create(Call.Ty);
    B.branch(B.capture([&] { Convert.fill(Result, Search.partsOf(First)); }),
             B.capture([&] { Convert.fill(Result, Rest); }));
    return Result;
  }
  case Behaviour::Promises:
    if (S.K != Shape::Callable || !Types.shares(Types.of(Call.Ty).Target))
      break;
    return future(Functions.invoke(First, {}, true));
  case Behaviour::Emplaces:
    emplace(IsContainer);
    return ResultModel(*this).result();
  case Behaviour::Fulfils:
    Convert.fill(Store.target(First.At), Rest);
    return nothing();
  case Behaviour::Erases:
    if (!IsContainer)
      break;
    callBack();
    Store.forEachSlot(Store.target(First.At), [this](const Place &Slot) {
      if (Store.shape(Slot).K == Shape::Pointer)
        Store.store(Slot, nullptr);
    });
    return ResultModel(*this).result();
  case Behaviour::Splices:
    for (const Source &Donor : Rest)
      if (IsContainer && Store.shape(Donor.At).K == Shape::Container)
        splice(Donor);
    return nothing();
  case Behaviour::Extracts:
    // Which items left is not known, so take it that all of them did.
    if (IsContainer && Types.of(Call.Ty).K == Shape::Sole)
      return yield(Store.take(First.At));
    break;
  default:
    break;
  }
  return StorageModel(*this).run(Does);
}

void MemberModel::emplace(bool IsContainer) {
  if (Types.libraryName(First.At.Ty) == "any")
    return constructAnyOf(First.At, Call.Ty.getUnqualifiedType(), Rest, *this);
  if (IsContainer) {
    Convert.construct(Store.target(First.At), inserted());
    return;
  }
  const Shape &S = Store.shape(First.At);
  if (!S.Inner.isNull()) {
    Convert.construct(Store.inner(First.At), Rest);
    UnknownFlows(*this).ofConstruction(Store.inner(First.At), Rest);
    return;
  }
  for (const Place &Part :
       S.IsVariant ? Store.parts(First.At) : SmallVector<Place, 4>())
    if (isSameType(Part.Ty, Call.Ty))
      Convert.construct(Part, Rest);
  if (!S.IsVariant)
    lowerLibraryConstruction(First.At, Rest, *this);
}

} // namespace confine::lower
