//===- ProjectLocator.cpp - Positions as the tool shows them --------------===//

#include "confine/Project/ProjectLocator.h"
#include "confine/Driver/Warning.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::project {

core::Position ProjectLocator::locate(core::Location Loc) const {
  PresumedLoc At =
      Sources.getPresumedLoc(Sources.getFileLoc(driver::toClang(Loc)));
  if (At.isInvalid())
    return {};
  StringRef File = At.getFilename();
  auto [Name, IsNew] = Names.try_emplace(File);
  if (IsNew)
    Name->second =
        File.take_front() == "<" ? File.str() : displayPath(Folder, File);
  return {Name->second, At.getLine(), At.getColumn()};
}

} // namespace confine::project
