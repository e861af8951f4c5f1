//===- ClangCompat.h - Differences between versions of Clang ----*- C++ -*-===//

#ifndef CONFINE_LOWER_CLANGCOMPAT_H
#define CONFINE_LOWER_CLANGCOMPAT_H

#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/Config/llvm-config.h"
#include <optional>

namespace confine::lower {

inline clang::QualType typeOf(const clang::CXXRecordDecl *Class) {
#if LLVM_VERSION_MAJOR >= 22
  return Class->getASTContext().getCanonicalTagType(Class);
#else
  return Class->getASTContext().getRecordType(Class);
#endif
}

inline bool isPure(const clang::FunctionDecl *Function) {
#if LLVM_VERSION_MAJOR >= 18
  return Function->isPureVirtual();
#else
  return Function->isPure();
#endif
}

/// Whether \p Function has an implicit object parameter.
inline bool hasThis(const clang::FunctionDecl *Function) {
  const auto *Method = llvm::dyn_cast<clang::CXXMethodDecl>(Function);
#if LLVM_VERSION_MAJOR >= 18
  return Method && Method->isImplicitObjectMemberFunction();
#else
  return Method && Method->isInstance();
#endif
}

/// The initialisers of `Aggregate(a, b)`, if that is what \p E is.
inline std::optional<llvm::ArrayRef<const clang::Expr *>>
parenthesizedInits([[maybe_unused]] const clang::Expr *E) {
#if LLVM_VERSION_MAJOR >= 16
  if (const auto *List = llvm::dyn_cast<clang::CXXParenListInitExpr>(E))
    return llvm::ArrayRef<const clang::Expr *>(List->getInitExprs());
#endif
  return std::nullopt;
}

inline clang::QualType
defaultArgument(const clang::TemplateTypeParmDecl *Parameter) {
#if LLVM_VERSION_MAJOR >= 19
  return Parameter->getDefaultArgument().getArgument().getAsType();
#else
  return Parameter->getDefaultArgument();
#endif
}

} // namespace confine::lower

#endif
