//===- Instantiation.cpp - Applying a summary at a call -------------------===//
//
// Each node of the callee is first mapped to what it stands for in the caller,
// by walking the same path from the arguments. Only then is the heap changed.
//
//===----------------------------------------------------------------------===//

#include "Instantiation.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

class Instantiation {
public:
  Instantiation(const Effects &E, const CallSite &Call, Memory &Mem)
      : E(E), Call(Call), Mem(Mem), Images(E.Nodes.size()) {}

  Values run() {
    if (E.RunsClientCode && readsInputs())
      Mem.forgetInputs();
    mapNodes();
    for (Node *Slot : E.Released)
      for (const Value &V : image(Slot)) {
        Mem.mayRelease(V.To);
        if (V.To->Initial)
          Lost.insert(V.To->Initial);
        if (const Cell *C = V.To->isInput() ? Mem.Now.find(V.To) : nullptr)
          for (const Value &Held : C->Content)
            if (isNewAndOwned(Held))
              Lost.insert(Held.To);
      }

    if (E.RunsClientCode || !E.Escapes.empty()) {
      State Before = Mem.Now;
      apply(E.AtClientCalls);
      if (E.RunsClientCode)
        Mem.runClientCode();
      for (const Escape &Way : E.Escapes)
        replay(Way);
      Mem.Now = Before;
    }
    apply(E.AtExit);
    if (E.RunsClientCode)
      Mem.forgetInputs();
    return translate(E.AtExit.Result, Note::Returned);
  }

private:
  bool readsInputs() const {
    return any_of(E.Nodes, [](const Node *N) { return N->K == Node::Target; });
  }

  Values &image(const Node *N) {
    auto It =
        partition_point(E.Nodes, [N](const Node *M) { return M->Id < N->Id; });
    // A recursive callee may have gained edges since its summary was made.
    if (It == E.Nodes.end() || *It != N)
      return Nothing;
    return Images[It - E.Nodes.begin()];
  }

  Values mapRoot(Node *N) {
    if (N->K == Node::Global)
      return {{Mem.Nodes.variable(N->Var)}};
    if (N->K == Node::Parameter) {
      size_t Position =
          find(Call.Callee.Params, N->Var) - Call.Callee.Params.begin();
      return Position < Call.Arguments.size() ? Call.Arguments[Position]
                                              : Values();
    }
    Node Model;
    Model.K = N->K == Node::Outside ? Node::Outside : Node::Fresh;
    Model.Ty = N->Ty;
    Model.Site = N->Site;
    Model.Exact = N->Exact;
    Model.Folded = N->Folded;
    const void *Detail = N;
    if (Call.Recursive)
      Detail = N->Site ? static_cast<const void *>(N->Site) : N->Var;
    Node *Made = Mem.Nodes.made(&Call.At, Detail, Model);
    if (N->Receiver && !Made->Receiver && image(N->Receiver).size() == 1 &&
        image(N->Receiver)[0].To->Id < Made->Id)
      Made->Receiver = image(N->Receiver)[0].To;
    return {{Made}};
  }

  /// What the callee's read of \p Slot yields in the caller.
  void read(const Node *Slot, Type Ty, Values &Into) {
    append_range(Into, Mem.load(image(Slot), Ty));
    // The callee took its parameters to be distinct. Where they are not, the
    // read may also see what it wrote through another one.
    SmallPtrSet<const Cell *, 8> Seen;
    for (const Value &V : image(Slot)) {
      auto It = Writers.find(V.To);
      if (It == Writers.end())
        continue;
      for (const Cell *C : It->second)
        if (C->Slot != Slot && Seen.insert(C).second)
          for (const Value &Written : C->Content)
            append_range(Into, image(Written.To));
    }
    Mem.spend(Into.size());
    normalize(Into);
  }

  bool mapNode(Node *N, bool First) {
    Values &Image = image(N);
    size_t Before = Image.size();
    if (N->K == Node::Member) {
      append_range(Image, Mem.members(image(N->Parent), N->Field));
    } else if (N->K == Node::Target) {
      Values Read;
      read(N->Parent, N->Ty, Read);
      for (size_t I = 0; I < N->AlsoFrom.size() && !Mem.isExhausted(); ++I)
        read(N->AlsoFrom[I], N->Ty, Read);
      append_range(Image, Read);
    } else if (First) {
      Image = mapRoot(N);
    }
    normalize(Image);
    if (N->Array)
      for (const Value &V : Image)
        V.To->index(N->Ty);
    return Image.size() != Before;
  }

  void mapNodes() {
    for (bool First = true; !Mem.isExhausted(); First = false) {
      bool Changed = false;
      bool Cyclic = false;
      for (Node *N : E.Nodes) {
        Changed |= mapNode(N, First);
        Cyclic |= !N->AlsoFrom.empty();
      }
      Mem.spend(E.Nodes.size());
      findWriters(E.AtExit);
      if (!Changed || (!Cyclic && !hasAliasedRead()))
        return;
    }
  }

  void findWriters(const Snapshot &Heap) {
    Writers.clear();
    for (const Cell &C : Heap.Cells)
      for (const Value &V : image(C.Slot)) {
        auto &Cells = Writers[V.To];
        if (!is_contained(Cells, &C))
          Cells.push_back(&C);
      }
  }

