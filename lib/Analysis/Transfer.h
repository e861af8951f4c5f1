//===- Transfer.h - Whether an island has let go of a rep -------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_TRANSFER_H
#define CONFINE_LIB_ANALYSIS_TRANSFER_H

#include "Explorations.h"
#include "Regions.h"

namespace confine::analysis {

/// The heap at one point, as the rules see it.
class Situation {
public:
  /// Of all paths that a summary has joined.
  Situation(Regions Classified, const Facts &Known, const Links &Linked,
            llvm::ArrayRef<Value> GivenOut);
  /// Of the single path \p On, which is one of \p Paths.
  Situation(Regions Classified, const Facts &Known, const Links &Linked,
            llvm::ArrayRef<Value> GivenOut, const Exploration &Paths,
            const Stop &On);

  /// Whether an island other than \p Receiver was also given what \p V refers
  /// to.
  bool hasRival(const Value &V, const Region &Receiver) const;
  /// A field by which the island \p From may still reach \p V, although the
  /// slot that led to it has been overwritten.
  const core::Field *staleAlias(const Value &V, const Region &From) const;
  /// A field by which \p V and its former neighbour may still be linked.
  const core::Field *staleLink(const Value &V, const Region &Receiver) const;
  /// A field by which \p V, a rep, may still point to the owner that it left.
  const core::Field *staleBackPointer(const Value &V, const Region &From,
                                      const Region &Receiver) const;

  llvm::ArrayRef<Edge> edges() const { return Edges; }

  const Regions Of;
  /// Null if paths are joined.
  const Stop *const On = nullptr;

private:
  void findTakenEdges();
  bool leadsTo(const Node *Outer, const Node *Inner) const;
  /// The written slots of all paths, which for joined ones is the heap itself.
  const Snapshot &anyPath() const;
  bool isRedirected(const Node *Alias, const Value &V,
                    const Region &From) const;
  bool isAlwaysMoved(const Value &V) const;
  bool isCutOff(const Node *Alias, const Region &From) const;
  bool isStale(Node *Alias, const Value &V, const Region &From) const;
  const core::Field *staleShortcut(const Value &V,
                                   const Region &Receiver) const;
  const core::Field *staleRing(const Value &V) const;
  bool isRehomed(const Node *Object, const core::Class *C,
                 const core::Field *Back) const;

  bool isSkipped(const Node *Object, const core::Field *Back) const;

  const Facts &Known;
  const Links &Linked;
  const Exploration *const Paths = nullptr;
  std::vector<Edge> Edges;
  std::vector<size_t> TakenEdges;
};

/// Whether \p V, which is rep of \p From, was taken out of a slot that owned
/// it.
bool isTakenFromOwner(const Value &V, const Region &From, bool ToClient);

} // namespace confine::analysis

#endif
