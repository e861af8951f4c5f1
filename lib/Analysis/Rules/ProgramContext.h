//===- ProgramContext.h - What the flow rules have found --------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_PROGRAMCONTEXT_H
#define CONFINE_LIB_ANALYSIS_RULES_PROGRAMCONTEXT_H

#include "Ownership/Inference.h"
#include "Rules/Violation.h"
#include "llvm/ADT/SetVector.h"

namespace confine::analysis {

struct ProgramContext {
  ProgramContext(const core::Program &P, const Inference &Known);

  /// Adds a finding that needs no path to explain it.
  Finding &add(Check Kind, Fault How, core::Span At, const core::Function *In,
               llvm::StringRef Subject, llvm::StringRef Target = "");
  /// Says in \p F that \p Rep is a rep class.
  void blame(Finding &F, const core::Class *Rep) const;
  /// Notes that clients get an object of class \p C, which may be null.
  void expose(const core::Class *C);
  /// Whether \p F is the user's code, and outside every island.
  bool isClientCode(const core::Function &F) const {
    return Clients.count(&F) && !F.System && F.Purpose != core::Function::Model;
  }

  const Inference &Known;
  const Roles &Who;
  /// Those of callees come before those of their callers.
  std::vector<Violation> Violations;
  std::vector<Finding> Findings;
  /// The positions in Violations of the transfers that are not proved.
  std::vector<size_t> Unproved;
  /// The positions of the stale stores, each with the group that it is about,
  /// and the groups that are proved to change hands.
  std::vector<std::pair<size_t, const LinkGroups::Group *>> StaleStores;
  llvm::DenseSet<const LinkGroups::Group *> Transferred;
  /// The commands at which rep changes hands, each with its function.
  llvm::SetVector<std::pair<const core::Function *, const core::Stmt *>>
      Transfers;
  /// The places of the functions that have a body.
  llvm::DenseSet<core::Location> Defined;
  /// The functions that are seen to return rep.
  llvm::DenseSet<const core::Function *> ReturnRep;
  /// The hidden classes whose objects clients get, and whose methods they can
  /// therefore call.
  llvm::SmallSetVector<const core::Class *, 8> Exposed;

private:
  void findClientCode(const core::Program &P);

  llvm::DenseSet<const core::Function *> Clients;
};

} // namespace confine::analysis

#endif
