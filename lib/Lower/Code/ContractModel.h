//===- ContractModel.h - Calls that do what their contracts say -*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CONTRACTMODEL_H
#define CONFINE_LIB_LOWER_CODE_CONTRACTMODEL_H

#include "CallModel.h"
#include "confine/Lower/Contract.h"

namespace confine::lower {

class ContractModel : CallModel {
public:
  ContractModel(const CallModel &Outer, llvm::ArrayRef<Contract> Stated)
      : CallModel(Outer), Stated(Stated) {}

  /// Emits the locking and the invalidation.
  void emitEffects();
  /// Emits the rest, and returns the result. \p Role names what a `releases`
  /// with no operand releases.
  Place run(MemoryRole Role);

private:
  using Operand = Contract::Operand;

  /// The receiver or an argument; the first of them if \p Which is omitted.
  /// Null if the call has no such one.
  const Source *find(Operand Which) const;
  Ref pointers(Operand Which);
  /// Lets each pointer in what \p Which points to become the \p Value for its
  /// type.
  void aim(Operand Which, llvm::function_ref<Ref(clang::QualType)> Value);
  void keepAsStated(const Contract &C);
  void addToResult(Ref More);
  void noteMissingOperands();

  llvm::ArrayRef<Contract> Stated;
  Ref Result = nullptr;
  bool IsResultStated = false;
};

} // namespace confine::lower

#endif
