//===- Regions.h - Which nodes are rep, and whose ---------------*- C++ -*-===//
//
// Section 6 partitions a heap into clients and islands. Regions does the same
// for the nodes of one function at one point: from the fields on a node's path,
// or, for a new object, from the slot that took it in.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_REGIONS_H
#define CONFINE_LIB_ANALYSIS_REGIONS_H

#include "Facts.h"

namespace confine::analysis {

struct Region {
  enum Kind : uint8_t {
    /// Known to nobody but this function.
    Local,
    /// Passed in by other island code, which knows whose it is.
    Lent,
    Client,
    /// A public field of an owner or a view.
    Public,
    /// Exposed on purpose.
    Allowed,
    /// The hidden part of a view.
    View,
    /// A field that an owner inherits from a class that is no owner.
    Inherited,
    /// The rep of an owner class that this function is a client of.
    Foreign,
    Rep,
  };

  Kind K = Local;
  /// Why it is rep; Via is the field that this refers to.
  Note::Kind Why = Note::RepClass;
  /// It entered the island during this function.
  bool Adopted = false;
  /// An object of a rep class that no island is known to hold yet.
  bool Loose = false;
  /// It is the owner of Island, reached through a back pointer.
  bool IsOwnOwner = false;
  const core::Field *Via = nullptr;
  /// The owner object; null for whichever island the caller works in.
  Node *Island = nullptr;
  /// The slot of that owner through which it is reached.
  Node *Entry = nullptr;
  /// The field that makes the pointers in this slot point to rep.
  const core::Field *MarkedBy = nullptr;
  SlotKey Key;

  bool isInIsland() const { return K >= View; }
  bool isOutside() const { return K == Client || K == Public; }
  const core::Class *owner() const {
    return Entry ? Entry->Field->Parent : nullptr;
  }
};

/// A reference that somebody holds.
struct Edge {
  /// Null for the result, and for what was given to client code.
  Node *Slot;
  Value What;
  Region Holder;
  /// The edge by which the holder reaches Slot, if Slot is in a local object;
  /// otherwise this edge itself.
  Node *FirstSlot;
  Value First;
};

class Regions {
public:
  Regions(const Roles &Who, const Facts &Known, const Flow::Routine &R,
          bool CalledByClients, const Snapshot &Heap);

  /// Whose \p N was when it was found or made.
  Region origin(Node *N) const { return classify(N, false); }
  /// Whose \p N is now, if it was taken from one island into another.
  Region place(Node *N) const { return classify(N, true); }
  /// The field or mark that makes \p V rep by being put in a slot of \p Holder.
  bool owns(const Region &Holder, const Value &V) const;
  /// Whether rep of \p A may be held by \p B.
  bool isSameIsland(const Region &A, const Region &B) const;
  /// Whether the owner object \p N is the one of \p Holder's island.
  bool isOwnerOf(Node *N, const Region &Holder) const;
  bool isHomeOwner(const core::Class *C) const;

  /// Every written reference that the inputs, or the objects \p GivenOut to
  /// clients, lead to.
  std::vector<Edge> edges(llvm::ArrayRef<Value> GivenOut) const;

  const Snapshot &Heap;

private:
  struct Adoption {
    Region Into;
    bool FromIsland;
    const Node *By;
  };

  Region classify(Node *N, bool Moved) const;
  Region ofRoot(Node *N) const;
  Region ofMember(Node *N, Region Object) const;
  Region ofTarget(Node *N, Region Slot, bool Owned) const;
  bool isInside(Node *Inner, const Node *Outer) const;
  bool adopt(const Node *Slot, const Region &Holder, const Value &V);
  bool stays(const Region &Holder, const Value &V);
  void findAdoptions();
  void forEachCell(Node *Object,
                   llvm::function_ref<void(const Cell &)> Visit) const;

  const Roles &Who;
  const Facts &Known;
  const Flow::Routine &R;
  bool CalledByClients;
  llvm::SmallDenseMap<Node *, Adoption, 2> Adoptions;
  unsigned Moves = 0;
  llvm::SmallPtrSet<const Node *, 4> Staying;
  mutable llvm::SmallDenseMap<const core::Class *, bool, 8> HomeOwners;
};

} // namespace confine::analysis

#endif
