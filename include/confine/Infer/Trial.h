//===- Trial.h - A check with the proposed marks ----------------*- C++ -*-===//

#ifndef CONFINE_INFER_TRIAL_H
#define CONFINE_INFER_TRIAL_H

#include "confine/Infer/Proposal.h"

namespace confine::infer {

/// A finding, and what it means for a verdict.
struct Leak {
  enum Meaning : uint8_t {
    Certain,
    /// Some code is not checked, not visible, or not instantiated.
    Gap,
    Assumption,
  };
  Meaning Means;
  report::Diagnostic Warning;
  /// The name of the rep, and of the function that lets it out.
  std::string Rep, Function;

  bool isCertain() const { return Means == Certain; }
  /// "list.h:14:12: message [confine-return]".
  std::string line() const;
  bool operator<(const Leak &O) const {
    return Warning.place() < O.Warning.place();
  }
};

Leak::Meaning meaningOf(const analysis::Finding &Found);

/// The findings of each owner. Those that have none are under "".
using Leaks = std::map<std::string, std::set<Leak>>;

struct Outcome {
  Leaks Found;
  /// For each owner, the places where its rep changes hands.
  std::map<std::string, NameSet> Transfers;
  /// The owners that have got a new mark, and so need another trial.
  NameSet Remarked;
};

/// Tries choices of owners on the programs of one study.
class Trials {
public:
  /// If \p Infers, each trial adds to \p Proposed the views that an owner hands
  /// out, and `rep` on the fields that leave it undecided without.
  Trials(Study &Project, Islands &Proposed, bool Infers);

  /// Checks the project with the marks of \p Owners added.
  Outcome run(const NameSet &Owners);
  /// Likewise, until no mark is added.
  Outcome settle(const NameSet &Owners);

private:
  void applyMarks(core::Program &P, const NameSet &Owners);
  void analyse(const project::LinkedProgram &Linked, const NameSet &Owners,
               Outcome &Result);

  Study &Project;
  Islands &Proposed;
  bool Infers;
};

/// The classes that are owners by the user's own marks.
NameSet markedOwners(const Census &Classes, const Islands &Proposed);

/// The findings of \p Owner, and of its bases, whose methods it has.
std::set<Leak> leaksOf(const std::string &Owner, const Leaks &Found,
                       const Census &Classes);

/// The subclasses of \p Owner that have findings of their own.
NameSet faultySubclasses(const std::string &Owner, const Leaks &Found,
                         const Census &Classes);

} // namespace confine::infer

#endif
