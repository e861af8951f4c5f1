//===- SourceIndex.h - Suppressions and fixes as plain data -----*- C++ -*-===//
//
// A linked program is analysed when its syntax trees are gone. This is what the
// report then needs to know of them, beyond the Filter.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_DRIVER_SOURCEINDEX_H
#define CONFINE_DRIVER_SOURCEINDEX_H

#include "confine/Report/Diagnostic.h"
#include <map>

namespace confine::driver {

/// A file, a line and a column.
using Place = std::tuple<std::string, unsigned, unsigned>;

Place placeOf(core::Location Loc, const core::Locator &Places);

struct SourceIndex {
  /// A NOLINT that names Confine.
  struct Comment {
    std::set<analysis::Check> Checks;
    /// The places of the program that it covers.
    std::set<Place> Covers;
  };
  /// A `[[conf::allow]]`, or an option `allow`.
  struct Allowance {
    /// The first and last token of each declaration that it covers.
    std::set<std::pair<Place, Place>> Extents;
    /// It marks a template, which may be instantiated elsewhere or not at all.
    bool Generic = false;
    /// It also keeps members from being translated, so that no analysis of the
    /// program can tell what it hides.
    bool Untranslated = false;
  };

  std::map<Place, Comment> Comments;
  /// By the place of the marked name, or else by the text of the option.
  std::map<std::pair<Place, std::string>, Allowance> Allowances;
  /// What would mend a fault, by the place of the declaration to edit.
  std::map<std::pair<Place, analysis::Fault>, std::vector<report::Edit>> Fixes;

  void add(const SourceIndex &Other);
  /// The edits that mend \p Found. One fix may mend several findings, and only
  /// the first to ask gets it.
  std::vector<report::Edit> takeFix(const analysis::Finding &Found,
                                    const core::Locator &Places);
};

} // namespace confine::driver

#endif
