//===- State.cpp - The content of every slot at one point -----------------===//

#include "PointsTo/State.h"
#include "llvm/ADT/STLExtras.h"
#include <array>

using namespace llvm;

namespace confine::analysis {

constexpr unsigned Fanout = 4;

Sites sitesOf(const AbstractObject *Slot) {
  return Slot->K != AbstractObject::Variable ||
                 Slot->Var->K == core::Variable::Result
             ? Sites::Keep
             : Sites::Merge;
}

static bool canGoStale(const Reference &R) {
  return !R.is(Reference::Stale) && !R.isTaken();
}

static const Cell *save(Cell C, StateArena &Arena) {
  if (!C.Content.empty())
    C.Content = C.Content.copy(Arena.Memory);
  return new (Arena.Memory) Cell(C);
}

struct CellMap::Trie {
  const Cell *Here = nullptr;
  std::array<const Trie *, Fanout> Below{};
  /// False if markStale has nothing to do at or below this.
  bool CanGoStale = false;

  void forEach(function_ref<void(const Cell &)> Visit) const {
    if (Here)
      Visit(*Here);
    for (const Trie *T : Below)
      if (T)
        T->forEach(Visit);
  }

  static const Trie *markStale(const Trie *T, StateArena &Arena) {
    if (!T || !T->CanGoStale)
      return T;
    auto *Copy = new (Arena.Memory) Trie(*T);
    Copy->CanGoStale = false;
    for (const Trie *&Child : Copy->Below)
      Child = markStale(Child, Arena);
    if (T->Here && any_of(T->Here->Content, canGoStale)) {
      Cell Marked = *T->Here;
      References Content(Marked.Content.begin(), Marked.Content.end());
      for (Reference &R : Content)
        R.Flags |= canGoStale(R) ? Reference::Stale : 0;
      Marked.Content = Content;
      Copy->Here = save(Marked, Arena);
    }
    return Copy;
  }
};

const Cell *CellMap::find(const AbstractObject *Slot) const {
  const Trie *T = Top;
  for (unsigned Rest = Slot->Id; T && Rest; Rest = (Rest - 1) / Fanout)
    T = T->Below[(Rest - 1) % Fanout];
  return T ? T->Here : nullptr;
}

void CellMap::set(const Cell &C, StateArena &Arena) {
  assert(C.Slot == C.Slot->Storage && "a folded Target has no slots");
  assert(isNormalized(C.Content) && "cells are compared item by item");
  bool CanGoStale = any_of(C.Content, canGoStale);
  const Trie **Link = &Top;
  for (unsigned Rest = C.Slot->Id;; Rest = (Rest - 1) / Fanout) {
    Trie *Copy =
        *Link ? new (Arena.Memory) Trie(**Link) : new (Arena.Memory) Trie;
    Copy->CanGoStale |= CanGoStale;
    *Link = Copy;
    if (!Rest) {
      Copy->Here = save(C, Arena);
      return;
    }
    Link = &Copy->Below[(Rest - 1) % Fanout];
  }
}

void CellMap::markStale(StateArena &Arena) {
  Top = Trie::markStale(Top, Arena);
}

void CellMap::forEach(function_ref<void(const Cell &)> Visit) const {
  if (Top)
    Top->forEach(Visit);
}

/// Returns its left operand itself wherever the right one adds nothing.
class CellMap::Joiner {
public:
  Joiner(Meeting Where, StateArena &Arena) : Where(Where), Arena(Arena) {}

  const Trie *join(const Trie *A, const Trie *B) {
    if (A == B)
      return A;
    const Trie Empty;
    const Trie &Left = A ? *A : Empty;
    const Trie &Right = B ? *B : Empty;
    Trie Both;
    Both.Here = join(Left.Here, Right.Here);
    Both.CanGoStale = Both.Here && any_of(Both.Here->Content, canGoStale);
    for (unsigned I = 0; I < Fanout; ++I)
      if ((Both.Below[I] = join(Left.Below[I], Right.Below[I])))
        Both.CanGoStale |= Both.Below[I]->CanGoStale;
    if (Both.Here == Left.Here && Both.Below == Left.Below)
      return A;
    if (Both.Here == Right.Here && Both.Below == Right.Below)
      return B;
    return new (Arena.Memory) Trie(Both);
  }

private:
  PathSet join(PathSet A, PathSet B) {
    if (A == B)
      return A;
    if (Where == Meeting::Loop || A == SomePaths || B == SomePaths)
      return SomePaths;
    auto [Known, IsNew] = Named.try_emplace({A, B});
    if (IsNew)
      Known->second = Arena.newPathSet();
    return Known->second;
  }

  const Cell *join(const Cell *A, const Cell *B) {
    if (A == B)
      return A;
    const Cell &Some = A ? *A : *B;
    // A variable that is not written holds nothing.
    if ((!A || !B) && State::isPlainVariable(Some.Slot))
      return &Some;
    const Cell Unwritten{Some.Slot, {}};
    const Cell &Left = A ? *A : Unwritten;
    const Cell &Right = B ? *B : Unwritten;
    // Cells often differ in nothing but what has become of their old content.
    ArrayRef<Reference> Content =
        Left.Content.empty() ? Right.Content : Left.Content;
    bool Grew = Content.size() != Left.Content.size();
    if (!Right.Content.empty() && Content.data() != Right.Content.data()) {
      References Joined(Content.begin(), Content.end());
      if ((Grew = analysis::join(Joined, Right.Content, sitesOf(Some.Slot))))
        Content = ArrayRef<Reference>(Joined).copy(Arena.Memory);
    }
    Cell Both{Some.Slot, Content, join(Left.Overwritten, Right.Overwritten),
              Left.Disturbed || Right.Disturbed};
    if (A && !Grew && Both.Overwritten == A->Overwritten &&
        Both.Disturbed == A->Disturbed)
      return A;
    return new (Arena.Memory) Cell(Both);
  }

  Meeting Where;
  StateArena &Arena;
  SmallDenseMap<std::pair<uint32_t, uint32_t>, PathSet, 4> Named;
};

bool CellMap::join(const CellMap &Other, Meeting Where, StateArena &Arena) {
  const Trie *Before = Top;
  Top = Joiner(Where, Arena).join(Top, Other.Top);
  return Top != Before;
}

bool State::join(const State &Other, Meeting Where, StateArena &Arena) {
  if (!Other.Reachable)
    return false;
  if (!Reachable) {
    *this = Other;
    return true;
  }
  bool Changed = Variables.join(Other.Variables, Where, Arena);
  Changed |= Slots.join(Other.Slots, Where, Arena);
  SmallVector<AbstractObject *, 2> Held;
  copy_if(Locks, std::back_inserter(Held), [&Other](AbstractObject *Lock) {
    return is_contained(Other.Locks, Lock);
  });
  if (Held.size() == Locks.size())
    return Changed;
  Locks = ArrayRef<AbstractObject *>(Held).copy(Arena.Memory);
  return true;
}

} // namespace confine::analysis
