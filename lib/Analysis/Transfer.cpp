//===- Transfer.cpp - Whether an island has let go of a rep ---------------===//
//
// Handing rep over is sound if the slot that led to it was overwritten, nobody
// else was given it, and no other link joins it to the old island: a tail
// pointer or an index, a neighbour's `prev`, its pointer to its owner.
//
//===----------------------------------------------------------------------===//

#include "Transfer.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Situation::Situation(Regions Classified, const Facts &Known,
                     const Links &Linked, ArrayRef<Value> GivenOut)
    : Of(std::move(Classified)), Known(Known), Linked(Linked),
      Edges(Of.edges(GivenOut)) {
  findTakenEdges();
}

Situation::Situation(Regions Classified, const Facts &Known,
                     const Links &Linked, ArrayRef<Value> GivenOut,
                     const Exploration &Paths, const Stop &On)
    : Of(std::move(Classified)), On(&On), Known(Known), Linked(Linked),
      Paths(&Paths), Edges(Of.edges(GivenOut)) {
  erase_if(Edges, [&On](const Edge &E) { return On.Given.isNull(E.What.To); });
  findTakenEdges();
}

void Situation::findTakenEdges() {
  for (size_t I = 0; I < Edges.size(); ++I)
    if (Edges[I].What.is(Value::Taken))
      TakenEdges.push_back(I);
}

const Snapshot &Situation::anyPath() const {
  if (!On)
    return Of.Heap;
  return On->Given.Same.empty() ? Paths->AnyPath : Paths->AnyAliasedPath;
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
    // A client that got it too is a leak of its own.
    if (E.Holder.K < Region::Inherited ||
        (Receiver.isInIsland() && Of.isSameIsland(E.Holder, Receiver)))
      return false;
    // Two sole owners cannot hold one object; they stem from different paths.
    if (V.is(Value::Owned) && E.What.is(Value::Owned))
      return false;
    return leadsTo(V.To, E.What.To) || leadsTo(E.What.To, V.To);
  });
}

static bool isWrittenUnder(const Snapshot &Heap, const Node *Slot) {
  return Slot && any_of(Heap.Cells, [Slot](const Cell &C) {
           return C.Slot->isUnder(Slot);
         });
}

static bool holdsReferences(const Field *F) {
  if (!F->Embedded)
    return true;
  return F->Ty.Of && (any_of(F->Ty.Of->Fields, holdsReferences) ||
                      F->Ty.Of->Bases.size() > 1);
}

/// Whether \p F can point at the very object \p N.
static bool canHold(const Field *F, const Node *N) {
  if (F->Embedded)
    return false;
  return F->Ty == N->Ty || (!F->Ty.Owned && F->Ty.target() && N->Ty.target() &&
                            (N->Ty.Of->isSubclassOf(F->Ty.Of) ||
                             F->Ty.Of->isSubclassOf(N->Ty.Of)));
}

/// Whether some path changes where \p Alias leads, as far as \p V goes.
bool Situation::isRedirected(const Node *Alias, const Value &V,
                             const Region &From) const {
  // The very node that a field held may be the one that the alias holds.
  if (On && V.To == From.Entry->Initial && canHold(Alias->Field, V.To))
    return anyPath().find(Alias) || isCutOff(Alias, From);
  return any_of(anyPath().Cells, [&](const Cell &C) {
    return C.Slot == Alias ||
           (C.Slot->isUnder(Alias) &&
            (!canHold(Alias->Field, V.To) || !C.Slot->Field ||
             C.Slot->Field->Ty.Of == Alias->Field->Ty.Of));
  });
}

/// Whether every path on which the owners differ hands \p V on.
bool Situation::isAlwaysMoved(const Value &V) const {
  return On && all_of(Paths->Stops, [&V](const Stop &Each) {
           return !Each.Given.Same.empty() ||
                  any_of(Each.Heap.Cells, [&V](const Cell &C) {
                    return any_of(C.Content, [&V](const Value &W) {
                      return W.To == V.To && W.is(Value::Taken);
                    });
                  });
         });
}

/// Whether the rest of what \p Alias leads to has left the island as well.
bool Situation::isCutOff(const Node *Alias, const Region &From) const {
  return any_of(TakenEdges, [&](size_t I) {
    const Edge &E = Edges[I];
    return E.What.To->isUnder(Alias) && !Of.isSameIsland(E.Holder, From);
  });
}

/// Whether what \p Alias held may be \p V, which has left \p From as a whole,
/// and is still there.
bool Situation::isStale(Node *Alias, const Value &V, const Region &From) const {
  Node *Held = Alias->Initial;
  if (On && Held &&
      (On->Given.isNull(Held) || On->Given.areDifferent(Held, V.To)))
    return false;
  const Cell *C = Of.Heap.find(Alias);
  // Writing through a second pointer to the same object resets nothing.
  if (!C)
    return (!isWrittenUnder(Of.Heap, Alias) || canHold(Alias->Field, V.To)) &&
           !(On && isCutOff(Alias, From));
  if (On)
    return any_of(Edges, [&](const Edge &E) {
      return E.What.To == Held && E.Holder.Island == From.Island;
    });
  return any_of(C->Content,
                [Held](const Value &Kept) { return Kept.To == Held; }) ||
         (C->KeepsInitial &&
          C->KeepsInitial != Of.Heap.find(From.Entry)->KeepsInitial);
}

