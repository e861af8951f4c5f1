//===- Runner.h - Parsing the files of a project in parallel ----*- C++ -*-===//

#ifndef CONFINE_PROJECT_RUNNER_H
#define CONFINE_PROJECT_RUNNER_H

#include "confine/Project/Project.h"
#include "confine/Report/Sarif.h"
#include "llvm/ADT/StringMap.h"

namespace clang {
class ASTContext;
class SourceManager;
} // namespace clang

namespace confine::project {

/// Gets the AST of the job with the given index, which is freed afterwards.
/// Calls come from several threads, in no fixed order.
using FileAction = llvm::function_ref<void(size_t Index, clang::ASTContext &)>;

/// Runs \p Action on each file that compiles, and returns the others in the
/// order of their jobs. On a terminal it shows the progress.
///
/// \p InOrder then hears of each job that went well, one at a time, and in an
/// order that the threads do not affect: the largest file first, else by name.
llvm::Expected<std::vector<report::Failure>>
forEachFile(const Project &Files, FileAction Action,
            llvm::function_ref<void(size_t Index)> InOrder = nullptr);

/// Gives the positions that Clang prints, with files named by displayPath().
class ProjectLocator final : public core::Locator {
public:
  ProjectLocator(const clang::SourceManager &Sources, const Job &Current)
      : Sources(Sources), Folder(Current.Compile.Directory) {}

  core::Position locate(core::Location Loc) const override;

private:
  const clang::SourceManager &Sources;
  std::string Folder;
  mutable llvm::StringMap<std::string> Names;
};

} // namespace confine::project

#endif
