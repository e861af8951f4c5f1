//===- Lower.h - From C++ to the calculus -----------------------*- C++ -*-===//

#ifndef CONFINE_LOWER_LOWER_H
#define CONFINE_LOWER_LOWER_H

#include "confine/Core/Program.h"
#include "confine/Lower/LowerOptions.h"

namespace clang {
class ASTContext;
} // namespace clang

namespace confine::lower {

class Annotations;

/// Translates the annotated classes and the code that they reach. A Location
/// of the result is the raw encoding of a clang::SourceLocation, and its
/// Locator is valid for as long as \p Context is.
std::unique_ptr<core::Program> translate(clang::ASTContext &Context,
                                         const Annotations &Marks,
                                         const LowerOptions &Options);

} // namespace confine::lower

#endif
