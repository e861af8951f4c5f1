//===- Proposal.h - The marks that an owner would need ----------*- C++ -*-===//

#ifndef CONFINE_INFER_PROPOSAL_H
#define CONFINE_INFER_PROPOSAL_H

#include "confine/Infer/Census.h"

namespace confine::infer {

struct ProposedMark {
  lower::Mark Kind;
  const Markable *On;
};

/// A class as an owner.
struct Island {
  const ClassFacts *Owner = nullptr;
  NameSet RepClasses, Views;
  /// The pointer fields, of the owner or a rep class, whose targets are rep.
  std::vector<const FieldFacts *> RepFields;
  /// `owner` first, then what is inferred beyond that.
  std::vector<ProposedMark> Marks;
  /// Why the lack of findings would not show that it is confined.
  std::vector<std::string> Doubts;
};

using Islands = std::map<std::string, Island>;

/// The islands of the classes that have something to hide, or are marked as
/// owners, and are no part of another. Without \p Infer, only marks make rep.
Islands proposeIslands(const Census &Project, bool Infer);

} // namespace confine::infer

#endif
