//===- MemoryRoles.h - What allocates, releases or keeps --------*- C++ -*-===//
//
// A contract or an attribute may say so. Otherwise a C function makes or
// releases a handle by its signature and name, and an allocator is a pair like
// this:
//
//   void *take(size_t);
//   void giveBack(void *);
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_MEMORYROLES_H
#define CONFINE_LIB_LOWER_DECLS_MEMORYROLES_H

#include "Contracts.h"
#include "Library/Shapes.h"
#include "clang/AST/Expr.h"

namespace confine::lower {

struct MemoryRole {
  enum Kind : uint8_t { None, Allocates, Releases, Keeps };
  Kind K = None;
  /// The parameter that is released.
  unsigned Position = 0;
};

class MemoryRoles {
public:
  MemoryRoles(const LibraryOptions &Options, const Shapes &Types)
      : Types(Types), Sayings(Options.Contracts, Types) {}

  /// The role of the function, or function pointer, that \p Call names.
  MemoryRole of(const clang::CallExpr *Call);

  /// What options or models state of \p Callee.
  llvm::ArrayRef<Contract> contractsOf(const clang::ValueDecl *Callee);

private:
  MemoryRole find(const clang::ValueDecl *Callee);

  const Shapes &Types;
  Contracts Sayings;
  /// The vectors keep their items on the heap, so those do not move.
  llvm::DenseMap<const clang::Decl *, llvm::SmallVector<Contract, 0>> Stated;
  llvm::DenseMap<const clang::Decl *, MemoryRole> Known;
};

} // namespace confine::lower

#endif
