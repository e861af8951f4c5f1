//===- Proposal.h - The marks that an owner would need ----------*- C++ -*-===//

#ifndef CONFINE_INFER_PROPOSAL_H
#define CONFINE_INFER_PROPOSAL_H

#include "confine/Infer/Study.h"

namespace confine::infer {

struct ProposedMark {
  lower::Mark Kind;
  const Markable *On;
};

/// A class as an owner.
struct Island {
  const ClassFacts *Owner = nullptr;
  NameSet RepClasses, Views;
  /// The fields whose plain pointers lead to rep.
  std::set<const FieldFacts *> RepFields;
  /// `owner` first, then what is inferred beyond that.
  std::vector<ProposedMark> Marks;
  /// Why the lack of findings would not show that it is confined.
  std::vector<std::string> Doubts;

  /// Returns whether the mark is new.
  bool propose(lower::Mark Kind, const Markable &On);
};

using Islands = std::map<std::string, Island>;

/// The islands of the owners in \p Project that are marked as such or have
/// something to hide, with the rep classes and views that are marked.
Islands proposeIslands(const Study &Project);

/// Adds the private classes that \p Each keeps its rep in to its RepClasses.
void addNodeClasses(Island &Each, const Census &Classes);

} // namespace confine::infer

#endif
