//===- Value.h - What a variable or slot may hold ---------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_VALUE_H
#define CONFINE_LIB_ANALYSIS_VALUE_H

#include "Graph.h"
#include "confine/Analysis/Finding.h"

namespace confine::analysis {

/// One command that a reference went through.
struct Step {
  Note::Kind K;
  /// Of a call: the callee got the reference as an argument, and could not know
  /// whose it was.
  bool FromArgument = false;
  /// Of a call: the callee stored what it made or held in one of several
  /// objects, and each is taken to have received it.
  bool ToEach = false;
  const core::Stmt *At = nullptr;
  const core::Function *In = nullptr;
  /// The variable, field or callee.
  const core::Declaration *What = nullptr;
  /// The step before, in the same function.
  const Step *Previous = nullptr;
  /// Of a call: the last step inside the callee.
  const Step *Inner = nullptr;
  /// Later steps of one function have higher numbers.
  unsigned Number = 0;
};

/// The step in the deepest callee of \p S.
inline const Step *innermost(const Step *S) {
  return S->Inner ? innermost(S->Inner) : S;
}

/// A reference to a node.
struct Value {
  enum Flag : uint8_t {
    /// The slot that led to the node has since let go of it. This belongs to
    /// the value and not to the slot, so that it survives the join after
    /// `if (c) { mine = other.p; other.p = nullptr; }`.
    Taken = 1,
    /// Refers to a value of the client's own type, or into one.
    Element = 2,
    // As the type of the place where it was last put says.
    ReadOnly = 4,
    Owned = 8,
    /// A callee stored it from one object into another, which the caller may
    /// know by a single folded node.
    Crossed = 16,
  };

  Node *To = nullptr;
  const Step *Trace = nullptr;
  uint8_t Flags = 0;

  bool is(Flag F) const { return Flags & F; }
  /// A reference to \p Part, which was reached from this one.
  Value derive(Node *Part) const {
    return {Part, Trace, static_cast<uint8_t>(Flags & (Taken | Element))};
  }
  /// This reference, after \p Last has put it in a place of type \p Ty.
  Value putAs(core::Type Ty, const Step *Last) const {
    Value V = derive(To);
    V.Trace = Last;
    V.Flags |= (Ty.ReadOnly ? ReadOnly : 0) | (Ty.Owned ? Owned : 0);
    return V;
  }
};

using Values = llvm::SmallVector<Value, 2>;

/// Sorts \p Set and drops repeats. With \p BySite a few values that differ only
/// in the command that put them stay apart, as each is a place to fix.
void normalize(Values &Set, bool BySite = false);

/// The content of a slot that has been written.
struct Cell {
  /// A KeepsInitial: the store may have hit another slot instead.
  static constexpr uint32_t Weak = 1;

  Node *Slot = nullptr;
  llvm::ArrayRef<Value> Content;
  /// Zero if the slot has lost its initial content on every path. Otherwise two
  /// cells with the same number lost theirs on the same paths.
  uint32_t KeepsInitial = 0;
};

} // namespace confine::analysis

#endif
