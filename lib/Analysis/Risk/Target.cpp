//===- Target.cpp - What a handle points at -------------------------------===//

#include "Risk/Target.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

using Fields = ArrayRef<const Field *>;

static bool isPrefix(Fields Start, Fields Path) {
  return Start.size() <= Path.size() && Path.take_front(Start.size()) == Start;
}

/// Whether \p Part is \p Whole, or embedded in it.
static bool liesIn(Fields Part, Fields Whole) {
  return isPrefix(Whole, Part) &&
         !is_contained(Part.drop_front(Whole.size()), nullptr);
}

/// The part of \p Path from its last pointer on.
static Fields withinObject(Fields Path) {
  return Path.take_back(find(reverse(Path), nullptr) - Path.rbegin() + 1);
}

/// The way to \p O from \p Owner, through the slots that \p Heap fills with it
/// if it has moved in.
static RepPath pathIn(const Snapshot &Heap, const AbstractObject *O,
                      const AbstractObject *Owner, unsigned Depth = 0) {
  constexpr unsigned MaxDepth = 3;
  if (!Owner || O->isUnder(Owner))
    return pathTo(O, Owner);
  for (const Cell &C : Heap.Cells) {
    if (Depth == MaxDepth || C.Slot->Root == O->Root ||
        none_of(C.Content, [O](const Reference &R) { return R.To == O->Root; }))
      continue;
    if (RepPath Path = pathIn(Heap, C.Slot, Owner, Depth + 1); !Path.empty()) {
      Path.push_back(nullptr);
      append_range(Path, pathTo(O, O->Root));
      return Path;
    }
  }
  return {};
}

Target::Target(const Violation &V)
    : Handle(V.What), Path(pathIn(V.In->Does.Ever, V.What.To, V.Rep.Island)),
      Node(V.Rep.IsInline ? nullptr : nodeClass(V.What.To)) {}

std::pair<Fields, Fields> Target::align(const Change &C) const {
  if (Node && C.Node == Node && is_contained(Path, nullptr) &&
      is_contained(C.Path, nullptr))
    return {withinObject(Path), withinObject(C.Path)};
  return {Path, C.Path};
}

bool Target::isEndedBy(const Change &C) const {
  auto [Mine, Its] = align(C);
  switch (C.Does) {
  case Action::Release:
    return isPrefix(Its, Mine);
  case Action::Invalidate:
    // A string keeps its place, and moves its characters.
    return liesIn(Mine, Its) && (!Its.back() || Handle.is(Reference::Item));
  case Action::Reorder:
    return Mine == Its && Handle.is(Reference::Iterator);
  default:
    return false;
  }
}

bool Target::isTouchedBy(const Change &C) const {
  if (!isKnown() || (C.Does == Action::Reorder && !isEndedBy(C)))
    return false;
  auto [Mine, Its] = align(C);
  return isEndedBy(C) || isPrefix(Mine, Its) || liesIn(Mine, Its);
}

bool Target::guardsItselfIn(const Change &C) const {
  return any_of(C.LockPaths,
                [this](const RepPath &Lock) { return isPrefix(Path, Lock); });
}

bool Target::isBehind(const Change &C) const {
  if (C.Does != Action::Write || C.Path.size() >= Path.size() ||
      !isPrefix(C.Path, Path))
    return false;
  Fields Rest = Fields(Path).drop_front(C.Path.size());
  return Rest.front() && Rest.front()->Parent->isOwner() &&
         (is_contained(Rest, nullptr) || Handle.is(Reference::Item));
}

} // namespace confine::analysis
