//===- Filter.cpp - Which findings the user wants to see ------------------===//

#include "confine/Driver/Filter.h"

namespace confine::driver {

void Filter::add(const Filter &Other) {
  Checks.add(Other.Checks);
  for (const auto &[Name, Theirs] : Other.Files) {
    File &Mine = Files[Name];
    Mine.Checks.add(Theirs.Checks);
    Mine.LastUserLine = std::max(Mine.LastUserLine, Theirs.LastUserLine);
    for (const auto &[Place, Silent] : Theirs.Silenced)
      Mine.Silenced[Place].add(Silent);
    Mine.Named.insert(Theirs.Named.begin(), Theirs.Named.end());
  }
}

static bool wasAskedAbout(const analysis::Finding &Found, const Filter &Known,
                          const core::Locator &Places) {
  auto IsNamed = [&](const core::Class *Class) {
    if (!Class || !Class->At.Caret)
      return false;
    core::Position At = Places.locate(Class->At.Caret);
    auto In = Known.Files.find(At.File);
    return In != Known.Files.end() &&
           In->second.Named.count({At.Line, At.Column}) != 0;
  };
  // Annotations reports on a system header only where an option points there.
  return Found.How == analysis::Fault::BadAnnotation || IsNamed(Found.Owner) ||
         (Found.Via && IsNamed(Found.Via->Parent)) ||
         (Found.In && IsNamed(Found.In->Parent));
}

bool Filter::admits(const analysis::Finding &Found,
                    const core::Locator &Places) const {
  core::Position At =
      Found.At.Caret ? Places.locate(Found.At.Caret) : core::Position();
  auto Entry = Files.find(At.File);
  if (Entry == Files.end())
    return Checks.has(Found.Kind);
  const File &In = Entry->second;
  auto Silent = In.Silenced.find({At.Line, At.Column});
  return In.Checks.has(Found.Kind) &&
         (Silent == In.Silenced.end() || !Silent->second.has(Found.Kind)) &&
         (At.Line <= In.LastUserLine || wasAskedAbout(Found, *this, Places));
}

} // namespace confine::driver
