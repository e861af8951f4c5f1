//===- Graph.cpp - The objects that one function can name -----------------===//

#include "Graph.h"

using namespace confine::core;

namespace confine::analysis {

/// A path with more targets than this folds, whatever its classes.
constexpr unsigned MaxTargets = 5;
constexpr unsigned MaxUnfoldedTargets = 24;
/// Casts can nest members without end; no real object is this deep.
constexpr unsigned MaxMembers = 12;
/// A command can cost the square of the number of new objects that are told
/// apart, so a very long function tells few apart.
constexpr size_t LongFunction = 2000;

Graph::Graph(NodeArena &Arena, size_t Commands)
    : Arena(Arena), MaxMade(Commands > LongFunction ? 2 : 32) {}

bool Node::isMany() const {
  return Folded || Array || (Parent && !Single && Parent->isMany());
}

bool Node::isInArray() const {
  return Array || (K == Member && Parent->isInArray());
}

bool Node::isUnder(const Node *Ancestor) const {
  return this == Ancestor || (Parent && Parent->isUnder(Ancestor));
}

const Node *Node::declaredSlot() const {
  if (Field && !Field->Parent->Library)
    return this;
  return Parent ? Parent->declaredSlot() : nullptr;
}

Node *Node::findMember(const core::Field *F) const {
  Node *Part = FirstMember;
  while (Part && Part->Field != F)
    Part = Part->NextMember;
  return Part;
}

Node *Graph::create(Node::Kind K, Node *Parent, Type Ty) {
  auto *N = new (Arena.Allocate()) Node;
  N->K = K;
  N->Id = Size++;
  N->Ty = Ty;
  N->Parent = Parent;
  N->Single = Unfolded && K == Node::Target;
  if (Parent)
    N->Root = Parent->Root;
  return N;
}

Node *Graph::create(const Node &Model) {
  Node *N = create(Model.K, nullptr, Model.Ty);
  N->Site = Model.Site;
  N->Exact = Model.Exact;
  return N;
}

Node *Graph::variable(const Variable *Var) {
  Node *&N = Nodes[{Var, nullptr}];
  if (!N) {
    N = create(Var->K == Variable::Global ? Node::Global : Node::Variable,
               nullptr, Type::get(Type::Any));
    N->Var = Var;
  }
  return N;
}

Node *Graph::variable(const Variable *Var, unsigned Depth) {
  Node *&N = Numbered[{{Var, nullptr}, Depth}];
  if (!N) {
    N = create(Node::Variable, nullptr, Type::get(Type::Any));
    N->Var = Var;
  }
  return N;
}

Node *Graph::parameter(const Variable *Var) {
  Node *&N = Nodes[{Var, Var}];
  if (!N) {
    N = create(Node::Parameter, nullptr, Var->Ty);
    N->Var = Var;
  }
  return N;
}

Node *Graph::member(Node *Object, const Field *F) {
  auto Known = Nodes.find({Object, F});
  if (Known != Nodes.end())
    return Known->second;
  unsigned Depth = 0;
  for (Node *Up = Object; Up->K == Node::Member; Up = Up->Parent)
    if (Up->Field == F || ++Depth == MaxMembers) {
      Up->Folded = true;
      return Up;
    }
  Node *N =
      create(Node::Member, Object, F->Embedded ? F->Ty : Type::get(Type::Any));
  N->Field = F;
  N->NextMember = Object->FirstMember;
  Object->FirstMember = N;
  return Nodes[{Object, F}] = N;
}

Node *Graph::target(Node *Slot, Type Ty) {
  if (Slot->Initial)
    return Slot->Initial;

  // The first object of a class on a path stays apart from the rest, so that
  // taking the head off a list can be told from sharing the list. So does an
  // owner's nearest peer.
  Node *Anchor = nullptr;
  unsigned Targets = 0;
  for (Node *Up = Slot; Up; Up = Up->Parent) {
    Targets += Up->K == Node::Target;
    if (Up->K != Node::Member && Ty.target() &&
        Up->Ty.target() == Ty.target() && (Up->Parent || !Ty.Of->isOwner()))
      Anchor = Up;
  }
  if (Unfolded ? Targets < MaxUnfoldedTargets : !Anchor && Targets < MaxTargets)
    return Slot->Initial = create(Node::Target, Slot, Ty);

  const void *Kind = Ty.Owned ? static_cast<const void *>(this) : nullptr;
  if (Slot->Field)
    Kind = Slot->Field;
  Node *&Fold = Folds[{{Anchor ? Anchor : Slot->Root, Kind}, Ty.Of}];
  if (Fold) {
    Fold->AlsoFrom.push_back(Slot);
  } else {
    Fold = create(Node::Target, Slot, Ty);
    Fold->Folded = true;
  }
  return Slot->Initial = Fold;
}

Node *Graph::made(const Stmt *At, const void *Detail, const Node &Model) {
  auto Create = [&] {
    ++MadeOfClass[Model.Ty.Of];
    return create(Model);
  };
  Node *&N = Nodes[{At, Detail}];
  if (!N) {
    unsigned Count = MadeOfClass.lookup(Model.Ty.Of);
    if (Count < MaxMade) {
      N = Create();
    } else {
      const void *Site = Count < 3 * MaxMade ? Model.Site : nullptr;
      const void *Kind = Model.K == Node::Fresh ? nullptr : this;
      Node *&Fold = Folds[{{Kind, Site}, Model.Ty.Of}];
      if (!Fold)
        Fold = Create();
      N = Fold;
      N->Exact &= Model.Exact;
    }
  }
  N->Folded |= Model.Folded || !Made.insert(N).second;
  N->Array |= Model.Array;
  return N;
}

Node *Graph::made(unsigned Number, const void *Detail, const Node &Model) {
  Node *&N = Numbered[{{Model.Site, Detail}, Number}];
  if (!N)
    N = create(Model);
  return N;
}

Node *Graph::laterTarget(Node *Slot, unsigned Number) {
  Node *&N = Numbered[{{Slot, nullptr}, Number}];
  if (!N)
    N = create(Node::Target, Slot, Slot->Initial->Ty);
  return N;
}

} // namespace confine::analysis