const Field *Situation::staleAlias(const Value &V, const Region &From) const {
  if (!From.Entry)
    return nullptr;
  // Forgetting the way to another owner takes nothing from that owner.
  if (From.Island && From.Island->K == Node::Target && !From.Island->Ty.Owned &&
      Of.origin(From.Island).K != Region::Rep && leadsTo(From.Island, V.To))
    return From.Entry->Field;
  if (On && !isWrittenUnder(anyPath(), From.Entry) && leadsTo(From.Entry, V.To))
    return From.Entry->Field;
  // If only a part left, the other fields need change only on the paths where
  // they led to it.
  const Cell *Source = anyPath().find(From.Entry);
  bool IsPartial =
      !Source || !Of.Heap.find(From.Entry) ||
      any_of(Source->Content, [&](const Value &Left) {
        return Left.To->Parent && Left.To->Parent->isUnder(From.Entry->Initial);
      });

  for (const Field *Alias : Known.aliases(From.Entry->Field)) {
    if (!holdsReferences(Alias)) {
      if (!From.Adopted && Known.pointsInto(Of, V.To, Alias) &&
          !isWrittenUnder(anyPath(), V.To))
        return Alias;
      // A pointer that can aim at the heap or at inline storage is trusted to
      // be moved only when it does the first, if there is a choice.
      bool IsEither = V.To->K == Node::Target &&
                      Known.about(Of.origin(V.To->Parent).Key).HoldsOwnObjects;
      if (IsEither && V.To == From.Entry->Initial && isAlwaysMoved(V))
        return Alias;
      if (IsEither || From.Why != Note::AimedField)
        continue;
    }
    Node *Slot = From.Entry->Parent->findMember(Alias);
    if (!Slot || !isRedirected(Slot, V, From) ||
        (!IsPartial && isStale(Slot, V, From)))
      return Alias;
  }
  return nullptr;
}

/// The field by which \p V, the head of a ring, is left in it by an entry that
/// merely moves on: from a ring of one, and for the sake of the last node.
const Field *Situation::staleRing(const Value &V) const {
  const Node *Entry = V.To->Parent;
  const Cell *Now = V.To->K == Node::Target ? Of.Heap.find(Entry) : nullptr;
  if (!Now || Now->Content.empty() || !Entry->Field ||
      !Entry->Field->Parent->isOwner())
    return nullptr;
  const Node *Link = Now->Content[0].To;
  while (Link && Link->Parent != V.To)
    Link = Link->Parent;
  if (!Link || !Linked.isRing(Link->Field))
    return nullptr;
  bool Empties = any_of(Paths->Stops, [Entry](const Stop &Each) {
    const Cell *C = Each.Heap.find(Entry);
    return C && C->Content.empty() && Each.Given.Same.empty();
  });
  bool Closes = any_of(anyPath().Cells, [&](const Cell &C) {
    return C.Slot->Field == Link->Field && C.Slot != Link &&
           C.Slot->isUnder(Entry->Parent);
  });
  return Empties && Closes ? nullptr : Link->Field;
}

/// A field by which any node may point at any other, if \p V was parted from
/// its list and no path sees to that field.
const Field *Situation::staleShortcut(const Value &V,
                                      const Region &Receiver) const {
  const Node *Source = Of.origin(V.To).Island;
  const Node *Link = V.To->Parent;
  bool IsParted =
      (Source && Link && Link->Field && Link->object() != Source->object()) ||
      any_of(Edges, [&](const Edge &E) {
        return E.What.To != V.To && E.What.To->isUnder(V.To) &&
               !Of.isSameIsland(E.Holder, Receiver);
      });
  if (!IsParted)
    return nullptr;
  for (const Field *F : Linked.fieldsOf(V.To->Ty.target()))
    if (Linked.isShortcut(F) && !Linked.isPaired(F) &&
        none_of(anyPath().Cells, [&](const Cell &C) {
          return C.Slot->Field == F && Of.origin(C.Slot).Island == Source;
        }))
      return F;
  return nullptr;
}

