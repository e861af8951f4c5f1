//===- Listing.h - A flat body, and where its variables die -----*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_LISTING_H
#define CONFINE_LIB_ANALYSIS_LISTING_H

#include "confine/Core/Code.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::analysis {

class Listing {
public:
  explicit Listing(const core::Function &F);

  /// Whether \p Var may be read once control is at the instruction \p Next.
  bool isLive(const core::Variable *Var, size_t Next) const {
    return Next < Ends.lookup(Var);
  }

  const core::Code Body;

private:
  void noteReads(const core::Expr *E, size_t End);

  llvm::DenseMap<const core::Variable *, size_t> Ends;
};

} // namespace confine::analysis

#endif
