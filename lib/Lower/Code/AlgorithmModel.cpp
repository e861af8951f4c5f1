//===- AlgorithmModel.cpp - Functions that write to a range ---------------===//

#include "AlgorithmModel.h"
#include "ResultModel.h"
#include "SignatureModel.h"

using namespace clang;

namespace confine::lower {

Place AlgorithmModel::copyBytes() {
  if (Rest.empty())
    return nothing();
  Place To = firstTarget(First);
  Place From = firstTarget(Rest[0]);
  QualType Of = Store.shares(From.Ty) ? From.Ty : To.Ty;
  Store.TracksWords |=
      Store.shares(From.Ty) && Types.of(To.Ty).K == Shape::Word;
  Store.copyBits(To.as(Of), From.as(Of));
  // Whatever else copies those bytes does not carry the references along.
  if (isByte(To.Ty))
    B.assume("references that are copied as bytes", Store.contents(From));
  else if (isByte(From.Ty))
    Store.addUnknown(To, "references that are copied as bytes");
  return yield(To.Base);
}

Place AlgorithmModel::write(bool ThroughFirst) {
  Sources All = Call.Arguments;
  SmallVector<const Source *, 4> Outs;
  for (const Source &Each : All)
    if (isIterator(Each) &&
        (Outs.empty() || !Name.contains("replace") || &Each != &All.back()))
      Outs.push_back(&Each);
  if (Outs.empty())
    return SignatureModel(*this).run();
  const Source &Out = *(ThroughFirst ? Outs.front() : Outs.back());
  SmallVector<Source, 4> Written = callBack(&Out);
  if (!Name.contains("transform") && !Name.contains("generate")) {
    Written.clear();
    for (const Source &Each : ThroughFirst ? All.take_back() : All)
      if (&Each != &Out && !Search.isCallable(Each)) {
        auto Items =
            ThroughFirst ? SmallVector<Source, 4>{Each} : Search.partsOf(Each);
        for (Source &Item : Items)
          Item.Movable |= Name.contains("move");
        llvm::append_range(Written, Items);
      }
  }
  if (Name == "swap_ranges")
    writeThrough(First, Search.partsOf(Out));
  if (Name == "partition_copy" && Outs.size() > 2)
    writeThrough(*Outs[Outs.size() - 2], Search.partsOf(First));
  writeThrough(Out, Written);
  if (Types.of(Call.Ty).K == Shape::Record)
    return ResultModel(*this).result();
  Place Result = Store.create(Call.Ty);
  Convert.produce(Result, Out);
  return Result;
}

void AlgorithmModel::writeThrough(const Source &Out, Sources Written) {
  Place Item = firstTarget(Out);
  if (Store.shape(Out.At).Inserts)
    Item = Store.target(Item);
  Item.Base = Item.K == Place::Address ? B.index(Item.Base) : Item.Base;
  for (const Source &Each : Written)
    Convert.fill(Item, Each);
}

} // namespace confine::lower
