//===- Paths.cpp - Comparing the names of files ---------------------------===//

#include "confine/Report/Paths.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include <vector>

using namespace llvm;

namespace confine::report {

std::string realPath(StringRef Folder, StringRef Path) {
  SmallString<256> Joined(sys::path::is_absolute(Path) ? "" : Folder);
  sys::path::append(Joined, Path);
  if (sys::fs::make_absolute(Joined))
    return Joined.str().str();
  SmallString<256> Real;
  StringRef Existing = Joined;
  while (!Existing.empty() && sys::fs::real_path(Existing, Real))
    Existing = sys::path::parent_path(Existing);
  Real += Joined.substr(Existing.size());
  sys::path::remove_dots(Real, /*remove_dot_dot=*/true);
  return Real.str().str();
}

bool isWithin(StringRef Path, StringRef Folder) {
  return Path.consume_front(Folder.rtrim('/')) &&
         (Path.empty() || Path.front() == '/');
}

std::string relativePath(StringRef Path, StringRef Folder) {
  std::string Up;
  for (; !Folder.empty() && !isWithin(Path, Folder);
       Folder = sys::path::parent_path(Folder))
    Up += "../";
  return Up + Path.substr(Folder.size()).ltrim('/').str();
}

bool matchesPath(StringRef Glob, StringRef Path) {
  // The lengths of those prefixes of the path that the glob so far matches.
  std::vector<bool> Reached(Path.size() + 1);
  Reached[0] = true;
  for (Glob = Glob.rtrim('/'); !Glob.empty();) {
    bool Folders = Glob.consume_front("**/");
    if (Folders || Glob.consume_front("*")) {
      bool Started = false;
      for (size_t I = 0; I <= Path.size(); ++I) {
        Reached[I] =
            Reached[I] || (Started && (!Folders || Path[I - 1] == '/'));
        Started |= Reached[I];
      }
      continue;
    }
    for (size_t I = Path.size(); I != 0; --I)
      Reached[I] = Reached[I - 1] && (Glob[0] == '?' || Glob[0] == Path[I - 1]);
    Reached[0] = false;
    Glob = Glob.drop_front();
  }
  for (size_t I = 0; I != Path.size(); ++I)
    if (Reached[I] && Path[I] == '/')
      return true;
  return Reached.back();
}

} // namespace confine::report
