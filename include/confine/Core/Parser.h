//===- Parser.h - From text to the calculus ---------------------*- C++ -*-===//
//
// The format is described in docs/calculus.md.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_PARSER_H
#define CONFINE_CORE_PARSER_H

#include "confine/Core/Program.h"
#include "llvm/Support/Error.h"

namespace confine::core {

constexpr unsigned FormatVersion = 1;
constexpr size_t MaxTextBytes = size_t(64) << 20;
/// How deep commands and expressions may nest.
constexpr unsigned MaxNesting = 2500;
/// How many bases a class, or overridden methods a method, may have in all.
/// One that is reached along two paths counts twice.
constexpr unsigned MaxAncestors = 1000;

/// Reads a program, resolves its names and expands its sugar. It does not check
/// types. An error reads "FILE:LINE:COLUMN: error: CAUSE". The result does not
/// refer to \p Text.
llvm::Expected<std::unique_ptr<Program>> parse(llvm::StringRef Text,
                                               llvm::StringRef FileName);

} // namespace confine::core

#endif
