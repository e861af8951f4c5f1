//===- Filter.h - Which findings the user wants to see ----------*- C++ -*-===//
//
// A linked program is analysed when its syntax trees are gone. So what they
// knew about a place is noted beforehand, by a FilterBuilder, as plain data.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_DRIVER_FILTER_H
#define CONFINE_DRIVER_FILTER_H

#include "confine/Driver/Options.h"
#include <map>
#include <set>

namespace confine::driver {

struct Filter {
  using LineAndColumn = std::pair<unsigned, unsigned>;

  struct File {
    /// On for some translation unit that has code in this file.
    CheckSet Checks;
    /// What follows is system code in every such unit.
    unsigned LastUserLine = 0;
    /// What a NOLINT, a pragma or a `suppress` attribute silences.
    std::map<LineAndColumn, CheckSet> Silenced;
    /// The classes that an option names.
    std::set<LineAndColumn> Named;
  };

  std::map<std::string, File, std::less<>> Files;
  /// On for some translation unit.
  CheckSet Checks;

  void add(const Filter &Other);
  /// The checks that are on at the place of \p Found.
  const CheckSet &checksAt(const analysis::Finding &Found,
                           const core::Locator &Places) const;
  /// Whether it is under NOLINT, or in a system header that nobody asked about.
  bool hides(const analysis::Finding &Found, const core::Locator &Places) const;
  /// Whether \p Class is outside system headers, or an option names it.
  bool concerns(const core::Class &Class, const core::Locator &Places) const;
};

} // namespace confine::driver

#endif
