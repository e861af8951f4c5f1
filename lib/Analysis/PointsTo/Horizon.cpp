//===- Horizon.cpp - How deep a summary looks -----------------------------===//

#include "PointsTo/Horizon.h"

using namespace llvm;

namespace confine::analysis {

/// In objects, stores and escapes.
constexpr size_t MaxSize = 160;

/// In fields of the parameters themselves, within a cycle of calls.
constexpr size_t MaxWidth = 48;

static unsigned depthOf(const Escape &E) {
  return std::max(E.What.To->Depth, E.Receiver ? E.Receiver->Depth : uint8_t());
}

Horizon chooseHorizon(const Summary &S, bool IsInCycle) {
  // The objects, stores and escapes at each depth.
  SmallVector<size_t, 8> Sizes;
  auto Count = [&Sizes](unsigned Depth) {
    Sizes.resize(std::max<size_t>(Sizes.size(), Depth + 1));
    ++Sizes[Depth];
  };
  for (const AbstractObject *O : S.Objects)
    Count(O->Depth);
  for (const Summary::Update &U : S.Updates)
    for (const Reference &R : concat<const Reference>(U.AtExit, U.Meanwhile))
      Count(std::max(U.Slot->Depth, R.To->Depth));
  for (const Escape &E : S.Escapes)
    Count(depthOf(E));

  unsigned Width = 0;
  for (const AbstractObject *O : S.Objects)
    if (IsInCycle && !O->Depth && ++Width > MaxWidth)
      return S.Within.meet({0, O->Id - 1});
  size_t Total = 0;
  for (unsigned Depth = 0; Depth < Sizes.size(); ++Depth) {
    Total += Sizes[Depth];
    if (Total > MaxSize && Depth > (S.IsPartial ? 0 : 1))
      return S.Within.meet({Depth - 1});
  }
  return S.Within;
}

void cutAt(Horizon Within, Summary &S) {
  Within = Within.meet(S.Within);
  if (!(Within != S.Within))
    return;
  S.Within = Within;
  S.IsPartial = true;
  auto IsFar = [Within](const AbstractObject *O) { return Within.excludes(O); };
  auto Cut = [&IsFar](References &Set) {
    size_t Before = Set.size();
    erase_if(Set, [&IsFar](const Reference &R) { return IsFar(R.To); });
    return Set.size() != Before;
  };
  erase_if(S.Updates, [&](const Summary::Update &U) { return IsFar(U.Slot); });
  for (Summary::Update &U : S.Updates) {
    U.Disturbed |= Cut(U.AtExit);
    U.IsEmptiedForClients &= !Cut(U.AtClientCalls);
    Cut(U.Meanwhile);
  }
  Cut(S.Result);
  erase_if(S.Escapes, [&](const Escape &E) {
    return IsFar(E.What.To) || IsFar(E.Receiver);
  });
  erase_if(S.Effects, [&](const Effect &E) { return IsFar(E.What.To); });
  for (Effect &E : S.Effects) {
    erase_if(E.Locks, IsFar);
    if (IsFar(E.When.Tested))
      E.When = {};
  }
  erase_if(S.Locked, IsFar);
  erase_if(S.Unlocked, IsFar);
  erase_if(S.Objects, IsFar);
  S.NumMany = count_if(S.Objects, [](auto *O) { return O->Many || O->Array; });
}

} // namespace confine::analysis
