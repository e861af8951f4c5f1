//===- Parser.h - From text to the calculus ---------------------*- C++ -*-===//
//
// The format is described in docs/calculus.md.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_PARSER_H
#define CONFINE_CORE_PARSER_H

#include "confine/Core/Format.h"
#include "confine/Core/Program.h"
#include "llvm/Support/Error.h"

namespace confine::core {

/// Reads a program, resolves its names and expands its sugar. It does not check
/// types. An error reads "FILE:LINE:COLUMN: error: CAUSE". The result does not
/// refer to \p Text.
llvm::Expected<std::unique_ptr<Program>> parse(llvm::StringRef Text,
                                               llvm::StringRef FileName);

} // namespace confine::core

#endif
