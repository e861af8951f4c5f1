//===- HeaderHome.cpp - Where a project finds the annotation macros -------===//

#include "HeaderHome.h"
#include "AnnotationsText.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace confine::infer {

static std::string shown(StringRef Base, StringRef Folder) {
  std::string Path = project::displayPath(Base, Folder);
  return sys::fs::equivalent(Path, ".") ? "." : Path;
}

static std::vector<std::string> includeFolders(const project::Job &Current) {
  std::vector<std::string> Folders;
  ArrayRef<std::string> Args = Current.Compile.CommandLine;
  for (size_t I = 0; I != Args.size(); ++I) {
    StringRef Folder = Args[I];
    if (!Folder.consume_front("-I") && !Folder.consume_front("-isystem"))
      continue;
    if (Folder.empty() && I + 1 != Args.size())
      Folder = Args[++I];
    Folders.push_back(shown(Current.Compile.Directory, Folder));
  }
  return Folders;
}

static bool hasHeader(StringRef Folder) {
  return sys::fs::exists(Folder + "/" + HeaderName);
}

/// Whether \p Folder is among the sources, and not elsewhere or in the build.
static bool isSourceFolder(const std::string &Folder,
                           const project::Job &Current) {
  std::string Build = shown(".", Current.Compile.Directory) + "/";
  return sys::path::is_relative(Folder) && sys::fs::is_directory(Folder) &&
         (Build == "./" || (Folder + "/").rfind(Build, 0) != 0);
}

HeaderHome::HeaderHome(const project::Project &Files,
                       ArrayRef<std::string> Users, Edits &Changes) {
  bool AllFindIt = true;
  std::vector<std::string> Shared = includeFolders(Files.Jobs.front());
  for (const project::Job &Current : Files.Jobs) {
    std::vector<std::string> Folders = includeFolders(Current);
    AllFindIt &= any_of(Folders, hasHeader);
    erase_if(Shared, [&](const std::string &Each) {
      return !is_contained(Folders, Each) || !isSourceFolder(Each, Current);
    });
  }
  // An installed header does not count: the next machine may not have it.
  if (AllFindIt)
    return;
  stable_sort(Shared, [](StringRef A, StringRef B) {
    return sys::path::filename(A) == "include" &&
           sys::path::filename(B) != "include";
  });
  if (Shared.empty())
    Folder = commonFolder(Users);
  std::string Home = Shared.empty() ? shown(".", Folder) : Shared.front();
  if (!hasHeader(Home))
    Changes[(Home == "." ? "" : Home + "/") + HeaderName.str()] =
        AnnotationsText;
}

std::string HeaderHome::directive(const std::string &File) const {
  if (Folder.empty())
    return "#include <" + HeaderName.str() + ">";
  std::string Up;
  for (std::string In = commonFolder(File); In.size() > Folder.size();
       In = sys::path::parent_path(In).str())
    Up += "../";
  return "#include \"" + Up + HeaderName.str() + "\"";
}

} // namespace confine::infer
