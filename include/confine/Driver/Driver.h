//===- Driver.h - From a translation unit to its findings -------*- C++ -*-===//

#ifndef CONFINE_DRIVER_DRIVER_H
#define CONFINE_DRIVER_DRIVER_H

#include "confine/Driver/Directives.h"
#include "confine/Driver/Filter.h"
#include "confine/Driver/SourceIndex.h"

namespace clang {
class ASTContext;
} // namespace clang

namespace confine::driver {

struct Outcome {
  /// The findings point into this. Null if there was nothing to translate.
  std::unique_ptr<core::Program> Program;
  /// What the user wants to see: no disabled checks, nothing under NOLINT, and
  /// nothing in a system header that was not asked about.
  std::vector<Warning> Warnings;
};

/// Checks a parsed file. One with compile errors, or in C, has no findings.
/// \p Precompiled tells whether it starts with a precompiled header.
Outcome check(clang::ASTContext &Context, const Directives &Said,
              const Options &Opts, bool Precompiled);

/// What is left of a file for a later analysis, once its AST is gone.
struct Translation {
  /// Null if there was nothing to translate.
  std::unique_ptr<core::Program> Program;
  Filter Wanted;
  SourceIndex Index;
  /// The configured names that this file declares.
  lower::MarkedNames Matched;
};

/// Translates a parsed file, with the positions that \p Places gives.
/// \p ForOthers adds the functions that it defines for other files.
Translation translate(clang::ASTContext &Context, const Directives &Said,
                      const Options &Opts, const core::Locator &Places,
                      bool ForOthers);

/// Prints the program of \p Result, which is empty if it has none.
void dumpCore(const Outcome &Result, llvm::raw_ostream &OS);

/// The path of the main file; for preprocessed input, that of its original.
std::string mainFilePath(const clang::SourceManager &Sources);

} // namespace confine::driver

#endif
