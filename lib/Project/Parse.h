//===- Parse.h - Parsing one file of a project ------------------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_PARSE_H
#define CONFINE_LIB_PROJECT_PARSE_H

#include "Inputs.h"
#include "confine/Driver/Directives.h"
#include "confine/Project/Project.h"

namespace clang {
class ASTContext;
} // namespace clang

namespace confine::project {

using OnParsed =
    llvm::function_ref<void(clang::ASTContext &, const driver::Directives &)>;

/// Runs \p Action on the AST of \p Current, or tells why there is none. It
/// writes no file. \p ForeignFlags ignores the flags that Clang lacks. What
/// it reads is added to \p Seen, if given.
llvm::Error parse(const Job &Current, bool ForeignFlags,
                  llvm::StringRef Resources, OnParsed Action,
                  Inputs *Seen = nullptr);

} // namespace confine::project

#endif
