//===- ConcreteHeap.h - A heap of single objects ----------------*- C++ -*-===//
//
// The search for faulty transfers runs on heaps in which nothing is folded. An
// array or a container has one item, which stands for the one that moves.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_CONCRETEHEAP_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_CONCRETEHEAP_H

#include "Ownership/SlotFacts.h"
#include <optional>
#include <vector>

namespace confine::analysis {

/// A position in a ConcreteHeap; zero is `null`.
using Address = unsigned;

/// An object, or a slot: a field, a variable, or the item of a buffer.
struct Location {
  /// The dynamic class, if it is known.
  const core::Class *Of = nullptr;
  /// Of a member: its field, and the object that has it.
  const core::Field *Field = nullptr;
  Address Parent = 0;
  Address FirstMember = 0;
  Address NextMember = 0;
  /// What it holds, if it IsSet, and whether it is the sole owner of that.
  Address Value = 0;
  bool IsSet = false;
  bool Owns = false;
  bool IsArray = false;
  bool IsReleased = false;
  /// Of a client's object: one more than the loads that led to it.
  uint8_t Outside = 0;
  /// The owner whose rep it was when the run began, or that took it in since.
  Address Island = 0;
  /// If the run has written it: the command of the searched function, and the
  /// store that this led to.
  const core::Stmt *WrittenUnder = nullptr;
  const core::Stmt *WrittenBy = nullptr;
};

class ConcreteHeap {
public:
  /// The owners of \p Islands have islands. Any other is a plain object here,
  /// so that making a node an owner too does not hide how nodes are linked.
  ConcreteHeap(Home Islands, const FactTable &Facts)
      : Islands(std::move(Islands)), Facts(&Facts) {}

  const Home &islands() const { return Islands; }
  const FactTable &facts() const { return *Facts; }
  Location &operator[](Address A) { return Locations[A]; }
  const Location &operator[](Address A) const { return Locations[A]; }
  size_t size() const { return Locations.size(); }

  Address create(const core::Class *Of, uint8_t Outside = 0);
  Address member(Address Object, const core::Field *F);
  /// The outermost object that \p A is embedded in.
  Address whole(Address A) const;
  bool isOwner(Address A) const;
  bool isInArray(Address A) const;

  /// Adds a copy of all that \p Root reaches in \p Other, and returns that of
  /// Root. Heaps of the same form give equal copies.
  Address import(const ConcreteHeap &Other, Address Root);
  bool operator==(const ConcreteHeap &Other) const;

private:
  Home Islands;
  const FactTable *Facts;
  std::vector<Location> Locations{1};
};

} // namespace confine::analysis

#endif
