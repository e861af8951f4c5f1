//===- Filter.h - Which findings the user wants to see ----------*- C++ -*-===//

#ifndef CONFINE_DRIVER_FILTER_H
#define CONFINE_DRIVER_FILTER_H

#include "confine/Driver/Options.h"
#include "confine/Lower/Annotations.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::driver {

class Filter {
public:
  Filter(const clang::SourceManager &Sources, const lower::Annotations &Marks,
         const CheckSet &Checks);

  bool admits(const analysis::Finding &Found) const;

private:
  bool wasAskedAbout(const analysis::Finding &Found) const;
  bool hasNoLint(clang::SourceLocation At, analysis::Check Kind) const;

  const clang::SourceManager &Sources;
  CheckSet Checks;
  /// Where the classes stand that an option names.
  llvm::DenseSet<core::Location> Named;
};

} // namespace confine::driver

#endif
