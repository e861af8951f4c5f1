//===- Coverage.cpp - The stores that single paths answer for -------------===//

#include "Coverage.h"
#include "Explorations.h"
#include "llvm/ADT/SetOperations.h"

namespace confine::analysis {

static bool isEffective(const PathStore &Made, const Assumptions &Given) {
  return Made.Stored && !Given.isNull(Made.Stored);
}

void Coverage::finish(llvm::ArrayRef<PathStore> Stores,
                      const Assumptions &Given) {
  for (const PathStore &Made : Stores) {
    if (!isEffective(Made, Given))
      continue;
    Fate &Its = Fates[{Made.Site, Made.Store}];
    // Two owners that are one say nothing of two that differ.
    if (Given.Same.empty())
      Its.Finished.insert(Made.Stored);
  }
}

void Coverage::abandon(llvm::ArrayRef<PathStore> Stores,
                       const Assumptions &Given) {
  // The last round of a loop always stores something that no other does.
  for (const PathStore &Made : Stores)
    if (Made.IsEarly && isEffective(Made, Given) && Given.Same.empty())
      Fates[{Made.Site, Made.Store}].Abandoned.insert(Made.Stored);
}

bool Coverage::covers(const Step *Trace) const {
  auto It = Fates.find({Trace->At, innermost(Trace)->At});
  return It != Fates.end() &&
         llvm::set_is_subset(It->second.Abandoned, It->second.Finished);
}

} // namespace confine::analysis
