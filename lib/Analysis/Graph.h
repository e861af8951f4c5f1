//===- Graph.h - The objects that one function can name ---------*- C++ -*-===//
//
// In `x := self.head.next`, the analysis names five places:
//
//   self  --member-->  self.head  --target-->  *self.head  --member--> ...
//
// A node is an object, or a slot inside one. The target of a slot is what it
// pointed to when the function was entered, so a path means the same wherever
// the function later stores. Paths are bounded: one that repeats a class or
// grows too long folds into a node that stands for many objects.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_GRAPH_H
#define CONFINE_LIB_ANALYSIS_GRAPH_H

#include "confine/Core/Program.h"
#include "confine/annotations.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

struct Node {
  enum Kind : uint8_t {
    // Roots.
    Variable,  ///< The slot of the local or parameter Var.
    Global,    ///< The slot of the global Var.
    Parameter, ///< What the caller passed for Var.
    Fresh,     ///< Made by Site, or by a function without a body.
    Outside,   ///< Returned by the client code that Site calls.

    Member, ///< Field of Parent.
    Target, ///< What the slot Parent held on entry.
  };

  Kind K = Fresh;
  /// Stands for several objects, so a store cannot erase what was there.
  bool Folded = false;
  /// Likewise, because it is indexed.
  bool Array = false;
  /// One object, even if the slot that led to it stands for many.
  bool Single = false;
  /// Ty is its dynamic class.
  bool Exact = false;
  /// Of a Variable: its address is taken.
  bool Addressed = false;
  unsigned Id = 0;
  /// The static type of a reference to it.
  core::Type Ty;
  Node *Parent = nullptr;
  Node *Root = this;
  const core::Field *Field = nullptr;
  const core::Variable *Var = nullptr;
  const core::Stmt *Site = nullptr;
  /// Of an Outside node: the receiver of a dynamic call, which may turn out to
  /// be no client.
  Node *Receiver = nullptr;
  /// The Target of this slot, once it has been read.
  Node *Initial = nullptr;
  Node *FirstMember = nullptr;
  Node *NextMember = nullptr;
  /// The slots besides Parent whose targets were folded into this node.
  std::vector<Node *> AlsoFrom;

  /// Whether it existed before the function was entered.
  bool isInput() const { return Root->K != Variable && Root->K != Fresh; }
  /// Notes that it is indexed through a reference of type \p Through. Counting
  /// bytes within one object makes no array of it.
  void index(core::Type Through) {
    Array |= K != Variable && (Through.target() || !Ty.target());
  }
  bool isMany() const;
  bool isInArray() const;
  bool isUnder(const Node *Ancestor) const;
  /// Null if no code has named that member.
  Node *findMember(const core::Field *F) const;
  /// The nearest field at or above it that is not a library's; null if none.
  const Node *declaredSlot() const;
  /// The outermost object that it is embedded in.
  const Node *object() const { return K == Member ? Parent->object() : this; }

  /// Calls \p Visit on this node and on each member for which \p Visit returned
  /// true on the parent.
  template <typename Visitor> void forEachPart(Visitor &&Visit) {
    if (Visit(this))
      for (Node *M = FirstMember; M; M = M->NextMember)
        M->forEachPart(Visit);
  }
};

using NodeArena = llvm::SpecificBumpPtrAllocator<Node>;

/// Makes each node of one function once.
class CONF_OWNER Graph {
public:
  /// For all paths at once through a function with \p Commands commands.
  Graph(NodeArena &Arena, size_t Commands);
  /// For one path at a time, which needs no folding by class.
  explicit Graph(NodeArena &Arena) : Arena(Arena), Unfolded(true) {}

  /// The slot of a local, a parameter or a global.
  Node *variable(const core::Variable *Var);
  /// The slot of a local or a parameter in a call at \p Depth.
  Node *variable(const core::Variable *Var, unsigned Depth);
  Node *parameter(const core::Variable *Var);
  Node *member(Node *Object, const core::Field *F);
  Node *target(Node *Slot, core::Type Ty);
  /// The Fresh or Outside node that \p At makes, like \p Model. \p Detail tells
  /// apart the nodes of one call.
  Node *made(const core::Stmt *At, const void *Detail, const Node &Model);
  /// The \p Number th new object of a path, like \p Model.
  Node *made(unsigned Number, const void *Detail, const Node &Model);
  /// What \p Slot holds after it has let go of \p Number targets.
  Node *laterTarget(Node *Slot, unsigned Number);

  unsigned size() const { return Size; }
  /// Starts another pass over the function, in which no node is made yet.
  void rewind() { Made.clear(); }

  /// What all passes over the function have cost.
  size_t Work = 0;

private:
  using Key = std::pair<const void *, const void *>;
  Node *create(Node::Kind K, Node *Parent, core::Type Ty);
  Node *create(const Node &Model);

  NodeArena &Arena;
  /// Past this many new objects of one class, there is one node for each `new`
  /// that the function reaches, and past thrice as many one for all.
  unsigned MaxMade = 0;
  bool Unfolded = false;
  unsigned Size = 0;
  llvm::DenseMap<Key, Node *> Nodes;
  llvm::DenseMap<std::pair<Key, const void *>, Node *> Folds;
  llvm::DenseMap<std::pair<Key, unsigned>, Node *> Numbered;
  llvm::DenseMap<const void *, unsigned> MadeOfClass;
  llvm::DenseSet<Node *> Made;
};

} // namespace confine::analysis

#endif
