//===- UnusedSuppressions.h - Those that hide nothing -----------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_UNUSEDSUPPRESSIONS_H
#define CONFINE_LIB_PROJECT_UNUSEDSUPPRESSIONS_H

#include "confine/Driver/Filter.h"
#include "confine/Driver/SourceIndex.h"

namespace confine::project {

/// Finds each NOLINT and each `allow` of an index that hides nothing. All that
/// it reports can be removed together, and no new finding shows.
class UnusedSuppressions {
public:
  explicit UnusedSuppressions(const driver::SourceIndex &Index)
      : Index(Index) {}

  /// \p Findings are those of \p P, hidden or not. An `allow` acts inside the
  /// analysis, so this analyses \p P again without some, and then restores it.
  void learn(core::Program &P, analysis::Rules Rules,
             llvm::ArrayRef<analysis::Finding> Findings,
             const driver::Filter &Wanted);
  /// \p SourceOf gives the YAML file that an option comes from.
  std::vector<report::Diagnostic>
  report(report::SourceCache &Texts,
         llvm::function_ref<std::string(const std::string &Option)> SourceOf)
      const;

private:
  const driver::SourceIndex &Index;
  std::set<std::pair<driver::Place, analysis::Check>> Found;
  /// The allowances that cover some translated code, and those that are needed.
  std::set<const driver::SourceIndex::Allowance *> Tried, Needed;
};

} // namespace confine::project

#endif
