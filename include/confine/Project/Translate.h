//===- Translate.h - From the files of a project to a survey ----*- C++ -*-===//
//
// Each file is translated in a worker, and linked into the program of the
// project. That program is then analysed once.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_PROJECT_TRANSLATE_H
#define CONFINE_PROJECT_TRANSLATE_H

#include "confine/Project/Runner.h"
#include "confine/Project/Survey.h"

namespace confine::project {

/// Adds the translation of each file to \p Programs, and shows its text to
/// \p Also. The result has no diagnostics yet.
llvm::Expected<Survey> translateFiles(
    const Project &Files, Linking &Programs,
    llvm::function_ref<void(const Job &, llvm::StringRef Core)> Also = nullptr);

/// Learns more from each file than its translation, in the same parse.
struct Inspector {
  Summarize InWorker;
  Collect InOrder;
  /// All that its text depends on, beyond what the translation does.
  std::string Key;
};
llvm::Expected<Survey> translateFiles(const Project &Files, Linking &Programs,
                                      const Inspector &Beside);

/// Translates, links and analyses, unless the cache has the outcome.
/// \p FindUnused asks for the suppressions that hide nothing.
llvm::Expected<Survey> survey(const Project &Files, bool FindUnused = false);

} // namespace confine::project

#endif