const Field *Situation::staleLink(const Value &V,
                                  const Region &Receiver) const {
  if (!On)
    return nullptr;
  auto HasMoved = [&](Node *N) {
    return Of.place(N).Island == Receiver.Island;
  };
  auto IsLeftAlone = [this](const Node *Object, const Field *F) {
    return F && !isWrittenUnder(anyPath(), Object->findMember(F));
  };

  // The link that was cut to set it free.
  const Node *Cut = V.To;
  while (Cut && !(Cut->K == Node::Target && Of.Heap.find(Cut->Parent)))
    Cut = Cut->Parent;
  if (const Field *F = Cut ? Cut->Parent->Field : nullptr;
      F && !HasMoved(Cut->Parent->Parent)) {
    if (Cut == V.To && IsLeftAlone(V.To, Linked.inverse(F)))
      return Linked.inverse(F);
    // Copying another link of the same node opens no ring.
    auto Opens = [&](const Cell &C) {
      return C.Slot->Field == F && HasMoved(C.Slot) &&
             Of.origin(C.Slot).Island != Receiver.Island &&
             (C.Content.empty() || any_of(C.Content, [&C](const Value &New) {
                return !New.To->Parent ||
                       New.To->Parent->Parent != C.Slot->Parent;
              }));
    };
    if (Linked.isRing(F) && none_of(anyPath().Cells, Opens))
      return F;
  }
  // A pointer up to the class of its sole owner leads to that owner.
  if (const Node *Parent = V.To->Ty.Owned ? V.To->declaredSlot() : nullptr)
    for (const Field *F : Linked.onwardFrom(V.To->Ty.target()))
      if (!F->Embedded && !F->Ty.Owned && F->M == Field::Plain &&
          F->Ty.target() == Parent->Field->Parent &&
          !HasMoved(Parent->Parent) && IsLeftAlone(V.To, F))
        return F;
  if (const Field *F = staleShortcut(V, Receiver))
    return F;
  // The neighbours that stay behind.
  for (const Edge &E : Edges) {
    const Node *Link = E.What.To->Parent;
    if (E.What.To->K == Node::Target && Link->Parent == V.To && Link->Field &&
        !Of.isSameIsland(E.Holder, Receiver) &&
        IsLeftAlone(E.What.To, Linked.inverse(Link->Field)))
      return Linked.inverse(Link->Field);
  }
  return staleRing(V);
}

/// Whether this path has set \p Back in \p Object, of class \p C, and in all
/// that moves with it. \p Object is null if no path has looked at it.
bool Situation::isRehomed(const Node *Object, const Class *C,
                          const Field *Back) const {
  if (!Linked.backPointersFrom(C).count(Back) || On->Given.isNull(Object))
    return true;
  if (!Object)
    return false;
  if (C->isSubclassOf(Back->Parent) || Back->Parent->isSubclassOf(C)) {
    const Node *Slot = Object->findMember(Back);
    if (!Slot || !Of.Heap.find(Slot))
      return false;
  }
  Links::Fields Onward = Linked.onwardFrom(C);
  // A node that is linked anew leaves its former neighbours behind.
  bool IsRelinked = any_of(Onward, [&](const Field *F) {
    const Node *Slot = Object->findMember(F);
    return Slot && F->Ty.Of == C && Of.Heap.find(Slot);
  });
  return IsRelinked || all_of(Onward, [&](const Field *F) {
           const Node *Part = Object->findMember(F);
           if (!Part || F->Embedded)
             return isRehomed(Part, F->Ty.Of, Back);
           return Of.Heap.find(Part) || Part->Folded ||
                  (Part->Initial && Part->Initial->Folded) ||
                  isRehomed(Part->Initial, F->Ty.Of, Back);
         });
}

/// Whether this path has seen the last node behind \p Object, and has not set
/// \p Back there.
bool Situation::isSkipped(const Node *Object, const Field *Back) const {
  const Class *C = Object->Ty.target();
  if (!C || !C->isSubclassOf(Back->Parent) || On->Given.isNull(Object))
    return false;
  bool IsLast = false;
  for (const Field *F : Linked.onwardFrom(C)) {
    const Node *Slot = Object->findMember(F);
    const Node *Next = Slot && !Of.Heap.find(Slot) ? Slot->Initial : nullptr;
    if (Next && !Next->Folded && isSkipped(Next, Back))
      return true;
    IsLast |= On->Given.isNull(Next);
  }
  return IsLast && !isWrittenUnder(Of.Heap, Object->findMember(Back));
}

const Field *Situation::staleBackPointer(const Value &V, const Region &From,
                                         const Region &Receiver) const {
  auto IsNewOwner = [&](const Value &W) {
    return Of.isOwnerOf(W.To, Receiver);
  };
  for (const Field *Back : Linked.backPointersFrom(V.To->Ty.Of)) {
    auto Resets = [&](const Cell &New) {
      return New.Slot->Field == Back &&
             (New.Content.empty() || any_of(New.Content, IsNewOwner));
    };
    // A loop is trusted to get to every node if it is not known when it ends,
    // or if it comes to this one by another way, as to a tail from the head.
    bool IsTrusted =
        !On || (Paths->Swept.count(Back) &&
                (On->Given.Guessed ||
                 (From.Entry && !Known.aliases(From.Entry->Field).empty() &&
                  !isWrittenUnder(anyPath(), V.To->findMember(Back)))));
    if (IsTrusted
            ? none_of(anyPath().Cells, Resets) || (On && isSkipped(V.To, Back))
            : !isRehomed(V.To, V.To->Ty.Of, Back))
      return Back;
  }
  return nullptr;
}

} // namespace confine::analysis
