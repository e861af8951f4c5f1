//===- Survey.cpp - The findings of a whole project -----------------------===//

#include "Survey.h"
#include "Runner.h"
#include "confine/Driver/Driver.h"
#include "clang/AST/ASTContext.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace confine::tool {

void Survey::add(const std::string &Option, const NameUse &Use) {
  auto [Known, IsNew] = Names.emplace(Option, Use);
  Known->second.Source = std::min(Known->second.Source, Use.Source);
  Known->second.Matched |= Use.Matched;
}

void Survey::analyse(ArrayRef<LinkedProgram> Programs) {
  for (const LinkedProgram &Linked : Programs)
    tool::analyse(Linked, Wanted,
                  [&](const analysis::Finding &, const report::Diagnostic &D) {
                    Diagnostics.push_back(D);
                  });
  report::sortAndMerge(Diagnostics);
}

void analyse(
    const LinkedProgram &Linked, const driver::Filter &Wanted,
    function_ref<void(const analysis::Finding &, const report::Diagnostic &)>
        Visit) {
  const core::Locator &Places = *Linked.Program->Locations;
  report::SourceCache Sources;
  for (const analysis::Finding &Found :
       analysis::checkSafety(*Linked.Program, Linked.Rules))
    if (Wanted.admits(Found, Places))
      Visit(Found, report::resolve(Found, Places, Sources));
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

} // namespace confine::tool
