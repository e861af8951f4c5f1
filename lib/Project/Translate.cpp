//===- Translate.cpp - From the files of a project to a survey ------------===//

#include "confine/Project/Translate.h"
#include "SurveyJson.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Driver/Driver.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Project/ProjectLocator.h"
#include "confine/Project/Runner.h"
#include "clang/AST/ASTContext.h"

using namespace llvm;

namespace confine::project {

/// Adds the names that the options of \p Current give, of which a file has
/// declared those in \p Matched.
static void addNames(const Job &Current, const lower::MarkedNames &Matched,
                     Survey &Results) {
  const driver::Options &Options = Current.Options;
  size_t I = 0;
  for (const driver::Options::ConfigSource &Config : Options.Configs)
    for (std::string Path = displayPath(".", Config.Path); I != Config.NamesEnd;
         ++I)
      Results.add(driver::optionText(Options.Names[I]), {Path});
  for (; I != Options.Names.size(); ++I)
    Results.add(driver::optionText(Options.Names[I]), {""});
  for (const lower::MarkedName &Name : Matched)
    Results.Names[driver::optionText(Name)].Matched = true;
}

/// One line of JSON with the survey of this file, and then its program, if any.
static std::string summarize(const Job &Current, clang::ASTContext &Context,
                             bool ForOthers) {
  const clang::SourceManager &Sources = Context.getSourceManager();
  driver::Translation Unit = driver::translate(
      Context, Current.Options, ProjectLocator(Sources, Current), ForOthers);
  Survey Own;
  Own.Files = 1;
  Own.Wanted = std::move(Unit.Wanted);
  addNames(Current, Unit.Matched, Own);
  for (clang::FileID File : driver::userFiles(Sources, /*Precompiled=*/false))
    Own.Seen.insert(
        displayPath(Current.Compile.Directory,
                    Sources.getFilename(Sources.getLocForStartOfFile(File))));

  std::string Text;
  raw_string_ostream OS(Text);
  OS << json::Value(surveyToJson(Own)) << '\n';
  if (Unit.Program)
    core::print(*Unit.Program, OS);
  return OS.str();
}

Expected<Survey>
translateFiles(const Project &Files, Linking &Programs,
               function_ref<void(const Job &, StringRef Core)> Also) {
  Survey Results;
  Results.Whole = Files.Whole;
  for (const Job &Current : Files.Jobs)
    addNames(Current, {}, Results);

  auto Translate = [&](size_t I, clang::ASTContext &Context) {
    return summarize(Files.Jobs[I], Context, Files.Several);
  };
  auto Link = [&](size_t I, StringRef Text) -> Error {
    const Job &Current = Files.Jobs[I];
    auto [Facts, Core] = Text.split('\n');
    if (!Core.empty()) {
      auto Program = core::parse(Core, Current.File + ".core");
      if (!Program)
        return Program.takeError();
      Programs.add(**Program, Current.Options.analysisKey(),
                   Current.Options.Rules);
      if (Also)
        Also(Current, Core);
    }
    for (const std::string &Source : Current.Sources)
      Results.Sources[Source] = Current.baseline();
    Expected<json::Value> Own = json::parse(Facts);
    if (!Own)
      return Own.takeError();
    json::Path::Root Root;
    return addSurvey(*Own, Results, Root) ? Error::success() : Root.getError();
  };
  auto Failures = summarizeFiles(Files, Translate, Link);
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
