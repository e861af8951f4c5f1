//===- StorageModel.cpp - Calls that are members or functions -------------===//

#include "StorageModel.h"
#include "SignatureModel.h"

using namespace clang;

namespace confine::lower {

Place StorageModel::constructAt() {
  Sources All = Sources(Call.Arguments).drop_front(Name == "construct");
  if (All.empty())
    return nothing();
  Convert.construct(Store.target(All[0].At), All.drop_front());
  return yield(Store.load(All[0].At));
}

Place StorageModel::attach() {
  if (Ref Kept = Search.anyReference(Rest.take_front()))
    B.store(B.index(Search.anyReference(First)), Kept, Kept->Ty);
  return nothing();
}

Place StorageModel::exchange() {
  if (Store.shape(First.At).K == Shape::Inert)
    return nothing();
  Place Slot = Store.pin(First.At);
  Place Next = Store.create(Call.Ty);
  Convert.construct(Next, Rest.take_front());
  Place Old = Store.create(Call.Ty);
  Store.copy(Old, Slot.as(Call.Ty), {true, false});
  Store.copy(Slot.as(Call.Ty), Next, {true, true});
  return Old;
}

Place StorageModel::run(Behaviour Does) {
  if (Does == Behaviour::ConstructsAt)
    return constructAt();
  if (!Rest.empty()) {
    if (Does == Behaviour::Swaps) {
      Store.swap(First.At, Rest[0].At);
      return nothing();
    }
    if (Does == Behaviour::Attaches)
      return attach();
    if (Does == Behaviour::Exchanges)
      return exchange();
  }
  return SignatureModel(*this).run();
}

} // namespace confine::lower
