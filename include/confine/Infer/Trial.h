//===- Trial.h - A check with the proposed marks ----------------*- C++ -*-===//

#ifndef CONFINE_INFER_TRIAL_H
#define CONFINE_INFER_TRIAL_H

#include "confine/Infer/Proposal.h"

namespace confine::infer {

struct Leak {
  report::Diagnostic Warning;
  /// The name of the rep, and of the function that lets it out.
  std::string Rep, Function;

  /// Whether it shows a leak, and not just code that is unchecked or assumed.
  bool isCertain() const {
    return Warning.Kind != analysis::Check::Unchecked &&
           Warning.Kind != analysis::Check::Assumed;
  }
  /// "list.h:14:12: message [confine-return]".
  std::string line() const;
  bool operator<(const Leak &O) const {
    return Warning.place() < O.Warning.place();
  }
};

/// The findings of each owner. Those that have none are under "".
using Leaks = std::map<std::string, std::set<Leak>>;

/// Checks \p Files with the marks of \p Owners added. Findings go to the
/// nearest of those, of their subclasses, and of the owners that are marked.
llvm::Expected<Leaks> tryOwners(project::Project Files, const Census &Classes,
                                const Islands &Proposed, const NameSet &Owners);

/// The classes that are owners by the user's own marks.
NameSet markedOwners(const Census &Classes, const Islands &Proposed);

/// The findings that count against \p Owner: its own, those of its bases, whose
/// methods it has, and those of its subclasses, which are owners along with it.
std::set<Leak> leaksOf(const std::string &Owner, const Leaks &Found,
                       const Census &Classes);

} // namespace confine::infer

#endif
