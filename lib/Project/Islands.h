//===- Islands.h - What the picture of an owner shows -----------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_ISLANDS_H
#define CONFINE_LIB_PROJECT_ISLANDS_H

#include "confine/Analysis/Examination.h"
#include "confine/Report/Html.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::project {

/// The qualified name of the class that \p Found is about, or "".
std::string ownerName(const analysis::Finding &Found);

class IslandSketcher {
public:
  IslandSketcher(llvm::ArrayRef<analysis::FieldVerdict> Fields,
                 const core::Locator &Places);
  report::Island sketch(const core::Class &Owner) const;

private:
  report::Island::Field::Role roleOf(const core::Field &F) const;

  const core::Locator &Places;
  /// Whose the target of each plain pointer is.
  llvm::DenseMap<const core::Field *, analysis::Ground> Targets;
};

} // namespace confine::project

#endif
