//===- Facts.h - What island code keeps in each field -----------*- C++ -*-===//
//
// A declaration does not say whether `char *cursor_` points into the owner's
// buffer or into the client's. The stores of all island code together do.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_FACTS_H
#define CONFINE_LIB_ANALYSIS_FACTS_H

#include "Flow.h"
#include "confine/annotations.h"

namespace confine::analysis {

struct Assumptions;
class Explorations;
class Regions;

/// Names a slot in every island at once: `index_`, its items, their `second`.
struct SlotKey {
  /// Identifies the path from the nearest field of an island class, or from the
  /// nearest object that was reached by pointer.
  size_t Path = 0;
  /// Identifies its tail, from the last field that the user declared.
  size_t Tail = 0;

  SlotKey member(const core::Field *F, bool OfEmbedded) const;
  SlotKey target() const;
};

struct SlotFacts {
  /// The owner classes whose rep is put here; null stands for any.
  llvm::SmallVector<const core::Class *, 1> AimedAt;
  /// The hidden classes of the objects that are put here.
  llvm::SmallVector<const core::Class *, 1> Classes;
  bool HoldsClients = false;
  bool HoldsOwnObjects = false;
  bool HoldsItsOwner = false;

  bool isAimedAt(const Home &H) const;
  /// Returns whether \p Other said anything new.
  bool merge(const SlotFacts &Other);
};

class CONF_OWNER Facts {
public:
  explicit Facts(const Flow &Program);
  /// Adds what single paths show, and the aliases.
  void finish(const Explorations &Explored);

  SlotFacts about(SlotKey Key) const;
  /// The other fields of the owner that may lead to the rep behind \p F.
  llvm::ArrayRef<const core::Field *> aliases(const core::Field *F) const;
  /// Whether \p Object, which hangs on a field of an owner, may point into the
  /// storage of the same owner's field \p F.
  bool pointsInto(const Regions &Of, Node *Object, const core::Field *F) const;
  /// Whether a base class of an owner gives away what its field \p F holds.
  bool isGivenAway(const core::Field *F) const;
  /// Whether such a base gives away what an overrider \p F of its method
  /// returns.
  bool isGivenAway(const core::Function *F) const;
  /// How a function may put the rep of one owner into another.
  enum Crossing : uint8_t {
    Never,
    /// By moving a sole owner, or by calling the interface of an owner.
    Guarded,
    Raw,
  };
  Crossing crossing(const Flow::Routine &R) const {
    return Crossings.lookup(&R);
  }
  /// False while the facts are being gathered.
  bool isComplete() const { return Complete; }

private:
  void learnSlots(const Flow &Program);
  bool learnSlots(const Flow &Program, const Flow::Routine &R,
                  const Snapshot &Stores);
  void learnAliases(const Roles &Who, const Flow::Routine &R,
                    const Snapshot &Exit, const Assumptions &Given);
  void closeAliases();
  void closeCrossings(const Flow &Program);
  void learnGivenAway(const Flow::Routine &R);
  bool learn(SlotKey Key, const SlotFacts &News);

  llvm::DenseMap<size_t, SlotFacts> ByPath;
  /// What is known of all paths with a given tail.
  llvm::DenseMap<size_t, SlotFacts> ByTail;
  llvm::DenseMap<const core::Field *, llvm::SmallVector<const core::Field *, 2>>
      Aliases;
  /// The pairs of fields between which an owner moves its rep.
  llvm::SmallVector<std::pair<const core::Field *, const core::Field *>, 2>
      Moves;
  llvm::DenseSet<std::pair<size_t, const core::Field *>> Anchors;
  llvm::DenseSet<const core::Declaration *> GivenAway;
  llvm::DenseMap<const Flow::Routine *, Crossing> Crossings;
  bool Complete = false;
};

/// Whether all methods of \p C can be seen.
bool isFullyDefined(const core::Class *C);

} // namespace confine::analysis

#endif
