//===- UnitySource.cpp - Sources that a build joins into one --------------===//

#include "confine/Driver/UnitySource.h"
#include "confine/Report/Paths.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace confine::driver {

static bool isSource(StringRef Name) {
  const StringRef Extensions[] = {".cpp", ".cc", ".cxx", ".c++",
                                  ".cp",  ".C",  ".CPP"};
  return is_contained(Extensions, sys::path::extension(Name));
}

std::vector<std::string> unitySources(StringRef Path, StringRef Text) {
  std::vector<std::string> Sources;
  while (!(Text = Text.ltrim()).empty()) {
    if (Text.consume_front("/*")) {
      Text = Text.split("*/").second;
      continue;
    }
    StringRef Line;
    std::tie(Line, Text) = Text.split('\n');
    if (Line.consume_front("//"))
      continue;
    if (!Line.consume_front("#"))
      return {};
    Line = Line.ltrim();
    if (!Line.consume_front("include"))
      continue;
    StringRef Name = Line.ltrim().substr(1).take_until(
        [](char C) { return C == '"' || C == '>'; });
    if (!isSource(Name))
      continue;
    std::string Source = report::realPath(sys::path::parent_path(Path), Name);
    if (!sys::fs::exists(Source))
      return {};
    Sources.push_back(std::move(Source));
  }
  return Sources;
}

} // namespace confine::driver
