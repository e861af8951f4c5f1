//===- LinkGroups.h - Fields of an owner that lead to one rep ---*- C++ -*-===//
//
// In a queue with `head` and `tail`, the two fields lead into one structure, so
// the queue lets go of its nodes only if it overwrites both. A link group is a
// set of such fields. Whatever is behind one group has no pointer to or from
// what is behind another. The groups are learnt from every store of all island
// code, so they hold whenever client code runs.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_LINKGROUPS_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_LINKGROUPS_H

#include "Ownership/Partition.h"
#include "llvm/ADT/IntEqClasses.h"

namespace confine::analysis {

class LinkGroups {
public:
  struct Group {
    /// Its slots in the owner, each with the field that it is or lies in.
    llvm::SmallVector<std::pair<unsigned, const core::Field *>, 1> Slots;
    /// Some object in it may have more than one pointer to it.
    bool IsTangled = false;
    /// It points into the owner's own storage, or is pointed at there.
    bool IsPinned = false;
    bool PointsAtOwner = false;
  };

  /// Learns from the \p Edges of every store of \p R. Unless R \p Decides, its
  /// callers see the same stores, and know more about them.
  void learn(const Routine &R, const Partition &Regions,
             llvm::ArrayRef<Edge> Edges, bool Decides);
  void finish();

  /// The group that \p Rep is behind; null if that is not known.
  const Group *of(const Region &Rep) const;

private:
  struct Slot {
    const core::Field *Entry = nullptr;
    Group Traits;
  };
  Group &note(const Region &Behind);
  void link(const Region &A, const Region &B);
  void loseTrack(const Routine &R);
  void collect();

  /// By Region::EntrySlot.
  std::vector<Slot> Slots;
  llvm::IntEqClasses Classes;
  std::vector<Group> Groups;
  /// The pairs of slots between which a sole owner moves.
  llvm::SmallVector<std::pair<unsigned, unsigned>, 0> Moves;
  /// The fields whose own storage is pointed at.
  llvm::DenseSet<const core::Field *> Addressed;
  /// The owner classes in which code links rep without knowing its group.
  llvm::SmallPtrSet<const core::Class *, 4> Untracked;
};

} // namespace confine::analysis

#endif
