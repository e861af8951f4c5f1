//===- Survey.cpp - The findings of a whole project -----------------------===//

#include "confine/Project/Survey.h"
#include "confine/Driver/Driver.h"
#include "confine/Project/Runner.h"
#include "clang/AST/ASTContext.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace confine::project {

void Survey::add(const std::string &Option, const NameUse &Use) {
  auto [Known, IsNew] = Names.emplace(Option, Use);
  Known->second.Source = std::min(Known->second.Source, Use.Source);
  Known->second.Matched |= Use.Matched;
}

void Survey::analyse(ArrayRef<LinkedProgram> Programs) {
  std::set<std::tuple<StringRef, unsigned, unsigned>> OwnerPlaces, Assumed;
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
    for (const analysis::Finding &Found : Findings)
      if (Found.Kind == analysis::Check::Assumed &&
          !Wanted.hides(Found, Places))
        Assumed.insert(PlaceOf(Found.At));
    forEachShown(Findings, *Program, Wanted,
                 [&](const analysis::Finding &, report::Diagnostic D) {
                   Diagnostics.push_back(std::move(D));
                 });
  }
  Owners = OwnerPlaces.size();
  Assumptions = Assumed.size();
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
    if (!Checks.has(Found.Kind) || Wanted.hides(Found, Places))
      continue;
    report::Diagnostic D = report::resolve(Found, Places, Sources);
    D.Fails = Checks.fails(Found.Kind);
    Visit(Found, std::move(D));
  }
}

static void addNames(const Job &Current, Survey &Results) {
  const driver::Options &Options = Current.Options;
  for (size_t I = 0; I != Options.Names.size(); ++I)
    Results.add(
        driver::optionText(Options.Names[I]),
        {I < Options.NamesFromConfig ? displayPath(".", Options.Config) : ""});
}

Expected<Survey>
translateFiles(const Project &Files, Linking &Programs,
               function_ref<void(const Job &, const core::Program &)> Also) {
  Survey Results;
  Results.Whole = Files.Whole;
  for (const Job &Current : Files.Jobs)
    addNames(Current, Results);

  std::vector<driver::Translation> Waiting(Files.Jobs.size());
  auto Translate = [&](size_t I, clang::ASTContext &Context) {
    const Job &Current = Files.Jobs[I];
    Waiting[I] = driver::translate(
        Context, Current.Options,
        ProjectLocator(Context.getSourceManager(), Current), Files.Several);
  };
  auto Link = [&](size_t I) {
    const Job &Current = Files.Jobs[I];
    driver::Translation Unit = std::move(Waiting[I]);
    Results.Seen.insert(sys::path::filename(Current.File).str());
    for (const auto &File : Unit.Wanted.Files)
      Results.Seen.insert(sys::path::filename(File.first).str());
    ++Results.Files;
    Results.Wanted.add(Unit.Wanted);
    for (const lower::MarkedName &Name : Unit.Matched)
      Results.Names[driver::optionText(Name)].Matched = true;
    if (!Unit.Program)
      return;
    Programs.add(*Unit.Program, Current.Options.analysisKey(),
                 Current.Options.Rules);
    if (Also)
      Also(Current, *Unit.Program);
  };
  auto Failures = forEachFile(Files, Translate, Link);
  if (!Failures)
    return Failures.takeError();
  Results.Failures = std::move(*Failures);
  return Results;
}

Expected<Survey> survey(const Project &Files) {
  Linking Programs;
  Expected<Survey> Results = translateFiles(Files, Programs);
  if (Results)
    Results->analyse(Programs.finish());
  return Results;
}

} // namespace confine::project
