//===- AbstractObject.h - What one function can name ------------*- C++ -*-===//
//
// In `x := self.head.next`, the analysis names five abstract objects:
//
//   self --member--> self.head --target--> *self.head --member--> .next --> ..
//
// An abstract object stands for objects, or for slots inside them. The target
// of a slot is whatever the slot holds that this function has not put there, so
// a path means the same wherever the function later stores.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_ABSTRACTOBJECT_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_ABSTRACTOBJECT_H

#include "confine/Core/Program.h"

namespace confine::analysis {

struct AbstractObject {
  enum Kind : uint8_t {
    // Roots.
    Variable,  ///< The slot of the local or parameter Var.
    Global,    ///< The slot of the global Var.
    Parameter, ///< What the caller passed for Var.
    Fresh,     ///< Made by the `new` at Site.
    Outside,   ///< Returned by the client code that Site calls.
    Unknown,   ///< Came from Site, which is not understood.

    Member, ///< Field of Parent.
    Target, ///< What the slot Parent holds.
    /// All that Parent reaches within one recursive group of types.
    Folded,
  };

  Kind K = Fresh;
  /// Stands for several objects, so a store cannot erase what was there.
  bool Many = false;
  /// Likewise, because it is indexed.
  bool Array = false;
  /// Ty is its dynamic class.
  bool Exact = false;
  /// Of a Variable: its address is taken.
  bool Addressed = false;
  /// Of a Variable or Fresh root: other code can reach it, and write to it.
  bool Published = false;
  /// A store has erased the content of a slot in it.
  bool Erased = false;
  /// How many pointers lead to it from a parameter, a global or a result.
  uint8_t Depth = 0;
  unsigned Id = 0;
  /// The place of a reference to it in a set: by the Id of its Storage, and
  /// then by its own. So a Folded object comes right before the Targets that it
  /// stores.
  uint64_t Order = 0;
  /// The static type of a reference to it.
  core::Type Ty;
  AbstractObject *Parent = nullptr;
  AbstractObject *Root = this;
  /// The object that has its slots: itself, or for a Target a Folded one. Such
  /// a Target only records the last field on the way.
  AbstractObject *Storage = this;
  /// The nearest object above it that was entered by a field of an owner class.
  AbstractObject *Owner = nullptr;
  /// The first Target on the path to it, itself included.
  AbstractObject *FirstTarget = nullptr;
  const core::Field *Field = nullptr;
  const core::Variable *Var = nullptr;
  const core::Stmt *Site = nullptr;
  /// Of a Published root: the unseen code that may have filled its slots.
  const core::Stmt *FilledBy = nullptr;
  /// Of an Outside root: the receiver of the dynamic call, which may turn out
  /// to be no client.
  AbstractObject *Receiver = nullptr;
  /// The Target of this slot, once it has been read.
  AbstractObject *Initial = nullptr;
  AbstractObject *FirstMember = nullptr;
  AbstractObject *NextMember = nullptr;
  /// Of a Folded object: the Targets whose Storage it is.
  llvm::SmallVector<AbstractObject *, 0> Sources;

  void setStorage(AbstractObject *Its) {
    Storage = Its;
    // A Folded object is older than its Targets.
    Order = uint64_t(Its->Id) << 32 | Id;
  }

  /// Whether it exists apart from this function.
  bool isInput() const { return Root->K != Variable && Root->K != Fresh; }
  /// Whether code other than this function may write to it.
  bool isShared() const { return isInput() || Root->Published; }
  bool isMany() const {
    return Many || Array || Storage != this || (Parent && Parent->isMany());
  }
  bool isInArray() const {
    return Array || (K == Member && Parent->isInArray());
  }
  bool isUnder(const AbstractObject *Ancestor) const {
    // A parent is always older.
    const AbstractObject *Up = this;
    while (Up && Up->Id > Ancestor->Id)
      Up = Up->Parent;
    return Up == Ancestor;
  }
  /// Of an owner: whether it is known only by a plain pointer, which may come
  /// to lead to another.
  bool isPeer() const { return K == Target && !Ty.Owned; }
  /// Whether it hangs on the slot that holds \p Held. The rep of a peer does
  /// not: to drop a pointer to an owner takes nothing from that owner.
  bool hangsOn(const AbstractObject *Held) const {
    return isUnder(Held) &&
           !(Owner && !Owner->whole()->Ty.Owned && Owner->isUnder(Held));
  }
  /// The outermost object that it is embedded in.
  const AbstractObject *whole() const {
    return K == Member ? Parent->whole() : this;
  }
  /// The nearest field at or above it that is not a library's; null if none.
  const AbstractObject *declaredSlot() const {
    if (Field && !Field->Parent->Library)
      return this;
    return Parent ? Parent->declaredSlot() : nullptr;
  }

  /// Calls \p Visit on its Storage, and on each member of a part for which
  /// \p Visit returned true.
  template <typename Visitor> void forEachPart(Visitor &&Visit) {
    if (Visit(Storage))
      for (AbstractObject *M = Storage->FirstMember; M; M = M->NextMember)
        M->forEachPart(Visit);
  }
};

} // namespace confine::analysis

#endif
