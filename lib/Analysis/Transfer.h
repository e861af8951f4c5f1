//===- Transfer.h - Whether an island has let go of a rep -------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_TRANSFER_H
#define CONFINE_LIB_ANALYSIS_TRANSFER_H

#include "Regions.h"

namespace confine::analysis {

/// The heap at one point, as the rules see it.
class Situation {
public:
  Situation(Regions Classified, const Facts &Known,
            llvm::ArrayRef<Value> GivenOut);

  /// Whether a party other than \p Receiver was also given what \p V refers to.
  bool hasRival(const Value &V, const Region &Receiver) const;
  /// A field by which the island \p From may still reach \p V, although the
  /// slot that led to it has been overwritten.
  const core::Field *staleAlias(const Value &V, const Region &From) const;
  /// A field by which \p V, a rep, may still point to the owner that it left.
  const core::Field *staleBackPointer(const Value &V,
                                      const Region &Receiver) const;

  const Regions Of;
  const std::vector<Edge> Edges;

private:
  bool leadsTo(const Node *Outer, const Node *Inner) const;
  bool isWritten(Node *Slot) const;

  const Facts &Known;
  std::vector<size_t> TakenEdges;
};

/// Whether \p V, which is rep of \p From, was taken out of a slot that owned
/// it.
bool isTakenFromOwner(const Value &V, const Region &From, bool ToClient);

} // namespace confine::analysis

#endif
