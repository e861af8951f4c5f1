//===- Exposure.cpp - Confinement of a concrete heap ----------------------===//

#include "Ownership/Exposure.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// All that one party reaches without going through an owner or a view.
class Reach {
public:
  struct Way {
    Address From;
    bool IsRep;
    bool IsMarked;
    SlotKey Key = {};
  };

  /// Starts at the fields of \p Party, or else at the slots \p Clients.
  Reach(const ConcreteHeap &Heap, Address Party, ArrayRef<Address> Clients)
      : Party(Party), Heap(Heap) {
    if (Party)
      visitMembers(Party, {0, true, false});
    for (Address Slot : Clients)
      visit(Slot, {0, false, false});
    while (!Pending.empty())
      expand(Pending.pop_back_val());
  }

  /// The slots that were read on the way to \p A, last first.
  void appendSlots(Address A, SmallVectorImpl<Address> &Slots) const {
    for (size_t Steps = Ways.size(); Steps && Ways.count(A); --Steps) {
      Address From = Ways.lookup(A).From;
      if (From && Heap[From].Value == A)
        Slots.push_back(From);
      A = From;
    }
  }

  Address Party;
  SmallMapVector<Address, Way, 16> Ways;

private:
  void visit(Address A, Way By) {
    if (A == Party || Heap[Heap.whole(A)].IsReleased)
      return;
    auto [Known, IsNew] = Ways.insert({A, By});
    if (IsNew || (By.IsRep && !Known->second.IsRep)) {
      Known->second = By;
      Pending.push_back(A);
    }
  }

  void visitMembers(Address Object, Way By) {
    for (Address M = Heap[Object].FirstMember; M; M = Heap[M].NextMember) {
      const Field *F = Heap[M].Field;
      bool IsExposed = Object == Party && F->Visibility == Access::Public;
      if (!F->Allowed && F->M != Field::Client && !IsExposed)
        visit(M, {Object, By.IsRep, By.IsMarked || F->M != Field::Plain,
                  Heap.facts().member(By.Key, F, Heap[Object].Parent)});
    }
  }

  void expand(Address A) {
    const Location &Here = Heap[A];
    Way By = Ways.lookup(A);
    if (Heap.isOwner(A) || (Here.Of && Here.Of->isView()) ||
        (Party && Here.Outside && !By.IsRep))
      return;
    visitMembers(A, By);
    if (!Here.Value)
      return;
    const Class *Target = Heap[Here.Value].Of;
    Release Released = Heap.facts().release(By.Key, Heap.islands());
    // What a client passed may be borrowed.
    bool Borrows = Released == Release::UnderGuard && Heap[Here.Value].Outside;
    bool Owns =
        By.IsRep && (Here.Owns ||
                     (!Borrows && (By.IsMarked || Released != Release::Never)));
    visit(Here.Value, {A, Party && (Owns || (Target && Target->isRep())), false,
                       Heap.facts().target(By.Key)});
  }

  const ConcreteHeap &Heap;
  SmallVector<Address, 16> Pending;
};

/// The reach of the clients, and of every owner that is alive.
std::vector<Reach> findParties(const ConcreteHeap &Heap,
                               ArrayRef<Address> Owners,
                               ArrayRef<Address> Clients) {
  SmallSetVector<Address, 8> Alive;
  Alive.insert(0);
  Alive.insert(Owners.begin(), Owners.end());
  std::vector<Reach> Parties;
  for (unsigned I = 0; I < Alive.size(); ++I) {
    Parties.emplace_back(Heap, Alive[I], I ? ArrayRef<Address>() : Clients);
    for (const auto &Entry : Parties.back().Ways)
      if (Heap.isOwner(Entry.first) && !Heap[Entry.first].Outside)
        Alive.insert(Entry.first);
  }
  return Parties;
}