  bool hasAliasedRead() {
    if (Writers.empty())
      return false;
    return any_of(E.Nodes, [this](const Node *N) {
      return N->K == Node::Target &&
             any_of(image(N->Parent), [&](const Value &V) {
               auto It = Writers.find(V.To);
               return It != Writers.end() && (It->second.size() > 1 ||
                                              It->second[0]->Slot != N->Parent);
             });
    });
  }

  bool isLost(const Node *N) const {
    return N && (Lost.count(N) || isLost(N->Parent));
  }

  static bool isArgument(const Node *N) {
    for (const Node *Up = N; Up; Up = Up->Parent)
      if (Up->Field && Up->Field->Parent->isOwner())
        return false;
    return N->Root->K == Node::Parameter;
  }

  /// The owner that \p N is or is under, or else its root.
  static const Node *anchor(const Node *N) {
    while (N->Parent && !(N->Ty.target() && N->Ty.Of->isOwner()))
      N = N->Parent;
    return N;
  }

  /// Whether \p V in \p Slot may link two owners that the caller folds.
  bool crosses(const Node *Slot, const Value &V, const Node *Outer) const {
    if (!Slot || !anchor(Outer)->Folded || !V.To->isInput())
      return false;
    if (anchor(Slot) != anchor(V.To))
      return Slot->isInput();
    return V.is(Value::Crossed) || (anchor(Slot)->Folded && !V.Trace->Inner);
  }

  Values translate(ArrayRef<Value> Set, Note::Kind How,
                   const Node *Slot = nullptr) {
    Values Mapped;
    if (Mem.isExhausted())
      return Mapped;
    for (const Value &Inner : Set)
      for (const Value &Outer : image(Inner.To)) {
        Value V = Outer.derive(Outer.To);
        if (crosses(Slot, Inner, Outer.To))
          V.Flags |= Value::Crossed;
        V.Flags |= Inner.Flags & (Value::ReadOnly | Value::Owned);
        // What the callee's client chose, the caller may have chosen itself.
        if (Inner.is(Value::Element) && Call.Caller.Generic)
          V.Flags |= Value::Element;
        if (Inner.is(Value::Taken) &&
            (Inner.To->Root->K == Node::Fresh || isLost(V.To)))
          V.Flags |= Value::Taken;
        const Node *Root = Inner.To->Root;
        bool ToEach = Slot && image(Slot).size() > 1 &&
                      (Root->K == Node::Fresh || Root == Slot->Root);
        V.Trace =
            Mem.step({How, isArgument(Inner.To), ToEach, &Call.At, &Call.Caller,
                      &Call.Callee, Outer.Trace, Inner.Trace});
        Mapped.push_back(V);
      }
    Mem.spend(Mapped.size());
    return Mapped;
  }

  void replay(const Escape &Inner) {
    for (const Value &V : translate(Inner.What, Note::Passed)) {
      Escape Way = Inner;
      Way.What = V;
      if (!Inner.Receiver) {
        Mem.escape(Way);
        continue;
      }
      for (const Value &Receiver : image(Inner.Receiver)) {
        Way.Receiver = Receiver.To;
        Mem.escape(Way);
      }
    }
  }

  void apply(const Snapshot &Heap) {
    if (Heap.Cells.empty())
      return;
    findWriters(Heap);
    // Empty first and fill afterwards, so that an exchange of two slots sees
    // both of them let go.
    Values None;
    for (const Cell &C : Heap.Cells) {
      const Values &Slots = image(C.Slot);
      if (!C.KeepsInitial && Mem.isDefinite(Slots)) {
        Mem.store(Slots, {});
        if (Slots[0].To->Initial)
          Emptied.insert(Slots[0].To->Initial);
      } else if (is_contained(E.Released, C.Slot) &&
                 (!C.KeepsInitial || C.Slot->isMany())) {
        for (const Value &Slot : Slots)
          Mem.empty(Slot.To, None);
      }
    }
    auto Paths = static_cast<uint32_t>(Mem.Nodes.size());
    for (const Cell &C : Heap.Cells) {
      Values Content = translate(C.Content, Note::Passed, C.Slot);
      for (Value &V : Content)
        for (const Node *Up = V.To; Up; Up = Up->Parent)
          if (Emptied.count(Up))
            V.Flags |= Value::Taken;
      bool IsWeak =
          C.KeepsInitial == Cell::Weak || !Mem.isDefinite(image(C.Slot));
      for (const Value &Slot : image(C.Slot))
        Mem.add(Slot.To, Content,
                IsWeak ? Cell::Weak : (C.KeepsInitial * 31 + Paths) | 1U << 31);
    }
    Emptied.clear();
  }

  const Effects &E;
  const CallSite &Call;
  Memory &Mem;
  SmallVector<Values, 8> Images;
  Values Nothing;
  /// The cells of the callee that write each slot of the caller.
  SmallDenseMap<const Node *, SmallVector<const Cell *, 1>> Writers;
  /// The caller's nodes that the callee lets go of on some path, and on all.
  SmallPtrSet<const Node *, 4> Lost;
  SmallPtrSet<const Node *, 4> Emptied;
};

} // namespace

Values instantiate(const Effects &E, const CallSite &Call, Memory &Mem) {
  return Instantiation(E, Call, Mem).run();
}

} // namespace confine::analysis
