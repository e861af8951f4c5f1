//===- Survey.cpp - The findings of a whole project -----------------------===//

#include "confine/Project/Survey.h"
#include "Islands.h"
#include "UnusedSuppressions.h"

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

void Survey::analyse(ArrayRef<LinkedProgram> Programs, bool FindUnused) {
  std::set<std::tuple<StringRef, unsigned, unsigned>> OwnerPlaces, Below;
  report::SourceCache Texts;
  UnusedSuppressions Idle(Index);
  for (const auto &[Program, Rules] : Programs) {
    const core::Locator &Places = *Program->Locations;
    auto PlaceOf = [&](core::Span Where) {
      core::Position At = Places.locate(Where.Caret);
      return std::make_tuple(At.File, At.Line, At.Column);
    };
    analysis::Examination Examined = analysis::examine(*Program, Rules);
    ArrayRef<analysis::Finding> Findings = Examined.Findings;
    IslandSketcher Sketcher(Examined.Fields, Places);
    for (const core::Class *C : Program->classes())
      if (C->isOwner() && !C->Incomplete && Wanted.concerns(*C, Places) &&
          OwnerPlaces.insert(PlaceOf(C->At)).second)
        Islands.push_back(Sketcher.sketch(*C));

    for (const analysis::Finding &Found : Findings) {
      if (Wanted.hides(Found, Places))
        continue;
      const driver::CheckSet &Checks = Wanted.checksAt(Found, Places);
      if (Found.Kind == analysis::Check::Assumed) {
        Assumed.push_back(report::resolve(Found, Places, Texts));
        Assumed.back().Owner = ownerName(Found);
      } else if (Checks.has(Found.Kind) && !Checks.shows(Found) &&
                 Found.Kind != analysis::Check::Element) {
        Below.insert(PlaceOf(Found.At));
      }
    }
    forEachShown(Findings, *Program, Wanted,
                 [&](const analysis::Finding &Found, report::Diagnostic D) {
                   D.Owner = ownerName(Found);
                   D.Fix = Index.takeFix(Found, Places);
                   Diagnostics.push_back(std::move(D));
                 });
    if (FindUnused)
      Idle.learn(*Program, Rules, Findings, Wanted);
  }
  if (FindUnused)
    Unused = Idle.report(
        Texts, [&](const std::string &Option) { return Names[Option].Source; });
  report::sortAndMerge(Assumed);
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
