//===- Spans.h - Places in the source, for the calculus ---------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_SPANS_H
#define CONFINE_LIB_LOWER_DECLS_SPANS_H

#include "confine/Core/Location.h"
#include "clang/AST/Decl.h"

namespace confine::lower {

core::Span spanOf(clang::SourceLocation Caret, clang::SourceRange Range);
/// The place of the name of \p D.
core::Span spanOf(const clang::NamedDecl *D);

} // namespace confine::lower

#endif
