//===- ObjectGraph.h - The abstract objects of a function -------*- C++ -*-===//
//
// Paths are finite by construction. The first object of a recursive group on a
// path stays apart, and all that it reaches within the group is one Folded
// object. So a tree has two abstract nodes however many links its class has.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_OBJECTGRAPH_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_OBJECTGRAPH_H

#include "PointsTo/AbstractObject.h"
#include "PointsTo/TypeGroups.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

using ObjectArena = llvm::SpecificBumpPtrAllocator<AbstractObject>;

/// Makes each abstract object of one function once.
class ObjectGraph {
public:
  /// For a function with \p Commands commands.
  ObjectGraph(ObjectArena &Arena, const TypeGroups &Groups, size_t Commands);

  /// The slot of a local, a parameter or a global.
  AbstractObject *variable(const core::Variable *Var);
  AbstractObject *parameter(const core::Variable *Var);
  AbstractObject *member(AbstractObject *Object, const core::Field *F);
  AbstractObject *target(AbstractObject *Slot, core::Type Ty);
  /// The root like \p Model that the command \p At makes. \p Detail tells apart
  /// those of one call.
  AbstractObject *made(const core::Stmt *At, const void *Detail,
                       const AbstractObject &Model);
  /// The root that stands, in a summary, for all like \p Model that \p Holder
  /// leads to. \p Holder may be null.
  AbstractObject *representative(const AbstractObject *Holder,
                                 const AbstractObject &Model);
  /// Notes that \p Object is indexed through a reference of type \p Through.
  void index(AbstractObject *Object, core::Type Through);

  unsigned size() const { return Size; }
  /// Starts another pass over the function, in which nothing is made yet.
  void rewind() {
    Made.clear();
    NeedsAnotherPass = false;
  }

  /// A store was taken to erase a slot that has turned out to be one of many.
  bool NeedsAnotherPass = false;

private:
  using Key = std::pair<const void *, const void *>;
  AbstractObject *create(AbstractObject::Kind K, AbstractObject *Parent,
                         core::Type Ty);
  AbstractObject *create(const AbstractObject &Model);
  /// The object under which the target of \p Slot is folded, if it is.
  AbstractObject *anchor(AbstractObject *Slot, const core::Class *C);
  /// The one root for all like \p Model that have the same \p Tag.
  AbstractObject *merged(const void *Tag, const AbstractObject &Model);

  ObjectArena &Arena;
  const TypeGroups &Groups;
  /// Past this many new objects of one class, there is one for all the rest.
  unsigned MaxMade;
  unsigned Size = 0;
  llvm::DenseMap<Key, AbstractObject *> Objects;
  llvm::DenseMap<std::pair<Key, unsigned>, AbstractObject *> Merged;
  llvm::DenseMap<const void *, unsigned> Counts;
  /// The holder that each representative was made for.
  llvm::DenseMap<const AbstractObject *, const AbstractObject *> Holders;
  llvm::DenseSet<AbstractObject *> Made;
};

} // namespace confine::analysis

#endif
