//===- Walk.h - Reading a project's own declarations ------------*- C++ -*-===//

#ifndef CONFINE_INFER_WALK_H
#define CONFINE_INFER_WALK_H

#include "clang/AST/DeclCXX.h"

namespace confine::infer {

/// Visits the declarations outside system headers and function bodies:
/// templates as they are written, and their instantiations.
void forEachDecl(clang::ASTContext &Context,
                 llvm::function_ref<void(const clang::Decl *)> Visit);

/// Visits \p Root, which may be null, and all below it.
void forEachStmt(const clang::Stmt *Root,
                 llvm::function_ref<void(const clang::Stmt *)> Visit);

/// The name that an option knows \p D by: with no template arguments, and no
/// unnamed or inline scopes. Empty if \p D has none or is local to a function.
std::string optionName(const clang::NamedDecl *D);

/// The name of \p Function, with no template parameters in a constructor's.
std::string plainName(const clang::FunctionDecl *Function);

/// The class that \p Type is, or the template that it is going to be made from.
const clang::CXXRecordDecl *classOf(clang::QualType Type);

/// The name of \p Type if it is a class of the standard library.
llvm::StringRef libraryName(clang::QualType Type);

/// Visits the classes in \p Type, such as both in `std::vector<Row *>`, and
/// tells whether a pointer that does not own its target leads there.
void forEachClassIn(
    clang::QualType Type,
    llvm::function_ref<void(const clang::CXXRecordDecl *, bool Pointed)> Visit);

/// The first declaration of what \p Function is instantiated from, or its own.
const clang::FunctionDecl *asWritten(const clang::FunctionDecl *Function);

} // namespace confine::infer

#endif
