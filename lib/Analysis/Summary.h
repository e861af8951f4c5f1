//===- Summary.h - What one function does with references -------*- C++ -*-===//
//
// A summary says nothing of rep: it holds for every caller. Regions later says
// which of its nodes are rep, and whose.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_SUMMARY_H
#define CONFINE_LIB_ANALYSIS_SUMMARY_H

#include "Value.h"

namespace confine::analysis {

/// A reference leaves the code that the analysis can see.
struct Escape {
  enum Kind : uint8_t {
    ToClient,
    ToUnknown, ///< A function without a body.
    ToKeeper,
    Thrown,
    ToUntranslated,
  };
  Kind K;
  Value What;
  /// Null if thrown or untranslated.
  const core::Function *Callee = nullptr;
  /// Of a dynamic call: the receiver, which may turn out to be no client.
  Node *Receiver = nullptr;
  /// The class of the exception that carries it.
  const core::Class *Exception = nullptr;
};

/// The written slots at a point where other code takes over.
struct Snapshot {
  /// Sorted by node number.
  std::vector<Cell> Cells;
  llvm::ArrayRef<Value> Result;

  const Cell *find(const Node *Slot) const;
};

/// The part of a summary that callers can observe.
struct Effects {
  bool Returns = false;
  /// It has a `throw`, or calls a function that has.
  bool Throws = false;
  bool RunsClientCode = false;
  Snapshot AtExit;
  Snapshot AtClientCalls;
  std::vector<Escape> Escapes;
  /// The input slots that let go of their content on some path.
  std::vector<Node *> Released;
  /// Every node that the above depend on, parents first.
  std::vector<Node *> Nodes;

  /// Changes whenever the effects do.
  size_t fingerprint() const;
};

struct Summary {
  /// One for each distinct way out of the function.
  std::vector<Snapshot> Exits;
  /// All points at which client code runs, joined.
  Snapshot AtClientCalls;
  /// Every write on every path.
  Snapshot Ever;
  std::vector<Escape> Escapes;
  /// The fields that some object was made to point at itself by.
  std::vector<const core::Field *> SelfLinks;
  Effects Visible;
  /// The analysis gave up on this function.
  bool TooComplex = false;
};

/// Keeps of \p Exit and the rest of \p S what a caller can observe.
///
/// What happens among globals alone is left out, or every user of a singleton
/// would carry its whole heap. The exception is the rep of a global owner,
/// unless the function is an interface method and answers for that itself.
Effects visibleEffects(const Summary &S, const Snapshot &Exit,
                       llvm::ArrayRef<Node *> Released, bool IsInterface);

} // namespace confine::analysis

#endif
