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
  if (Other.Source < Source || (Flags & ~Other.Flags & ~MayFlags))
    Trace = Other.Trace;
  Flags = (Flags & Other.Flags) | ((Flags | Other.Flags) & MayFlags);
  Source = std::min(Source, Other.Source);
}

static const core::Stmt *siteOf(const Reference &R) {
  return R.Trace ? R.Trace->At : nullptr;
}

/// Puts a Folded object right before the Targets that it stores.
static bool precedes(const Reference &A, const Reference &B) {
  return std::make_pair(A.To->Storage->Id, A.To->Id) <
         std::make_pair(B.To->Storage->Id, B.To->Id);
}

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
  if (Set.size() > Short && !is_sorted(Set, precedes))
    stable_sort(Set, precedes);
  for (Reference *Next = Set.begin() + 1; Next != Set.end(); ++Next)
    if (precedes(*Next, Next[-1]))
      std::rotate(std::upper_bound(Set.begin(), Next, *Next, precedes), Next,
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

bool isNormalized(ArrayRef<Reference> Set) { return is_sorted(Set, precedes); }

bool join(References &Set, ArrayRef<Reference> More, Sites Mode) {
  assert(isNormalized(Set) && "a change could not be told from a new order");
  if (More.empty())
    return false;
  SmallVector<Reference, 8> Before(Set.begin(), Set.end());
  append_range(Set, More);
  normalize(Set, Mode);
  return !ArrayRef<Reference>(Before).equals(Set);
}

} // namespace confine::analysis
