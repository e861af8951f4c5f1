//===- ProjectLocator.h - Positions as the tool shows them ------*- C++ -*-===//

#ifndef CONFINE_PROJECT_PROJECTLOCATOR_H
#define CONFINE_PROJECT_PROJECTLOCATOR_H

#include "confine/Project/Project.h"
#include "llvm/ADT/StringMap.h"

namespace clang {
class SourceManager;
} // namespace clang

namespace confine::project {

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
