//===- Links.h - How the objects of a rep point at each other ---*- C++ -*-===//
//
// A node that changes islands must lose every link to the old one. Which fields
// can be such links is learnt from the stores of all functions together.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_LINKS_H
#define CONFINE_LIB_ANALYSIS_LINKS_H

#include "Flow.h"
#include "llvm/ADT/SetVector.h"

namespace confine::analysis {

class Links {
public:
  using Fields = llvm::SmallSetVector<const core::Field *, 4>;

  explicit Links(const Flow &Program);
  void learnPairs(const Snapshot &Heap);
  /// A heap that joins paths can show rings where there are none.
  void learnRings(const Snapshot &Heap);
  /// \p Heap must be that of a single path, and one that can happen.
  void learnShortcuts(const Snapshot &Heap);

  /// Whether \p F is a field of a rep that points to its owner.
  bool isBackPointer(const core::Field *F) const {
    return BackPointers.count(F);
  }
  /// The back pointers in an object of class \p C and in the rep behind it.
  Fields backPointersFrom(const core::Class *C) const;
  /// The fields by which an object of class \p C may lead to more rep.
  Fields onwardFrom(const core::Class *C) const;

  /// The one field by which the target of \p F points back, as `prev` does for
  /// `next`; null if there is none or a choice.
  const core::Field *inverse(const core::Field *F) const;
  /// Whether following \p F can come full circle.
  bool isRing(const core::Field *F) const { return Rings.count(F); }
  /// Whether \p F is ever aimed at a node that another link holds.
  bool isShortcut(const core::Field *F) const { return Shortcuts.count(F); }
  /// The embedded and the filled fields of \p C, its bases and its subclasses.
  Fields fieldsOf(const core::Class *C) const;
  size_t countPairs() const { return Pairs; }
  bool arePaired(const core::Field *F, const core::Field *Back) const;
  /// Whether \p F has an inverse, or is one.
  bool isPaired(const core::Field *F) const { return Partners.count(F); }

private:
  void learnFilled(const Roles &Who, const core::Field *F);

  /// The fields outside owners that are ever given a reference, by each class
  /// that has them or whose subclass has.
  llvm::DenseMap<const core::Class *, llvm::SmallVector<const core::Field *, 2>>
      FilledBelow;
  llvm::DenseSet<const core::Field *> Filled;
  llvm::DenseSet<const core::Field *> BackPointers;
  llvm::DenseSet<const core::Field *> Rings;
  llvm::DenseSet<const core::Field *> Shortcuts;
  llvm::DenseMap<const core::Field *, Fields> Partners;
  size_t Pairs = 0;
};

} // namespace confine::analysis

#endif
