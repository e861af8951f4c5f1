//===- FilterBuilder.h - What a syntax tree knows of a place ----*- C++ -*-===//

#ifndef CONFINE_LIB_DRIVER_FILTERBUILDER_H
#define CONFINE_LIB_DRIVER_FILTERBUILDER_H

#include "confine/Driver/Filter.h"
#include "confine/Lower/Annotations.h"
#include "confine/Report/Suppression.h"
#include "clang/Basic/SourceManager.h"

namespace confine::driver {

/// A locator that tells a Filter about each place that it is asked for.
class FilterBuilder final : public core::Locator {
public:
  FilterBuilder(const clang::SourceManager &Sources,
                const lower::Annotations &Marks, const CheckSet &Checks,
                const core::Locator &Places, Filter &Result);

  core::Position locate(core::Location Loc) const override;

private:
  Filter::File &fileOf(core::Position At) const;
  void addSilenced(clang::SourceLocation At, CheckSet &Silent) const;

  const clang::SourceManager &Sources;
  const lower::Annotations &Marks;
  CheckSet Checks;
  const core::Locator &Places;
  Filter &Result;
  mutable llvm::DenseMap<const char *, Filter::File *> Files;
  mutable std::map<clang::FileID, report::Suppressions> Comments;
  mutable llvm::StringMap<report::Suppressions> OriginalComments;
};

} // namespace confine::driver

#endif
