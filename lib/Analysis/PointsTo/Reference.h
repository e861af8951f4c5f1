//===- Reference.h - The lattice of values ----------------------*- C++ -*-===//
//
// The value of a variable or slot is a set of references, ordered by inclusion.
// The empty set means "holds no reference" and nothing else: what is not
// understood is a reference to an Unknown object.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_REFERENCE_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_REFERENCE_H

#include "PointsTo/AbstractObject.h"
#include "confine/Analysis/Finding.h"

namespace confine::analysis {

/// One command that a reference went through. Steps explain a finding, and
/// decide no verdict.
struct Step {
  Note::Kind K;
  /// Of a call: the callee got the reference as an argument, and could not know
  /// whose it was.
  bool FromArgument = false;
  /// Later steps of one function have higher numbers.
  unsigned Number = 0;
  const core::Stmt *At = nullptr;
  const core::Function *In = nullptr;
  /// The variable, field or callee.
  const core::Declaration *What = nullptr;
  /// The step before, in the same function.
  const Step *Previous = nullptr;
  /// Of a call: the last step inside the callee.
  const Step *Inner = nullptr;
  /// The unseen function, if this step or an earlier one is a guess at what
  /// that does.
  const core::Function *Guess = nullptr;

  /// Whether it lies in one of the overriders that a dynamic call may run. A
  /// callable that the island has made does not count as one.
  bool isInOverrider() const {
    return Inner &&
           ((At->K == core::Stmt::Call && At->How == core::Dispatch::Dynamic &&
             What != At->Callee &&
             Inner->In->Purpose != core::Function::Model) ||
            Inner->isInOverrider());
  }
  /// The step in the deepest callee.
  const Step *innermost() const {
    const Step *Deepest = this;
    while (Deepest->Inner)
      Deepest = Deepest->Inner;
    return Deepest;
  }
};

/// What has become of the slots that a reference was read through. It belongs
/// to the reference and not to the slot, so that it survives the join after
/// `if (c) { mine = other.p; other.p = nullptr; }`.
enum class Hold : uint8_t {
  Held,
  /// One of many such slots was emptied, perhaps this one.
  Doubtful,
  /// One of them has been overwritten since.
  Taken,
  /// The first of them has, which lies in the root of the path.
  Cut,
};

struct Reference {
  enum Flag : uint8_t {
    // These hold on all paths, or else are not set.
    /// Refers to a value of the client's own type, or into one.
    Element = 1,
    /// As the type of the place where it was last put says.
    ReadOnly = 2,
    Owned = 4,
    /// A method of an interface put it here, and answers for that itself.
    Vouched = 8,
    /// The place where it was last put is an iterator.
    Iterator = 128,

    // These hold on some path.
    /// Since it was read, client code or an alias may have changed the slots
    /// on the way to it.
    Stale = 16,
    /// It and its slot may belong to one owner or to two; the domain cannot
    /// tell.
    Uncertain = 32,
    /// Points at an item of its object, such as a character of a string.
    Item = 64,
  };
  static constexpr uint8_t MayFlags = Stale | Uncertain | Item;

  AbstractObject *To = nullptr;
  const Step *Trace = nullptr;
  uint8_t Flags = 0;
  Hold Source = Hold::Held;

  bool is(Flag F) const { return Flags & F; }
  bool isTaken() const { return Source >= Hold::Taken; }
  /// A reference to \p Part, which was reached from this one.
  Reference derive(AbstractObject *Part) const {
    return {Part, Trace, static_cast<uint8_t>(Flags & (Element | Stale)),
            Source};
  }
  /// This reference, after \p Last has put it in a place of type \p Ty.
  Reference putAs(core::Type Ty, const Step *Last) const {
    Reference Put = derive(To);
    Put.Trace = Last;
    Put.Flags |= (Flags & Item) | (Ty.ReadOnly ? ReadOnly : 0) |
                 (Ty.Owned ? Owned : 0) | (Ty.Iterating ? Iterator : 0);
    return Put;
  }
  /// Makes this say no more than \p Other does.
  void weaken(const Reference &Other);

  /// Whether the two are the same value, however they came about.
  bool operator==(const Reference &Other) const {
    return To == Other.To && Flags == Other.Flags && Source == Other.Source;
  }
};

using References = llvm::SmallVector<Reference, 2>;

/// Whether references that differ only in the command that put them stay apart,
/// as each is a place to fix.
enum class Sites : bool { Merge, Keep };

/// Sorts \p Set and joins the references to one object. Many Targets that share
/// their Storage become one reference to that.
void normalize(References &Set, Sites Mode = Sites::Merge);

bool isNormalized(llvm::ArrayRef<Reference> Set);

/// Adds \p More to the normalized \p Set; returns whether that changed it.
bool join(References &Set, llvm::ArrayRef<Reference> More,
          Sites Mode = Sites::Merge);

} // namespace confine::analysis

#endif
