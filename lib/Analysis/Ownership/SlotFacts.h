//===- SlotFacts.h - What island code keeps in each field -------*- C++ -*-===//
//
// A declaration does not say whether `char *cursor_` points into the owner's
// buffer or into the client's. The stores of all island code together do.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_SLOTFACTS_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_SLOTFACTS_H

#include "PointsTo/Roles.h"
#include "confine/annotations.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::analysis {

/// Names a slot in every island at once: `index_`, its items, their `second`.
/// Each part is a path of fields that FactTable has numbered.
struct SlotKey {
  /// From the nearest field of an island class, or from the nearest object that
  /// was reached by pointer.
  unsigned Path = 0;
  /// From the last field that the user declared.
  unsigned Tail = 0;
};

struct SlotFacts {
  /// The owner classes whose rep is put here; null stands for any.
  llvm::SmallVector<const core::Class *, 1> AimedAt;
  /// The hidden classes of the objects that are put here.
  llvm::SmallVector<const core::Class *, 1> Classes;
  /// Some store that aims it rests on no guess; or else, the unseen function
  /// behind one.
  bool IsAimedSurely = false;
  const core::Function *Guess = nullptr;
  bool HoldsClients = false;
  bool HoldsOwnObjects = false;
  bool HoldsItsOwner = false;
  /// It points at an element that its owner keeps, and that in its own storage.
  bool AtElement = false;
  bool AtInlineElement = false;
  /// The island allocates or releases what is put here.
  bool IsManaged = false;
  /// It may point at this marked field, as `Node **tail` does at `head`.
  const core::Field *AtMarked = nullptr;
  /// A command whose unknown result is put here.
  const core::Stmt *Unknown = nullptr;

  bool isAimedAt(const Home &H) const;
  /// Returns whether \p Other said anything new.
  bool join(const SlotFacts &Other);
};

/// Whether an island releases what a slot holds.
enum class Release : uint8_t { Never, UnderGuard, Always };

class CONF_OWNER FactTable {
public:
  /// The number of \p Path followed by \p F or, if that is null, by a load. The
  /// empty path is zero.
  unsigned extend(unsigned Path, const core::Field *F) const;
  SlotKey member(SlotKey Whole, const core::Field *F, bool OfEmbedded) const;
  SlotKey target(SlotKey Slot) const {
    return {extend(Slot.Path, nullptr), extend(Slot.Tail, nullptr)};
  }

  SlotFacts about(SlotKey Key) const;
  /// Returns whether \p News was new.
  bool learn(SlotKey Key, const SlotFacts &News);
  /// Calls \p Visit for \p Key and each known slot in the buffers and library
  /// objects behind it, with the key that the same way gives from \p Twin.
  void forEachBehind(SlotKey Key, SlotKey Twin,
                     llvm::function_ref<void(SlotKey, SlotKey)> Visit) const;
  /// Learns that \p To names what \p From does; returns whether that was new.
  bool learnAlias(SlotKey From, SlotKey To);
  /// Forgets all that learn() was told.
  void forgetStores();
  Release release(SlotKey Key, const Home &By) const;
  /// Returns whether it is news that \p Owner, or any if that is null, does so.
  bool learnRelease(SlotKey Key, const core::Class *Owner, Release How);
  /// Whether all code that can store into the fields of \p C is visible.
  bool seesAllStores(const core::Class *C) const;

  /// Set once nothing more will be learnt.
  bool IsComplete = false;

private:
  mutable llvm::DenseMap<std::pair<unsigned, const core::Field *>, unsigned>
      Paths;
  struct PathInfo {
    unsigned Length = 0;
    const core::Field *First = nullptr;
    /// The loads and the fields of library classes that extend it.
    llvm::SmallVector<const core::Field *, 2> Steps;
  };
  mutable std::vector<PathInfo> Infos{1};
  mutable llvm::DenseMap<const core::Class *, bool> Visible;
  llvm::DenseMap<unsigned, SlotFacts> ByPath;
  /// What is known of all paths with a given tail.
  llvm::DenseMap<unsigned, SlotFacts> ByTail;
  struct Releaser {
    const core::Class *Owner;
    Release How;
  };
  /// By the path of the slot.
  llvm::DenseMap<unsigned, llvm::SmallVector<Releaser, 1>> Releasers;
};

} // namespace confine::analysis

#endif
