//===- ObjectGraph.cpp - The abstract objects of a function ---------------===//

#include "PointsTo/ObjectGraph.h"

using namespace confine::core;

namespace confine::analysis {

/// A path with more targets than this folds, whatever its classes.
constexpr unsigned MaxTargets = 5;
/// Casts can nest members without end; no real object is this deep.
constexpr unsigned MaxMembers = 12;
/// How many of the owners that an owner points at directly stay apart.
constexpr unsigned MaxPeers = 2;
/// A command can cost the square of the number of new objects that are told
/// apart, so a very long function tells few apart.
constexpr size_t LongFunction = 2000;

static bool isOwner(const Class *C) { return C && C->isOwner(); }

ObjectGraph::ObjectGraph(ObjectArena &Arena, const TypeGroups &Groups,
                         size_t Commands)
    : Arena(Arena), Groups(Groups), MaxMade(Commands > LongFunction ? 4 : 64) {}

AbstractObject *ObjectGraph::create(AbstractObject::Kind K,
                                    AbstractObject *Parent, Type Ty) {
  auto *New = new (Arena.Allocate()) AbstractObject;
  New->K = K;
  New->Id = Size++;
  New->setStorage(New);
  New->Ty = Ty;
  New->Parent = Parent;
  if (Parent) {
    New->Root = Parent->Root;
    New->Depth = Parent->Depth + (K == AbstractObject::Target);
    New->Owner = Parent->Owner;
    New->FirstTarget = Parent->FirstTarget;
  }
  if (K == AbstractObject::Target && !New->FirstTarget)
    New->FirstTarget = New;
  return New;
}

AbstractObject *ObjectGraph::create(const AbstractObject &Model) {
  AbstractObject *New = create(Model.K, nullptr, Model.Ty);
  New->Site = Model.Site;
  New->Depth = Model.Depth;
  New->Exact = Model.Exact;
  return New;
}

AbstractObject *ObjectGraph::variable(const Variable *Var) {
  AbstractObject *&Slot = Objects[{Var, nullptr}];
  if (!Slot) {
    Slot = create(Var->K == Variable::Global ? AbstractObject::Global
                                             : AbstractObject::Variable,
                  nullptr, Type::get(Type::Any));
    Slot->Var = Var;
  }
  return Slot;
}

AbstractObject *ObjectGraph::parameter(const Variable *Var) {
  AbstractObject *&Passed = Objects[{Var, Var}];
  if (!Passed) {
    Passed = create(AbstractObject::Parameter, nullptr, Var->Ty);
    Passed->Var = Var;
  }
  return Passed;
}

AbstractObject *ObjectGraph::member(AbstractObject *Object, const Field *F) {
  Object = Object->Storage;
  if (AbstractObject *Known = Objects.lookup({Object, F}))
    return Known;
  unsigned Depth = 0;
  for (AbstractObject *Up = Object; Up->K == AbstractObject::Member;
       Up = Up->Parent)
    if (Up->Field == F || ++Depth == MaxMembers) {
      Up->Many = true;
      return Up;
    }
  AbstractObject *New = create(AbstractObject::Member, Object,
                               F->Embedded ? F->Ty : Type::get(Type::Any));
  New->Field = F;
  // The public fields of a nested owner belong to the island around it.
  if ((F->Parent->isOwner() || isOwner(Object->Ty.target())) &&
      (F->Visibility != Access::Public || !Object->Owner))
    New->Owner = Object;
  New->NextMember = std::exchange(Object->FirstMember, New);
  return Objects[{Object, F}] = New;
}

// Owners fold with owners, and other objects only among those behind one field
// of one owner. So folding does not blur which island an object is in.
AbstractObject *ObjectGraph::anchor(AbstractObject *Slot, const Class *C) {
  AbstractObject *Anchor = nullptr;
  const Class *Group = Groups.of(C);
  bool WantsOwner = isOwner(C);
  bool InReach = C;
  unsigned Targets = 0;
  unsigned Alike = 0;
  for (AbstractObject *Up = Slot; Up; Up = Up->Parent) {
    InReach &= WantsOwner || Up != Slot->Owner;
    if (Up->K == AbstractObject::Member)
      continue;
    Targets += Up->Parent != nullptr;
    const Class *Its = Up->Ty.target();
    if (InReach && Its && Groups.of(Its) == Group &&
        Its->isOwner() == WantsOwner) {
      Anchor = Up;
      ++Alike;
    }
  }
  if (WantsOwner && Alike == 1 && Anchor == Slot->Root &&
      Targets < MaxTargets && Counts[Anchor]++ < MaxPeers)
    return nullptr;
  if (Anchor && Anchor->K == AbstractObject::Folded)
    return Anchor->Parent;
  return Anchor || Targets < MaxTargets ? Anchor
         : Slot->FirstTarget            ? Slot->FirstTarget
                                        : Slot->Root;
}

AbstractObject *ObjectGraph::target(AbstractObject *Slot, Type Ty) {
  if (Slot->Initial)
    return Slot->Initial;
  const Class *C = Ty.target();
  AbstractObject *Anchor = anchor(Slot, C);
  AbstractObject *Fold = nullptr;
  if (Anchor) {
    unsigned Tag = AbstractObject::Folded + isOwner(C);
    AbstractObject *&Known = Merged[{{Anchor, Groups.of(C)}, Tag}];
    if (!Known) {
      Known = create(AbstractObject::Folded, Anchor,
                     C ? Type::get(C) : Type::get(Type::Any));
      Known->Many = true;
      Known->Depth = Slot->Depth + 1;
    }
    Fold = Known;
  }
  AbstractObject *New = create(AbstractObject::Target, Slot, Ty);
  if (Fold) {
    New->setStorage(Fold);
    Fold->Sources.push_back(New);
  }
  return Slot->Initial = New;
}

AbstractObject *ObjectGraph::merged(const void *Tag,
                                    const AbstractObject &Model) {
  AbstractObject *&Known = Merged[{{Tag, Model.Ty.Of}, Model.K}];
  if (!Known)
    Known = create(Model);
  Known->Exact &= Model.Exact;
  return Known;
}

AbstractObject *ObjectGraph::made(const Stmt *At, const void *Detail,
                                  const AbstractObject &Model) {
  AbstractObject *&New = Objects[{At, Detail}];
  if (!New)
    New = Counts[Model.Ty.Of]++ < MaxMade ? create(Model) : merged(this, Model);
  New->Many |= Model.Many || !Made.insert(New).second;
  New->Array |= Model.Array;
  return New;
}

AbstractObject *ObjectGraph::representative(const AbstractObject *Holder,
                                            const AbstractObject &Model) {
  // New objects that hold each other fold as the targets of a path do.
  const Class *C = Model.Ty.target();
  unsigned Depth = 0;
  for (const AbstractObject *Up = Holder; Up; Up = Holders.lookup(Up->Root)) {
    AbstractObject *Above = Up->Root;
    if (C && Above->K == Model.K && Above->Ty.target() == C &&
        Above->Exact == Model.Exact && Holders.count(Above))
      return Above;
    if (++Depth > MaxTargets) {
      Holder = nullptr;
      break;
    }
  }
  AbstractObject *Found = merged(Holder, Model);
  Holders.try_emplace(Found, Holder);
  return Found;
}

void ObjectGraph::index(AbstractObject *Object, Type Through) {
  // Counting bytes within one object makes no array of it.
  if (Object->Array || Object->K == AbstractObject::Variable ||
      (!Through.target() && Object->Ty.target()))
    return;
  Object->Array = true;
  NeedsAnotherPass |= Object->Erased;
}

} // namespace confine::analysis
