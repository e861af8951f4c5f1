//===- Monitor.h - Confinement, checked as a program runs -------*- C++ -*-===//
//
// The paper's monitor knows reps by their class alone, the island monitor also
// by what holds them. docs/soundness.md states both invariants in full.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_SEMANTICS_MONITOR_H
#define CONFINE_SEMANTICS_MONITOR_H

#include "confine/Semantics/State.h"
#include <memory>
#include <optional>

namespace confine::semantics {

/// What has just happened to the state.
struct Event {
  enum Kind : uint8_t {
    Entered,  ///< The top frame is new, and holds the arguments.
    Assigned, ///< Target, a global or a variable of the top frame, got Moved.
    Updated,  ///< Member, a field or a cell of Holder, got Moved.
    Leaving,  ///< The top frame is about to return Moved.
    Left,     ///< It is gone, by a return or by an exception.
  };
  Kind K;
  Value Moved = {};
  const core::Variable *Target = nullptr;
  ObjectId Holder = 0;
  const core::Field *Member = nullptr;
};

struct Violation {
  /// The condition that fails.
  std::string Clause;
  /// The reference that makes it fail: "Main#0.kept -> Node#2".
  std::string Reference;
  /// The object that holds the reference, unless a variable does.
  Value From;
  Value To;
};

class Monitor {
public:
  virtual ~Monitor() = default;
  virtual std::optional<Violation> observe(const State &S, const Event &E) = 0;
};

/// Watches for section 6's confinement of heaps, stores, arguments and results,
/// at every step.
std::unique_ptr<Monitor> makePaperMonitor();

/// Watches for the weaker invariant that allows borrowing and transfer:
/// whenever client code runs, no client reaches a rep and no two owners do.
std::unique_ptr<Monitor> makeIslandMonitor();

} // namespace confine::semantics

#endif
