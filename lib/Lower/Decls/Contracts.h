//===- Contracts.h - The contracts of each function -------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_CONTRACTS_H
#define CONFINE_LIB_LOWER_DECLS_CONTRACTS_H

#include "Library/Shapes.h"
#include "confine/Lower/Contract.h"
#include "confine/Lower/NamePattern.h"

namespace confine::lower {

class Contracts {
public:
  Contracts(llvm::ArrayRef<Contract> Options, const Shapes &Types);

  /// What the options say of the function, or function pointer, \p Callee. If
  /// they say nothing, what the built-in models do.
  llvm::SmallVector<Contract, 0> of(const clang::ValueDecl *Callee) const;

  /// Whether the models say that a C function called \p Name does \p What.
  static bool isBuiltIn(Contract::Kind What, llvm::StringRef Name);

private:
  const Shapes &Types;
  llvm::SmallVector<std::pair<NamePattern, const Contract *>, 0> Named;
};

} // namespace confine::lower

#endif
