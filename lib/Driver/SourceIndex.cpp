//===- SourceIndex.cpp - Suppressions and fixes as plain data -------------===//

#include "confine/Driver/SourceIndex.h"
#include "Fixes.h"

namespace confine::driver {

Place placeOf(core::Location Loc, const core::Locator &Places) {
  core::Position At = Loc ? Places.locate(Loc) : core::Position();
  return {At.File.str(), At.Line, At.Column};
}

void SourceIndex::add(const SourceIndex &Other) {
  for (const auto &[At, Theirs] : Other.Comments) {
    Comment &Mine = Comments[At];
    Mine.Checks.insert(Theirs.Checks.begin(), Theirs.Checks.end());
    Mine.Covers.insert(Theirs.Covers.begin(), Theirs.Covers.end());
  }
  for (const auto &[Key, Theirs] : Other.Allowances) {
    Allowance &Mine = Allowances[Key];
    Mine.Extents.insert(Theirs.Extents.begin(), Theirs.Extents.end());
    Mine.Generic |= Theirs.Generic;
    Mine.Untranslated |= Theirs.Untranslated;
  }
  // The file that sees the most declarations of a function edits them all.
  for (const auto &[Key, Theirs] : Other.Fixes)
    if (std::vector<report::Edit> &Mine = Fixes[Key];
        Mine.size() < Theirs.size())
      Mine = Theirs;
}

std::vector<report::Edit> SourceIndex::takeFix(const analysis::Finding &Found,
                                               const core::Locator &Places) {
  auto Known = Fixes.find({placeOf(fixTarget(Found), Places), Found.How});
  return Known == Fixes.end() ? std::vector<report::Edit>()
                              : std::exchange(Known->second, {});
}

} // namespace confine::driver
