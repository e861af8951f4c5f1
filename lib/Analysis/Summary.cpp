//===- Summary.cpp - What one function does with references ---------------===//

#include "Summary.h"
#include "Roles.h"
#include "llvm/ADT/Hashing.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"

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
  hash_code Hash = hash_combine(Returns, Throws, RunsClientCode, Escapes.size(),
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

  /// Whether callers must know what happens to the input \p N.
  bool concernsCaller(const Node *N) const {
    if (N->Root->K == Node::Parameter)
      return true;
    for (const Node *Up = N; Up && !IsInterface; Up = Up->Parent)
      if ((Up->Field && isShielded(*Up->Field)) ||
          (Up->Ty.Of && Up->Ty.Of->isRep()))
        return true;
    return false;
  }

  /// The cells of \p All that the caller's objects, the result or an exception
  /// lead to, and those by which globals lead to them.
  Snapshot reachable(const Snapshot &All, ArrayRef<Escape> Escapes = {}) {
    SmallDenseMap<const Node *, SmallVector<const Cell *, 2>> ByRoot;
    SmallSetVector<const Node *, 8> Published;
    for (const Cell &C : All.Cells) {
      ByRoot[C.Slot->Root].push_back(&C);
      if (C.Slot->isInput())
        Published.insert(C.Slot->Root);
    }
    for (unsigned I = 0; I < Published.size(); ++I)
      for (const Cell *C : ByRoot.lookup(Published[I]))
        for (const Value &V : C->Content)
          Published.insert(V.To->Root);

    // The objects of this function that callers get to know.
    SmallSetVector<const Node *, 8> Shown;
    auto Show = [&](Node *N) {
      need(N);
      if (!N->isInput())
        Shown.insert(N->Root);
    };
    SmallSetVector<const Cell *, 16> Kept;
    auto Keep = [&](const Cell &C) {
      if (!Kept.insert(&C))
        return;
      Show(C.Slot);
      for (const Value &V : C.Content)
        Show(V.To);
    };
    auto Matters = [&](const Value &V) {
      return concernsCaller(V.To) || Shown.count(V.To->Root);
    };

    for (const Value &V : All.Result)
      Show(V.To);
    for (const Escape &E : Escapes)
      if (E.K == Escape::Thrown)
        Show(E.What.To);
    for (size_t Done = 0, Before = ~size_t(0); Before != Kept.size();) {
      Before = Kept.size();
      for (const Cell &C : All.Cells)
        if (Published.count(C.Slot->Root) &&
            ((C.Slot->isInput() && concernsCaller(C.Slot)) ||
             any_of(C.Content, Matters)))
          Keep(C);
      for (; Done < Shown.size(); ++Done)
        for (const Cell *C : ByRoot.lookup(Shown[Done]))
          Keep(*C);
    }

    Snapshot Visible;
    Visible.Result = All.Result;
    for (const Cell &C : All.Cells)
      if (Kept.count(&C))
        Visible.Cells.push_back(C);
    return Visible;
  }

  std::vector<Escape> reachable(ArrayRef<Escape> All) {
    std::vector<Escape> Kept;
    DenseMap<std::pair<std::pair<Node *, Node *>, unsigned>, unsigned> Sites;
    for (const Escape &E : All) {
      Node *Root = E.What.To->Root;
      // Only a caller may know that the receiver of a new rep is a client.
      bool IsNewRep = E.Receiver && Root->Exact && Root->Ty.Of->isRep();
      if (Root->isInput() ? !concernsCaller(E.What.To)
                          : !Needed.count(Root) && !IsNewRep)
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
  E.AtExit = Filter.reachable(Exit, S.Escapes);
  E.AtClientCalls = Filter.reachable(S.AtClientCalls);
  E.Escapes = Filter.reachable(S.Escapes);
  for (Node *Slot : Released)
    if (Filter.concernsCaller(Slot)) {
      E.Released.push_back(Slot);
      Filter.need(Slot);
    }
  E.Nodes = Filter.nodes();
  return E;
}

} // namespace confine::analysis