/// Whether the owner \p Inner is rep of \p Outer, directly or not.
bool isNested(ArrayRef<Reach> Parties, Address Inner, Address Outer) {
  for (size_t Steps = Parties.size(); Inner && Steps; --Steps) {
    const auto *Host = find_if(Parties, [Inner](const Reach &R) {
      return R.Ways.count(Inner) && R.Ways.lookup(Inner).IsRep;
    });
    Inner = Host == Parties.end() ? 0 : Host->Party;
    if (Inner && Inner == Outer)
      return true;
  }
  return false;
}

std::optional<Exposure> findShared(const ConcreteHeap &Heap, const Reach &A,
                                   const Reach &B) {
  std::optional<Exposure> Found;
  for (const auto &[Object, Way] : A.Ways) {
    const auto *Other = B.Ways.find(Object);
    if (Other == B.Ways.end() ||
        (!Way.IsRep && !Other->second.IsRep && !Heap[Object].Island) ||
        (Heap.isOwner(Object) && Heap[Object].Island == Object))
      continue;
    bool IsInline = Heap.isOwner(Heap.whole(Object));
    if (Found && IsInline)
      continue;
    Found.emplace();
    Found->IsInline = IsInline;
    Found->ToClient = !B.Party;
    bool IsFromA = Heap[Object].Island == A.Party;
    (IsFromA ? B : A).appendSlots(Object, Found->Slots);
    size_t Receiving = Found->Slots.size();
    (IsFromA ? A : B).appendSlots(Object, Found->Slots);
    for (Address Slot : drop_begin(Found->Slots, Receiving))
      if (const Field *F = Heap[Slot].Field; F && !F->Parent->Library &&
                                             !Heap[Slot].WrittenBy &&
                                             !Found->StillHeldBy)
        Found->StillHeldBy = F;
    if (!IsInline)
      break;
  }
  return Found;
}

std::optional<Exposure> findForeignOwner(const ConcreteHeap &Heap,
                                         ArrayRef<Reach> Parties,
                                         const Reach &Its) {
  for (const auto &[Slot, Way] : Its.Ways) {
    const Location &Here = Heap[Slot];
    const Class *Holder = Here.Parent ? Heap[Here.Parent].Of : nullptr;
    const Class *Declared = Here.Field ? Here.Field->Ty.target() : nullptr;
    if (!Way.IsRep || Way.IsMarked || Here.Owns || !Holder ||
        !Holder->isRep() || !Declared || !Declared->isOwner() ||
        !Heap[Its.Party].Of->isSubclassOf(Declared) || !Here.Value ||
        Here.Value == Its.Party || Heap[Here.Value].Outside ||
        isNested(Parties, Here.Value, Its.Party) ||
        isNested(Parties, Its.Party, Here.Value))
      continue;
    Exposure Found;
    Found.BackPointer = Here.Field;
    Found.Slots.push_back(Slot);
    Its.appendSlots(Slot, Found.Slots);
    return Found;
  }
  return std::nullopt;
}

} // namespace

void markIslands(ConcreteHeap &Heap, ArrayRef<Address> Owners) {
  for (const Reach &Each : findParties(Heap, Owners, {})) {
    if (Each.Party && !Heap[Each.Party].Island)
      Heap[Each.Party].Island = Each.Party;
    for (const auto &[Object, Way] : Each.Ways)
      if (Way.IsRep)
        Heap[Object].Island = Each.Party;
  }
}

std::optional<Exposure> findExposure(const ConcreteHeap &Heap,
                                     ArrayRef<Address> Owners,
                                     ArrayRef<Address> Clients) {
  std::vector<Reach> Parties = findParties(Heap, Owners, Clients);
  for (size_t I = 1; I < Parties.size(); ++I)
    for (size_t J = 0; J < I; ++J)
      if (!isNested(Parties, Parties[I].Party, Parties[J].Party) &&
          !isNested(Parties, Parties[J].Party, Parties[I].Party))
        if (auto Found = findShared(Heap, Parties[I], Parties[J]))
          return Found;
  for (const Reach &Each : drop_begin(Parties))
    if (auto Found = findForeignOwner(Heap, Parties, Each))
      return Found;
  return std::nullopt;
}

} // namespace confine::analysis
