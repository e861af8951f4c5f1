//===- Survey.cpp - The findings of a whole project -----------------------===//

#include "confine/Project/Survey.h"

using namespace llvm;

namespace confine::project {

void Survey::add(const std::string &Option, const NameUse &Use) {
  auto [Known, IsNew] = Names.emplace(Option, Use);
  Known->second.Source = std::min(Known->second.Source, Use.Source);
  Known->second.Matched |= Use.Matched;
}

std::string Survey::firstFile() const {
  if (!Sources.empty())
    return Sources.begin()->first;
  return Failures.empty() ? "" : Failures.front().File;
}

void Survey::analyse(ArrayRef<LinkedProgram> Programs) {
  std::set<std::tuple<StringRef, unsigned, unsigned>> OwnerPlaces, Assumed,
      Below;
  for (const auto &[Program, Rules] : Programs) {
    const core::Locator &Places = *Program->Locations;
    auto PlaceOf = [&](core::Span Where) {
      core::Position At = Places.locate(Where.Caret);
      return std::make_tuple(At.File, At.Line, At.Column);
    };
    for (const core::Class *C : Program->classes())
      if (C->isOwner() && !C->Incomplete && Wanted.concerns(*C, Places))
        OwnerPlaces.insert(PlaceOf(C->At));

    std::vector<analysis::Finding> Findings =
        analysis::checkSafety(*Program, Rules);
    for (const analysis::Finding &Found : Findings) {
      if (Wanted.hides(Found, Places))
        continue;
      const driver::CheckSet &Checks = Wanted.checksAt(Found, Places);
      if (Found.Kind == analysis::Check::Assumed)
        Assumed.insert(PlaceOf(Found.At));
      else if (Checks.has(Found.Kind) && !Checks.shows(Found) &&
               Found.Kind != analysis::Check::Element)
        Below.insert(PlaceOf(Found.At));
    }
    forEachShown(Findings, *Program, Wanted,
                 [&](const analysis::Finding &, report::Diagnostic D) {
                   Diagnostics.push_back(std::move(D));
                 });
  }
  Owners = OwnerPlaces.size();
  Assumptions = Assumed.size();
  BelowRisk = Below.size();
  report::sortAndMerge(Diagnostics);
}

void forEachShown(
    ArrayRef<analysis::Finding> Findings, const core::Program &P,
    const driver::Filter &Wanted,
    function_ref<void(const analysis::Finding &, report::Diagnostic)> Visit) {
  const core::Locator &Places = *P.Locations;
  report::SourceCache Sources;
  for (const analysis::Finding &Found : Findings) {
    const driver::CheckSet &Checks = Wanted.checksAt(Found, Places);
    if (!Checks.shows(Found) || Wanted.hides(Found, Places))
      continue;
    report::Diagnostic D = report::resolve(Found, Places, Sources);
    D.Fails = Checks.fails(Found.Kind);
    Visit(Found, std::move(D));
  }
}

} // namespace confine::project
