//===- Transfer.cpp - Whether an island has let go of a rep ---------------===//
//
// Handing rep over is sound if three things hold: the slot that led to it was
// overwritten, nobody else was given it, and the source's other fields that may
// lead to it (a tail pointer, an index) were overwritten on the same paths.
//
//===----------------------------------------------------------------------===//

#include "Transfer.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Situation::Situation(Regions Classified, const Facts &Known,
                     ArrayRef<Value> GivenOut)
    : Of(std::move(Classified)), Edges(Of.edges(GivenOut)), Known(Known) {
  for (size_t I = 0; I < Edges.size(); ++I)
    if (Edges[I].What.is(Value::Taken))
      TakenEdges.push_back(I);
}

bool isTakenFromOwner(const Value &V, const Region &From, bool ToClient) {
  if (!V.is(Value::Taken) || From.Adopted)
    return false;
  if (!From.Entry)
    return V.To->object()->Ty.Owned;
  return !ToClient || From.Why != Note::AimedField;
}

bool Situation::leadsTo(const Node *Outer, const Node *Inner) const {
  for (const Node *Up = Inner; Up; Up = Up->Parent) {
    if (Up == Outer)
      return true;
    if (Up->K == Node::Target && Of.Heap.find(Up->Parent))
      return false;
  }
  return false;
}

bool Situation::hasRival(const Value &V, const Region &Receiver) const {
  return any_of(TakenEdges, [&](size_t I) {
    const Edge &E = Edges[I];
    bool InIsland = E.Holder.K >= Region::Inherited;
    if (!InIsland && !(E.Holder.K == Region::Client && Receiver.isInIsland()))
      return false;
    if (InIsland && Receiver.isInIsland() &&
        Of.isSameIsland(E.Holder, Receiver))
      return false;
    // Two sole owners cannot hold one object; they stem from different paths.
    if (V.is(Value::Owned) && E.What.is(Value::Owned))
      return false;
    return leadsTo(V.To, E.What.To) || leadsTo(E.What.To, V.To);
  });
}

bool Situation::isWritten(Node *Slot) const {
  return any_of(Of.Heap.Cells,
                [Slot](const Cell &C) { return C.Slot->isUnder(Slot); });
}

static bool holdsReferences(const Field *F) {
  if (!F->Embedded)
    return true;
  return F->Ty.Of && (any_of(F->Ty.Of->Fields, holdsReferences) ||
                      F->Ty.Of->Bases.size() > 1);
}

const Field *Situation::staleAlias(const Value &V, const Region &From) const {
  if (!From.Entry)
    return nullptr;
  // Forgetting the way to another owner takes nothing from that owner.
  if (From.Island && From.Island->K == Node::Target && !From.Island->Ty.Owned &&
      Of.origin(From.Island).K != Region::Rep && leadsTo(From.Island, V.To))
    return From.Entry->Field;
  const Cell *Source = Of.Heap.find(From.Entry);
  // If only a part left, the other fields need change only where they led to
  // it.
  bool IsPartial = !Source || any_of(Source->Content, [&](const Value &Left) {
    return Left.To->isUnder(From.Entry) && Left.To != V.To;
  });

  for (const Field *Alias : Known.aliases(From.Entry->Field)) {
    // A pointer to the heap that can also aim at inline storage is moved only
    // when it does not.
    if (!holdsReferences(Alias) &&
        (From.Why != Note::AimedField ||
         (V.To->K == Node::Target &&
          Known.about(Of.origin(V.To->Parent).Key).HoldsOwnObjects)))
      continue;
    Node *Slot = From.Entry->Parent->FirstMember;
    while (Slot && Slot->Field != Alias)
      Slot = Slot->NextMember;
    if (!Slot || !isWritten(Slot))
      return Alias;
    const Cell *C = Of.Heap.find(Slot);
    // Writing through a second pointer to the same kind of object resets
    // nothing.
    if (!IsPartial && !C && !Alias->Embedded && Alias->Ty == V.To->Ty)
      return Alias;
    if (!IsPartial && C && any_of(C->Content, [Slot](const Value &Kept) {
          return Kept.To == Slot->Initial;
        }))
      return Alias;
    if (!IsPartial && C && C->KeepsInitial &&
        C->KeepsInitial != Source->KeepsInitial)
      return Alias;
  }
  return nullptr;
}

const Field *Situation::staleBackPointer(const Value &V,
                                         const Region &Receiver) const {
  const Class *C = V.To->Ty.target();
  auto IsNewOwner = [&](const Value &W) {
    return Of.isOwnerOf(W.To, Receiver);
  };
  for (const Field *Back : Known.backPointers()) {
    auto Resets = [&](const Cell &New) {
      return New.Slot->Field == Back && New.Slot->isUnder(V.To) &&
             (New.Content.empty() || any_of(New.Content, IsNewOwner));
    };
    if (C && (C->isSubclassOf(Back->Parent) || Back->Parent->isSubclassOf(C)) &&
        none_of(Of.Heap.Cells, Resets))
      return Back;
  }
  return nullptr;
}

} // namespace confine::analysis
