//===- Reference.cpp - The lattice of values ------------------------------===//

#include "PointsTo/Reference.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::analysis {

/// How many commands that put the same object in one slot are remembered.
constexpr ptrdiff_t MaxSites = 6;
/// How many last fields on the way to one Folded object are.
constexpr ptrdiff_t MaxSources = 3;

void Reference::weaken(const Reference &Other) {
  // The trace is that of the reference which is nearer to a leak.
  bool IsSurer = Trace && Trace->Guess && Other.Trace && !Other.Trace->Guess;
  if (Other.Source < Source || (Flags & ~Other.Flags & ~MayFlags) || IsSurer)
    Trace = Other.Trace;
  Flags = (Flags & Other.Flags) | ((Flags | Other.Flags) & MayFlags);
  Source = std::min(Source, Other.Source);
}

static const core::Stmt *siteOf(const Reference &R) {
  return R.Trace ? R.Trace->At : nullptr;
}

static constexpr auto Precedes = [](const Reference &A, const Reference &B) {
  return A.To->Order < B.To->Order;
};

/// Redirects the references in the sorted \p Set to their Storage, where that
/// is in the set or too many lead to it.
static void widen(MutableArrayRef<Reference> Set) {
  for (Reference *Run = Set.begin(), *End = Run; Run != Set.end(); Run = End) {
    AbstractObject *Storage = Run->To->Storage;
    ptrdiff_t Sources = 0;
    for (; End != Set.end() && End->To->Storage == Storage; ++End)
      Sources += End == Run || End->To != End[-1].To;
    if (Sources > MaxSources || (Sources > 1 && Run->To == Storage))
      for (Reference &Each : make_range(Run, End))
        Each.To = Storage;
  }
}

void normalize(References &Set, Sites Mode) {
  if (Set.size() < 2)
    return;
  // Most sets are short and nearly sorted.
  constexpr size_t Short = 32;
  if (Set.size() > Short && !is_sorted(Set, Precedes))
    stable_sort(Set, Precedes);
  for (Reference *Next = Set.begin() + 1; Next != Set.end(); ++Next)
    if (Precedes(*Next, Next[-1]))
      std::rotate(std::upper_bound(Set.begin(), Next, *Next, Precedes), Next,
                  Next + 1);
  widen(Set);
  Reference *Out = Set.begin();
  Reference *Run = Out;
  for (const Reference &R : Set) {
    if (Run != Out && Run->To != R.To)
      Run = Out;
    Reference *Same = Run;
    while (Mode == Sites::Keep && Same != Out && Same - Run < MaxSites - 1 &&
           siteOf(*Same) != siteOf(R))
      ++Same;
    if (Same == Out)
      *Out++ = R;
    else
      Same->weaken(R);
  }
  Set.erase(Out, Set.end());
}

bool isNormalized(ArrayRef<Reference> Set) { return is_sorted(Set, Precedes); }

/// The reference in the normalized \p Set that \p R would be joined with, if
/// any.
static Reference *findTwin(MutableArrayRef<Reference> Set, const Reference &R,
                           Sites Mode) {
  const AbstractObject *Storage = R.To->Storage;
  Reference *Run = partition_point(Set, [Storage](const Reference &Each) {
    return Each.To->Order < Storage->Order;
  });
  const AbstractObject *To =
      Run != Set.end() && Run->To == Storage ? Storage : R.To;
  while (Run != Set.end() && Run->To->Order < To->Order)
    ++Run;
  for (Reference *Same = Run; Same != Set.end() && Same->To == To; ++Same)
    if (Mode == Sites::Merge || Same - Run == MaxSites - 1 ||
        siteOf(*Same) == siteOf(R))
      return Same;
  return nullptr;
}

bool join(References &Set, ArrayRef<Reference> More, Sites Mode) {
  assert(isNormalized(Set) && "a change could not be told from a new order");
  // Near a fixed point most references are known, and nothing has to be sorted.
  bool Changed = false;
  size_t Known = 0;
  for (const Reference &R : More) {
    // Two sets that meet are mostly alike, item by item.
    bool IsAligned = Known < Set.size() && Set[Known].To == R.To &&
                     (Mode == Sites::Merge || Set[Known].Trace == R.Trace);
    Reference *Twin = IsAligned ? &Set[Known] : findTwin(Set, R, Mode);
    if (!Twin)
      break;
    Reference Before = *Twin;
    Twin->weaken(R);
    Changed |= !(Before == *Twin);
    ++Known;
  }
  if (Known == More.size())
    return Changed;
  append_range(Set, More.drop_front(Known));
  normalize(Set, Mode);
  return true;
}

} // namespace confine::analysis
