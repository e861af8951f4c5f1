//===- Runner.h - Parsing the files of a project in parallel ----*- C++ -*-===//

#ifndef CONFINE_PROJECT_RUNNER_H
#define CONFINE_PROJECT_RUNNER_H

#include "confine/Project/Project.h"
#include "confine/Report/Sarif.h"

namespace clang {
class ASTContext;
} // namespace clang

namespace confine::driver {
class Directives;
} // namespace confine::driver

namespace confine::project {

class Cache;

/// Turns the AST of the job with the given index into text. It runs in a worker
/// process, so it has no other effect.
using Summarize = llvm::function_ref<std::string(
    size_t Index, clang::ASTContext &, const driver::Directives &)>;
/// Gets that text, in an order that the workers do not affect: the largest file
/// first, else by name.
using Collect =
    llvm::function_ref<llvm::Error(size_t Index, llvm::StringRef Text)>;

/// Reads each file in a process of its own. Returns those that do not compile,
/// crash or take too long, in the order of their jobs. On a terminal it shows
/// the progress. A text that \p Known has is not made again.
llvm::Expected<std::vector<report::Failure>>
summarizeFiles(const Project &Files, Summarize InWorker, Collect InOrder,
               Cache *Known = nullptr);

} // namespace confine::project

#endif
