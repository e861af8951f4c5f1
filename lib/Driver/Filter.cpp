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

namespace {
struct Lookup {
  /// Null if nothing is known about the place.
  const Filter::File *In;
  Filter::LineAndColumn At;

  Lookup(const Filter &Known, core::Span Where, const core::Locator &Places) {
    core::Position Place =
        Where.Caret ? Places.locate(Where.Caret) : core::Position();
    auto Entry = Known.Files.find(Place.File);
    In = Entry == Known.Files.end() ? nullptr : &Entry->second;
    At = {Place.Line, Place.Column};
  }
  bool isSystem() const { return In && At.first > In->LastUserLine; }
  bool isNamed() const { return In && In->Named.count(At) != 0; }
  bool silences(analysis::Check Kind) const {
    return In && In->Silenced.count(At) != 0 && In->Silenced.at(At).has(Kind);
  }
};
} // namespace

const CheckSet &Filter::checksAt(const analysis::Finding &Found,
                                 const core::Locator &Places) const {
  const File *In = Lookup(*this, Found.At, Places).In;
  return In ? In->Checks : Checks;
}

bool Filter::hides(const analysis::Finding &Found,
                   const core::Locator &Places) const {
  auto IsNamed = [&](const core::Class *Class) {
    return Class && Lookup(*this, Class->At, Places).isNamed();
  };
  Lookup Place(*this, Found.At, Places);
  if (Place.silences(Found.Kind))
    return true;
  // Annotations reports on a system header only where an option points there.
  return Place.isSystem() && Found.How != analysis::Fault::BadAnnotation &&
         !IsNamed(Found.Owner) && !(Found.Via && IsNamed(Found.Via->Parent)) &&
         !(Found.In && IsNamed(Found.In->Parent));
}

bool Filter::concerns(const core::Class &Class,
                      const core::Locator &Places) const {
  Lookup Place(*this, Class.At, Places);
  return !Place.isSystem() || Place.isNamed();
}

} // namespace confine::driver
