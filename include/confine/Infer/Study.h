//===- Study.h - A project, read once ---------------------------*- C++ -*-===//
//
// Which classes are owners is a flag in the calculus. So a project is
// translated as if all were, and each choice among them is then tried without
// Clang.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_INFER_STUDY_H
#define CONFINE_INFER_STUDY_H

#include "confine/Infer/Census.h"
#include "confine/Project/Translate.h"
#include "confine/Report/ExitCode.h"

namespace confine::infer {

struct Study {
  Census Classes;
  project::Survey Read;
  std::vector<project::LinkedProgram> Programs;

  /// The entry for \p C, a class of one of the programs; null if it has none.
  const ClassFacts *factsOf(const core::Class *C,
                            const core::Locator &Places) const;
};

/// Parses each file once, and names those that do not compile. With
/// \p EveryClass, it translates as under `owner=*`.
llvm::Expected<Study> study(project::Project Files, bool EveryClass,
                            const project::Inspector *Beside = nullptr);

/// Passes the study of \p Files to \p Use, unless no file compiles. A file that
/// does not compile overrules the exit code.
report::ExitCode withStudy(const project::Project &Files, bool EveryClass,
                           llvm::function_ref<report::ExitCode(Study &)> Use);

} // namespace confine::infer

#endif
