//===- Survey.cpp - The findings of a whole project -----------------------===//

#include "Survey.h"
#include "Runner.h"
#include "confine/Core/Link.h"
#include "confine/Driver/Driver.h"
#include "clang/AST/ASTContext.h"
#include "llvm/Support/Path.h"
#include <mutex>

using namespace llvm;

namespace confine::tool {

std::string placeKey(core::Position At, analysis::Check Kind) {
  return (At.File + ":" + Twine(At.Line) + ":" + Twine(At.Column) + " " +
          report::fullName(Kind))
      .str();
}

static std::string optionText(const lower::MarkedName &Name) {
  return lower::markName(Name.Kind) + ("=" + Name.Pattern);
}

void Survey::add(FileReport Report) {
  for (analysis::Check Kind : report::allChecks())
    if (Report.Checks.has(Kind))
      Checks.set(Kind, true);
  Reports.push_back(std::move(Report));
}

void Survey::add(const std::string &Option, const NameUse &Use) {
  auto [Known, IsNew] = Names.emplace(Option, Use);
  Known->second.Source = std::min(Known->second.Source, Use.Source);
  Known->second.Matched |= Use.Matched;
}

std::vector<report::Diagnostic> Survey::diagnostics() const {
  std::vector<report::Diagnostic> All;
  for (const FileReport &Report : Reports)
    append_range(All, Report.Diagnostics);
  report::sortAndMerge(All);
  return All;
}

static FileReport describe(driver::Outcome &Result, const Job &Current,
                           const core::Locator &Places) {
  FileReport Report;
  Report.File = Current.File;
  Report.Checks = Current.Options.Checks;
  Report.Rules = Current.Options.Rules;
  report::SourceCache Sources;
  for (const driver::Warning &W : Result.Warnings) {
    Report.Diagnostics.push_back(report::resolve(W.Found, Places, Sources));
    Report.Blames.push_back(blame(W.Found, *Result.Program, Places));
  }
  for (const analysis::Finding &Found : Result.Hidden)
    if (Report.Checks.has(Found.Kind))
      Report.Hidden.insert(placeKey(Places.locate(Found.At.Caret), Found.Kind));
  return Report;
}

static void addNames(const Job &Current, Survey &Results) {
  const driver::Options &Options = Current.Options;
  for (size_t I = 0; I != Options.Names.size(); ++I)
    Results.add(
        optionText(Options.Names[I]),
        {I < Options.NamesFromConfig ? displayPath(".", Options.Config) : ""});
}

Expected<Survey> survey(const Project &Files, bool ForLinking) {
  Survey Results;
  Results.Whole = Files.Whole;
  for (const Job &Current : Files.Jobs)
    addNames(Current, Results);

  std::vector<FileReport> Reports(Files.Jobs.size());
  std::mutex Mutex;
  auto Failures = forEachFile(Files, [&](size_t I, clang::ASTContext &Context) {
    const Job &Current = Files.Jobs[I];
    driver::Outcome Result =
        driver::check(Context, Current.Options, {ForLinking, ForLinking});
    auto Places =
        std::make_shared<ProjectLocator>(Context.getSourceManager(), Current);
    Reports[I] = describe(Result, Current, *Places);
    if (ForLinking && Result.Program) {
      Result.Program->Locations = Places;
      Reports[I].Program = core::detach(*Result.Program);
    } else if (Result.Program) {
      for (const core::Class *Class : Result.Program->classes())
        Places->locate(Class->At.Caret);
    }

    std::lock_guard<std::mutex> Lock(Mutex);
    Results.Seen.insert(sys::path::filename(Current.File).str());
    for (const std::string &File : Places->files())
      Results.Seen.insert(sys::path::filename(File).str());
    for (const lower::MarkedName &Name : Result.Matched)
      Results.Names[optionText(Name)].Matched = true;
  });
  if (!Failures)
    return Failures.takeError();
  Results.Failures = std::move(*Failures);
  for (FileReport &Report : Reports)
    if (!Report.File.empty())
      Results.add(std::move(Report));
  return Results;
}

} // namespace confine::tool
