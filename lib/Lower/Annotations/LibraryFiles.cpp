//===- LibraryFiles.cpp - Which files belong to a library -----------------===//

#include "LibraryFiles.h"
#include "clang/Basic/FileManager.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/GlobPattern.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace confine::lower {

/// Whether \p Pattern names the file \p Path or a folder above it.
static bool covers(StringRef Pattern, StringRef Path) {
  auto Glob = llvm::GlobPattern::create(Pattern);
  if (!Glob)
    llvm::consumeError(Glob.takeError());
  for (; !Path.empty(); Path = llvm::sys::path::parent_path(Path))
    if (Path == Pattern || (Glob && Glob->match(Path)))
      return true;
  return false;
}

bool LibraryFiles::contain(SourceLocation At) const {
  if (At.isInvalid())
    return false;
  if (Sources.isInSystemHeader(At))
    return true;
  if (Paths.empty())
    return false;
  At = Sources.getExpansionLoc(At);
  auto [It, IsNew] = Known.try_emplace(Sources.getFileID(At));
  if (IsNew) {
    SmallString<256> Path(Sources.getFilename(At));
    Sources.getFileManager().makeAbsolutePath(Path);
    if (SmallString<256> Real; !llvm::sys::fs::real_path(Path, Real))
      Path = Real;
    It->second = llvm::any_of(
        Paths, [&](const std::string &Each) { return covers(Each, Path); });
  }
  return It->second;
}

} // namespace confine::lower
