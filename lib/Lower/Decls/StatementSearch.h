//===- StatementSearch.h - Looks for a statement in code --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_STATEMENTSEARCH_H
#define CONFINE_LIB_LOWER_DECLS_STATEMENTSEARCH_H

#include "clang/AST/Decl.h"
#include "llvm/ADT/STLFunctionalExtras.h"

namespace confine::lower {

using StatementTest = llvm::function_ref<bool(const clang::Stmt &)>;

/// Whether \p Root, which may be null, or any statement that runs as a part of
/// it passes \p Test. Default arguments and the bodies of lambdas count.
bool anyStatement(const clang::Stmt *Root, StatementTest Test);

/// Likewise for the body and the member initialisers of \p Function. A member
/// of a template that is not instantiated is read from the template.
bool anyStatement(const clang::FunctionDecl *Function, StatementTest Test);

/// The declaration that has the code of \p Function, or null if none is seen.
const clang::FunctionDecl *visibleCode(const clang::FunctionDecl *Function);

} // namespace confine::lower

#endif
