//===- Islands.h - What the picture of an owner shows -----------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_ISLANDS_H
#define CONFINE_LIB_PROJECT_ISLANDS_H

#include "confine/Report/Html.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::project {

/// The qualified name of the class that \p Found is about, or "".
std::string ownerName(const analysis::Finding &Found);

class IslandSketcher {
public:
  IslandSketcher(llvm::ArrayRef<analysis::Finding> Findings,
                 const core::Locator &Places);
  report::Island sketch(const core::Class &Owner) const;

private:
  report::Island::Field::Role roleOf(const core::Field &F) const;

  const core::Locator &Places;
  /// The fields through which some finding reaches rep.
  llvm::DenseSet<const core::Field *> FoundRep;
};

} // namespace confine::project

#endif
