//===- Names.h - What translated declarations are called --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_NAMES_H
#define CONFINE_LIB_LOWER_DECLS_NAMES_H

#include "confine/Core/Program.h"
#include "confine/annotations.h"
#include "clang/AST/ASTContext.h"
#include "llvm/ADT/DenseSet.h"

namespace confine::lower {

class CONF_OWNER Names {
public:
  /// Without \p Unique, a declaration gets only the name that messages use.
  Names(clang::ASTContext &Context, core::Program &P, bool Unique);

  /// Names \p Made after \p D. \p Scope is the class of a member.
  void give(core::Declaration &Made, const clang::NamedDecl *D,
            const core::Class *Scope = nullptr);
  /// Names \p Made, which a model makes for the type \p Of if there is one.
  void give(core::Declaration &Made, llvm::StringRef Kind, clang::QualType Of,
            const core::Class *Scope = nullptr);

private:
  void claim(core::Declaration &Made, const std::string &Wanted,
             const core::Class *Scope);
  std::string fileSuffix() const;

  clang::ASTContext &Context;
  core::Program &P;
  bool Unique;
  /// Clang reads it through virtual methods.
  CONF_CLIENT clang::PrintingPolicy Policy;
  llvm::DenseMap<std::pair<const core::Class *, llvm::StringRef>, unsigned>
      Uses;
};

} // namespace confine::lower

#endif
