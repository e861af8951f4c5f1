//===- FilterBuilder.h - What a syntax tree knows of a place ----*- C++ -*-===//

#ifndef CONFINE_LIB_DRIVER_FILTERBUILDER_H
#define CONFINE_LIB_DRIVER_FILTERBUILDER_H

#include "SuppressAttributes.h"
#include "confine/Driver/Directives.h"
#include "confine/Driver/Filter.h"
#include "confine/Driver/SourceIndex.h"
#include "confine/Lower/Annotations.h"
#include "confine/Report/Suppression.h"
#include "clang/Basic/SourceManager.h"
#include <optional>

namespace confine::driver {

/// A locator that tells a Filter about each place that it is asked for.
class FilterBuilder final : public core::Locator {
public:
  /// The comments that are in \p Index learn what they cover.
  FilterBuilder(const clang::ASTContext &Context,
                const lower::Annotations &Marks, const Directives &Said,
                const CheckSet &Checks, const core::Locator &Places,
                Filter &Result, SourceIndex *Index = nullptr);

  core::Position locate(core::Location Loc) const override;

private:
  Filter::File &fileOf(core::Position At) const;
  void addCommented(clang::SourceLocation At, core::Position Shown,
                    CheckSet &Silent) const;
  void addIgnored(clang::SourceLocation At, CheckSet &Silent) const;

  const clang::ASTContext &Context;
  const clang::SourceManager &Sources;
  const lower::Annotations &Marks;
  const Directives &Said;
  CheckSet Checks;
  const core::Locator &Places;
  Filter &Result;
  SourceIndex *Index;
  mutable std::optional<std::vector<SuppressedRange>> Attributed;
  mutable llvm::DenseMap<const char *, Filter::File *> Files;
  mutable std::map<clang::FileID, report::Suppressions> Comments;
  mutable llvm::StringMap<report::Suppressions> OriginalComments;
};

} // namespace confine::driver

#endif
