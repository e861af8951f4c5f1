//===- Partition.h - Which objects are rep, and whose -----------*- C++ -*-===//
//
// Section 6 partitions a heap into clients and islands. This does the same for
// the abstract objects of one function at one point: from the fields on an
// object's path or, for a new object, from the slot that took it in.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_PARTITION_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_PARTITION_H

#include "Ownership/SlotFacts.h"
#include "PointsTo/CallGraph.h"

namespace confine::analysis {

struct Region {
  enum Kind : uint8_t {
    /// Known to nobody but this function.
    Local,
    /// Passed in by other island code, which knows whose it is.
    Lent,
    /// Came from a command that is not understood.
    Unknown,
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
  /// Why the kind may be wrong.
  enum Doubt : uint8_t {
    Sure,
    /// It may be rep, since it came from Site.
    FromUnknown,
    /// It may be rep, since the island allocates or releases what Via holds.
    Managed,
    /// It may be rep, since code that stores into Via is not visible.
    UnseenStores,
    /// It may be a client's, since Via holds both.
    Either,
    /// It may be a client's, since it is folded with objects that are.
    Blurred,
  };

  Kind K = Local;
  Doubt Unsure = Sure;
  /// Why it is rep; Via is the field that this refers to.
  Note::Kind Why = Note::RepClass;
  /// It entered the island during this function.
  bool Adopted = false;
  /// An object of a rep class that no island is known to hold yet.
  bool Loose = false;
  /// It is the owner of Island, reached through a back pointer.
  bool IsOwnOwner = false;
  /// It lies in the storage of the owner itself.
  bool IsInline = false;
  /// It is a slot whose declared type points to a rep class.
  bool WantsRep = false;
  /// It is a slot whose target is rep only under some guard.
  bool OwnsSometimes = false;
  const core::Field *Via = nullptr;
  const core::Stmt *Site = nullptr;
  /// It is rep only by a guess at what this unseen function does.
  const core::Function *Guess = nullptr;
  /// The owner object; null for whichever island the caller works in.
  AbstractObject *Island = nullptr;
  /// The field of that owner through which it is reached, and the number of the
  /// path from there to the first pointer.
  const core::Field *Entry = nullptr;
  unsigned EntrySlot = 0;
  /// The field that makes the pointers in this slot point to rep.
  const core::Field *MarkedBy = nullptr;
  SlotKey Key;

  /// Why the target of this slot is rep, if it is marked.
  Note::Kind whyMarked() const {
    return MarkedBy->M == core::Field::Rep     ? Note::MarkedField
           : MarkedBy->M == core::Field::Freed ? Note::FreedField
                                               : Note::ReleasedField;
  }
  bool isInIsland() const { return K >= View; }
  bool isOutside() const { return K == Client || K == Public; }
  /// Whether it is a part of an island that this function is inside.
  bool isAtHome() const { return K == Rep || K == Inherited; }
  const core::Class *owner() const { return Entry ? Entry->Parent : nullptr; }
};

/// A reference that somebody holds.
struct Edge {
  /// Null for the result, and for what was given to client code.
  AbstractObject *Slot;
  Reference What;
  Region Holder;
  /// The edge by which the holder reaches Slot, if Slot is in a local object;
  /// otherwise this edge itself.
  AbstractObject *FirstSlot;
  Reference First;
};

class Partition {
public:
  Partition(const Roles &Who, const FactTable &Facts, const Routine &R,
            bool CalledByClients, const Snapshot &Heap);

  Region of(AbstractObject *O) const;
  /// Whether \p R becomes rep by being put in a slot of \p Holder.
  static bool owns(const Region &Holder, const Reference &R);
  /// Whether rep of \p A may be held by \p B.
  bool isSameIsland(const Region &A, const Region &B) const;
  /// Whether the owner object \p O is the one of \p Holder's island.
  bool isOwnerOf(AbstractObject *O, const Region &Holder) const;
  bool isHomeOwner(const core::Class *C) const {
    return C && C->isOwner() && R.Inside.covers(C);
  }

  /// Every written reference that the inputs, or the objects \p GivenOut to
  /// clients, lead to.
  std::vector<Edge> edges(llvm::ArrayRef<Reference> GivenOut) const;

  const Snapshot &Heap;

private:
  Region ofRoot(AbstractObject *O) const;
  Region ofMember(AbstractObject *O, const Region &Whole) const;
  Region ofTarget(AbstractObject *O, const Region &Slot, bool Owned) const;
  Region ofPlainTarget(AbstractObject *O, const Region &Slot,
                       Region Target) const;
  Region ofFolded(AbstractObject *O) const;
  void markReleased(const AbstractObject *O, Region &Slot) const;
  bool isInside(AbstractObject *Inner, const AbstractObject *Outer) const;
  bool adopt(const Region &Holder, const Reference &What);
  void findAdoptions();
  void forEachCell(AbstractObject *Object,
                   llvm::function_ref<void(const Cell &)> Visit) const;

  const Roles &Who;
  const FactTable &Facts;
  const Routine &R;
  bool CalledByClients;
  llvm::SmallDenseMap<const AbstractObject *, Region, 2> Adoptions;
  mutable llvm::SmallDenseMap<const AbstractObject *, Region, 4> Known;
};

} // namespace confine::analysis

#endif
