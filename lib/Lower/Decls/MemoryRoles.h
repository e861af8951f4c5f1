//===- MemoryRoles.h - What allocates, releases or keeps --------*- C++ -*-===//
//
// An option or an attribute may say so. Otherwise a C function makes or
// releases a handle by its signature and name, and an allocator is a pair like
// this:
//
//   void *take(size_t);
//   void giveBack(void *);
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_MEMORYROLES_H
#define CONFINE_LIB_LOWER_DECLS_MEMORYROLES_H

#include "Library/Shapes.h"
#include "confine/Lower/NamePattern.h"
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
  MemoryRoles(const LibraryOptions &Options, const Shapes &Types);

  /// The role of the function, or function pointer, that \p Call names.
  MemoryRole of(const clang::CallExpr *Call);

private:
  MemoryRole byOption(const clang::ValueDecl *Callee) const;
  MemoryRole find(const clang::ValueDecl *Callee) const;

  const Shapes &Types;
  llvm::SmallVector<std::pair<NamePattern, MemoryRole::Kind>, 0> Named;
  llvm::DenseMap<const clang::Decl *, MemoryRole> Known;
};

} // namespace confine::lower

#endif
