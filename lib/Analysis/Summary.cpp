//===- Summary.cpp - What one function does with references ---------------===//

#include "Summary.h"
#include "llvm/ADT/Hashing.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace llvm;

namespace confine::analysis {

/// How many places at which one node escapes in one way are shown to callers.
constexpr unsigned MaxEscapeSites = 4;

const Cell *Snapshot::find(const Node *Slot) const {
  auto It = partition_point(
      Cells, [Slot](const Cell &C) { return C.Slot->Id < Slot->Id; });
  return It != Cells.end() && It->Slot == Slot ? &*It : nullptr;
}

size_t Effects::fingerprint() const {
  hash_code Hash = hash_combine(Returns, RunsClientCode, Escapes.size(),
                                Released.size(), Nodes.size());
  auto Add = [&Hash](ArrayRef<Value> Set) {
    for (const Value &V : Set)
      Hash = hash_combine(Hash, V.To->Id, V.Flags);
  };
  for (const Snapshot *S : {&AtExit, &AtClientCalls}) {
    Add(S->Result);
    for (const Cell &C : S->Cells) {
      Hash = hash_combine(Hash, C.Slot->Id, C.KeepsInitial != 0);
      Add(C.Content);
    }
  }
  for (const Node *N : Nodes)
    Hash = hash_combine(Hash, N->AlsoFrom.size());
  return Hash;
}

namespace {
class EffectFilter {
public:
  explicit EffectFilter(bool IsInterface) : IsInterface(IsInterface) {}
  /// The cells of \p All that can be reached from the inputs, the result or an
  /// exception.
  Snapshot reachable(const Snapshot &All, ArrayRef<Escape> Escapes = {}) {
    Snapshot Kept;
    Kept.Result = All.Result;
    SmallDenseMap<const Node *, SmallVector<const Cell *, 2>> ByRoot;
    SmallSetVector<const Node *, 8> Roots;
    for (const Cell &C : All.Cells) {
      ByRoot[C.Slot->Root].push_back(&C);
      if (IsInterface ? C.Slot->Root->K == Node::Parameter : C.Slot->isInput())
        Roots.insert(C.Slot->Root);
    }
    SmallSetVector<const Node *, 8> Published;
    for (const Cell &C : All.Cells)
      if (C.Slot->isInput())
        Published.insert(C.Slot->Root);
    for (unsigned I = 0; IsInterface && I < Published.size(); ++I)
      for (const Cell *C : ByRoot.lookup(Published[I]))
        for (const Value &V : C->Content)
          Published.insert(V.To->Root);
    auto Reach = [&](ArrayRef<Value> Set) {
      for (const Value &V : Set) {
        need(V.To);
        Roots.insert(V.To->Root);
      }
    };
    Reach(All.Result);
    for (const Escape &E : Escapes)
      if (E.K == Escape::Thrown)
        Reach(E.What);
    SmallPtrSet<const Cell *, 16> Taken;
    auto Keep = [&](const Cell &C) {
      if (!Taken.insert(&C).second)
        return;
      need(C.Slot);
      Reach(C.Content);
      Kept.Cells.push_back(C);
    };
    // The caller's objects matter wherever they are put, and so does the way
    // there.
    auto Matters = [&](const Value &V) {
      const Node *Root = V.To->Root;
      return Root->K == Node::Parameter ||
             (!Root->isInput() && Roots.count(Root));
    };
    for (unsigned Done = 0, Before = ~0U; Before != Taken.size();) {
      Before = Taken.size();
      for (; Done < Roots.size(); ++Done)
        if (!IsInterface || !Roots[Done]->isInput() ||
            Roots[Done]->K == Node::Parameter)
          for (const Cell *C : ByRoot.lookup(Roots[Done]))
            Keep(*C);
      if (IsInterface)
        for (const Cell &C : All.Cells)
          if (Published.count(C.Slot->Root) && any_of(C.Content, Matters)) {
            Keep(C);
            Roots.insert(C.Slot->Root);
          }
    }
    llvm::sort(Kept.Cells, [](const Cell &A, const Cell &B) {
      return A.Slot->Id < B.Slot->Id;
    });
    return Kept;
  }

  std::vector<Escape> reachable(ArrayRef<Escape> All) {
    std::vector<Escape> Kept;
    DenseMap<std::pair<std::pair<Node *, Node *>, unsigned>, unsigned> Sites;
    for (const Escape &E : All) {
      Node *Root = E.What.To->Root;

      if (Root->K != Node::Parameter &&
          (!Needed.count(Root) || (IsInterface && Root->isInput())))
        continue;
      unsigned Way = E.K << 8 | E.What.Flags;
      if (E.K == Escape::ToUnknown && !E.Callee->Parent)
        Way |= 1 << 16;
      if (++Sites[{{E.What.To, E.Receiver}, Way}] > MaxEscapeSites)
        continue;
      need(E.What.To);
      need(E.Receiver);
      Kept.push_back(E);
    }
    return Kept;
  }

  void need(Node *N) {
    if (!N || !Needed.insert(N))
      return;
    need(N->Parent);
    need(N->Receiver);
    for (Node *Slot : N->AlsoFrom)
      need(Slot);
  }

  std::vector<Node *> nodes() const {
    std::vector<Node *> Sorted(Needed.begin(), Needed.end());
    llvm::sort(Sorted, [](Node *A, Node *B) { return A->Id < B->Id; });
    return Sorted;
  }

private:
  bool IsInterface;
  SmallSetVector<Node *, 16> Needed;
};
} // namespace

Effects visibleEffects(const Summary &S, const Snapshot &Exit,
                       ArrayRef<Node *> Released, bool IsInterface) {
  EffectFilter Filter(IsInterface);
  Effects E;
  E.Returns = !S.Exits.empty();
  E.AtExit = Filter.reachable(Exit, S.Escapes);
  E.AtClientCalls = Filter.reachable(S.AtClientCalls);
  E.Escapes = Filter.reachable(S.Escapes);
  for (Node *Slot : Released)
    if (!IsInterface || Slot->Root->K == Node::Parameter) {
      E.Released.push_back(Slot);
      Filter.need(Slot);
    }
  E.Nodes = Filter.nodes();
  return E;
}

} // namespace confine::analysis
