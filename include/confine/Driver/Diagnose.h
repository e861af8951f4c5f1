//===- Diagnose.h - Findings as Clang diagnostics ---------------*- C++ -*-===//

#ifndef CONFINE_DRIVER_DIAGNOSE_H
#define CONFINE_DRIVER_DIAGNOSE_H

#include "confine/Driver/Driver.h"

namespace confine::driver {

/// Starts a diagnostic in a front end's own way. Its one argument, `%0`, is the
/// message.
using StartDiagnostic = llvm::function_ref<clang::DiagnosticBuilder(
    clang::SourceLocation At, bool IsNote)>;

/// Emits \p W with its range and fixes, and then its notes.
void emit(const Warning &W, StartDiagnostic Start);

/// Emits \p W as the compiler would one of its own warnings. Clang does not
/// apply -w and -Werror to a plugin's diagnostics, so this does.
void diagnose(const Warning &W, const Options &Opts,
              clang::DiagnosticsEngine &Diags);

/// Emits a problem with the options as a compile error.
void diagnose(llvm::Error Problem, clang::DiagnosticsEngine &Diags,
              clang::SourceLocation At = {});

} // namespace confine::driver

#endif
