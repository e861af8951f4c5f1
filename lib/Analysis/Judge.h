//===- Judge.h - The rules on results, arguments and updates ----*- C++ -*-===//
//
// Section 11 constrains every field update, argument and result. Here they are
// constrained only where client code takes over: at a call to it, and on return
// to it. In between, island code may lend rep to helpers and move it about.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_JUDGE_H
#define CONFINE_LIB_ANALYSIS_JUDGE_H

#include "Explain.h"
#include "Transfer.h"
#include "llvm/ADT/SetVector.h"

namespace confine::analysis {

/// What the judges of one program have in common.
struct Court {
  const Roles &Who;
  const Explorations &Explored;
  const Facts &Known;
  Explainer Out;
  std::vector<Finding> &Findings;
  /// The hidden classes whose objects clients get, and whose methods they can
  /// therefore call.
  llvm::SmallSetVector<const core::Class *, 8> Escaped;
};

/// Holds one function to the rules.
class Judge {
public:
  Judge(Court &Shared, const Flow::Routine &R, bool IsInterface)
      : Shared(Shared), Who(Shared.Who), Known(Shared.Known), R(R),
        IsInterface(IsInterface), Paths(Shared.Explored.find(R)) {}

  void run();

private:
  // Heaps and arguments, in References.cpp.
  void judgeSummary();
  void judgePaths();
  Values givenOut(const Regions &Of, llvm::ArrayRef<Escape> Escapes,
                  bool IsCall) const;
  bool isHeldToTheEnd(const Node *Slot, const Value &V) const;
  bool isOwnCode(const Regions &Of, Node *Receiver) const;
  bool reachesClient(const Regions &Of, const Escape &E) const;
  void markEscaped(const core::Class *C);
  void markEscaped(const Regions &Of, const Value &V);
  Region repRegion(const Regions &Of, const Value &V) const;
  bool exposesRepClass(const Value &V) const;
  void checkEscape(const Escape &E);
  bool isHandedOver(const Value &V, const Region &Rep) const;
  bool isSettledByPaths(const Breach &B) const;
  void report(Breach B);

  // Results and updates, in Stores.cpp.
  void checkEdge(const Situation &Now, const Edge &E);
  void reportUnlessTransfer(const Situation &Now, const Edge &E, Breach B);
  void checkGivenOut(const Situation &Now, const Edge &E, const Region &Rep);
  void reportPublicField(const core::Field *F, const Region &Rep,
                         const Step *Store);
  bool isRepOfBase(const Value &V, const Region &Rep,
                   const core::Class *Subclass) const;
  void checkKeptInIsland(const Situation &Now, const Edge &E,
                         const Region &Rep);
  void checkCapture(const Situation &Now, const Edge &E);
  void checkForeignOwner(const Situation &Now, const Edge &E);

  Court &Shared;
  const Roles &Who;
  const Facts &Known;
  const Flow::Routine &R;
  bool IsInterface;
  const Exploration *Paths;
  std::vector<Situation> Situations;
  /// Whether Situations are those of Paths, and which is being judged.
  bool OnPaths = false;
  const Stop *Judged = nullptr;
  /// Whether the summary shows a leak, and whether sharing has been found.
  bool Leaks = false;
  bool Shares = false;
  /// The steps of Paths that have been reported.
  llvm::DenseSet<std::pair<const core::Stmt *, const core::Stmt *>> Reported;
};

} // namespace confine::analysis

#endif
