//===- DeclarationWalk.h - Visits the declarations of a file ----*- C++ -*-===//
//
// Every class, a local one too, is listed in the DeclContext around it. So the
// walk reads declarations only and never enters a statement. A matcher pass
// over the whole file would cost 5 to 10% of parsing it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LOWER_DECLARATIONWALK_H
#define CONFINE_LOWER_DECLARATIONWALK_H

#include "clang/AST/DeclBase.h"
#include "llvm/ADT/STLFunctionalExtras.h"

namespace confine::lower {

/// Calls \p Visit on each declaration of the file, except those in a top-level
/// one that it \p Skips. A template is visited as its pattern and each of its
/// instances; `Written` is false in the instances.
void walkDeclarations(
    const clang::ASTContext &Context,
    llvm::function_ref<bool(const clang::Decl *TopLevel)> Skips,
    llvm::function_ref<void(const clang::Decl *D, bool Written)> Visit);

} // namespace confine::lower

#endif
