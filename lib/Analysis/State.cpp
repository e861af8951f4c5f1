//===- State.cpp - The content of every slot at one point -----------------===//

#include "State.h"
#include "llvm/ADT/STLExtras.h"
#include <array>
#include <tuple>

using namespace llvm;

namespace confine::analysis {

/// How many commands that put the same value in the same slot are remembered.
constexpr unsigned MaxSites = 8;
constexpr unsigned Fanout = 4;

static const core::Stmt *site(const Value &V) {
  return V.Trace ? V.Trace->At : nullptr;
}

void normalize(Values &Set, bool BySite) {
  if (Set.size() < 2)
    return;
  auto Key = [](const Value &V) { return std::make_pair(V.To->Id, V.Flags); };
  auto Less = [&](const Value &A, const Value &B) { return Key(A) < Key(B); };
  if (!is_sorted(Set, Less))
    stable_sort(Set, Less);
  Value *Out = Set.begin();
  Value *Run = Out;
  for (const Value &V : Set) {
    if (Run == Out || Key(*Run) != Key(V))
      Run = Out;
    else if (!BySite || Out - Run == MaxSites ||
             std::any_of(Run, Out,
                         [&V](const Value &W) { return site(W) == site(V); }))
      continue;
    *Out++ = V;
  }
  Set.erase(Out, Set.end());
}

bool keepsSites(const Node *Slot) {
  return Slot->K != Node::Variable || Slot->Var->K == core::Variable::Result;
}

struct State::Trie {
  const Cell *Here = nullptr;
  std::array<const Trie *, Fanout> Below{};

  void forEach(function_ref<void(const Cell &)> Visit) const {
    if (Here)
      Visit(*Here);
    for (const Trie *T : Below)
      if (T)
        T->forEach(Visit);
  }
};

static const Cell *store(Cell C, BumpPtrAllocator &Arena) {
  if (!C.Content.empty())
    C.Content = C.Content.copy(Arena);
  return new (Arena) Cell(C);
}

const Cell *State::find(const Node *Slot) const {
  const Trie *T = Top;
  for (unsigned Rest = Slot->Id; T && Rest; Rest = (Rest - 1) / Fanout)
    T = T->Below[(Rest - 1) % Fanout];
  return T ? T->Here : nullptr;
}

void State::set(const Cell &C, BumpPtrAllocator &Arena) {
  const Trie **Link = &Top;
  for (unsigned Rest = C.Slot->Id;; Rest = (Rest - 1) / Fanout) {
    Trie *Copy = *Link ? new (Arena) Trie(**Link) : new (Arena) Trie;
    *Link = Copy;
    if (!Rest) {
      Copy->Here = store(C, Arena);
      return;
    }
    Link = &Copy->Below[(Rest - 1) % Fanout];
  }
}

void State::forEach(function_ref<void(const Cell &)> Visit) const {
  if (Top)
    Top->forEach(Visit);
}

/// Returns its left operand itself wherever the right one adds nothing.
class State::Joiner {
public:
  Joiner(uint32_t Branch, BumpPtrAllocator &Arena)
      : Branch(Branch), Arena(Arena) {}

  const Trie *join(const Trie *A, const Trie *B) {
    if (A == B)
      return A;
    const Trie Empty;
    const Trie &Left = A ? *A : Empty;
    const Trie &Right = B ? *B : Empty;
    Trie Both;
    Both.Here = join(Left.Here, Right.Here);
    for (unsigned I = 0; I < Fanout; ++I)
      Both.Below[I] = join(Left.Below[I], Right.Below[I]);
    if (Both.Here == Left.Here && Both.Below == Left.Below)
      return A;
    if (Both.Here == Right.Here && Both.Below == Right.Below)
      return B;
    return new (Arena) Trie(Both);
  }

private:
  const Cell *join(const Cell *A, const Cell *B) {
    if (A == B)
      return A;
    const Cell *Some = A ? A : B;
    bool IsVariable = Some->Slot->K == Node::Variable;
    if (IsVariable && (!A || !B))
      return Some;

    Values Both(Some->Content.begin(), Some->Content.end());
    if (A && B) {
      append_range(Both, B->Content);
      normalize(Both, keepsSites(Some->Slot));
    }
    constexpr uint32_t Unwritten = 1;
    uint32_t Left = A ? A->KeepsInitial : Unwritten;
    uint32_t Right = B ? B->KeepsInitial : Unwritten;
    if (A && Both.size() == A->Content.size() && (Left || !Right))
      return A;
    uint32_t Keeps =
        Left == Right ? Left : ((Branch * 31 + Left) * 31 + Right) | 1U << 31;
    return store({Some->Slot, Both, Keeps}, Arena);
  }

  uint32_t Branch;
  BumpPtrAllocator &Arena;
};

bool State::join(const State &Other, uint32_t Branch, BumpPtrAllocator &Arena) {
  if (!Other.Reachable)
    return false;
  if (!Reachable) {
    *this = Other;
    return true;
  }
  const Trie *Before = Top;
  Top = Joiner(Branch, Arena).join(Top, Other.Top);
  if (HeapVersion != Other.HeapVersion && Top != Before)
    HeapVersion = Branch;
  return Top != Before;
}

} // namespace confine::analysis
