//===- Allocations.h - What code allocates, keeps and frees -----*- C++ -*-===//
//
// This only proposes what is rep, so it reads the syntax and follows nothing
// but local variables. The analysis then judges the proposal.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_INFER_ALLOCATIONS_H
#define CONFINE_LIB_INFER_ALLOCATIONS_H

#include "clang/AST/DeclCXX.h"

namespace confine::infer {

struct Allocations {
  /// The classes of which objects are made on the heap.
  std::vector<const clang::CXXRecordDecl *> Made;
  /// Each field that is given new memory, and the class of that, if it has one.
  std::vector<std::pair<const clang::FieldDecl *, const clang::CXXRecordDecl *>>
      Kept;
  std::vector<const clang::FieldDecl *> Freed;
};

/// Reads the body of a function, or the default initialiser of a field.
Allocations findAllocations(const clang::Decl *D);

} // namespace confine::infer

#endif
