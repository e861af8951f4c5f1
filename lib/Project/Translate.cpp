//===- Translate.cpp - From the files of a project to a survey ------------===//

#include "confine/Project/Translate.h"
#include "Cache.h"
#include "SurveyJson.h"
#include "Verdicts.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Driver/Driver.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Project/Bytes.h"
#include "confine/Project/ProjectLocator.h"
#include "confine/Project/Runner.h"
#include "confine/Report/TextFile.h"
#include "clang/AST/ASTContext.h"

using namespace llvm;

namespace confine::project {

/// Adds the names that the options of \p Current give.
static void addNames(const Job &Current, Survey &Results) {
  const driver::Options &Options = Current.Options;
  size_t I = 0;
  for (const driver::Options::ConfigSource &Config : Options.Configs)
    for (std::string Path = displayPath(".", Config.Path); I != Config.NamesEnd;
         ++I)
      Results.add(driver::optionText(Options.Names[I]), {Path});
  for (; I != Options.Names.size(); ++I)
    Results.add(driver::optionText(Options.Names[I]), {""});
}

static std::string toText(const Survey &Results) {
  std::string Text;
  raw_string_ostream(Text) << json::Value(surveyToJson(Results));
  return Text;
}

static Error addText(StringRef Text, Survey &Results,
                     const driver::CheckSet *Checks) {
  Expected<json::Value> Own = json::parse(Text);
  if (!Own)
    return Own.takeError();
  json::Path::Root Root;
  return addSurvey(*Own, Results, Root, Checks) ? Error::success()
                                                : Root.getError();
}

/// The survey of this file, the names that it matches, and its program, if any.
/// What Cache::keyOf() leaves out, such as the checks, must not be taken from
/// it.
static std::string summarize(const Job &Current, clang::ASTContext &Context,
                             const driver::Directives &Said, bool ForOthers) {
  const clang::SourceManager &Sources = Context.getSourceManager();
  driver::Translation Unit =
      driver::translate(Context, Said, Current.Options,
                        ProjectLocator(Sources, Current), ForOthers);
  Survey Own;
  Own.Files = 1;
  Own.Wanted = std::move(Unit.Wanted);
  Own.Index = std::move(Unit.Index);
  std::vector<std::string> Matched;
  transform(Unit.Matched, std::back_inserter(Matched), driver::optionText);
  for (clang::FileID File : driver::userFiles(Sources, /*Precompiled=*/false))
    Own.Seen.insert(
        displayPath(Current.Compile.Directory,
                    Sources.getFilename(Sources.getLocForStartOfFile(File))));

  std::string Core;
  raw_string_ostream OS(Core);
  if (Unit.Program)
    core::print(*Unit.Program, OS);
  return toBytes(toText(Own), Matched, OS.str());
}

static Expected<Survey>
translate(const Project &Files, Linking &Programs,
          function_ref<void(const Job &, StringRef Core)> Also, Cache *Known,
          const Inspector *Beside = nullptr) {
  Survey Results;
  Results.Whole = Files.Whole;
  for (const Job &Current : Files.Jobs)
    addNames(Current, Results);

  auto Translate = [&](size_t I, clang::ASTContext &Context,
                       const driver::Directives &Said) {
    std::string Text = summarize(Files.Jobs[I], Context, Said, Files.Several);
    return Beside ? toBytes(Text, Beside->InWorker(I, Context, Said)) : Text;
  };
  auto Link = [&](size_t I, StringRef Text) -> Error {
    const Job &Current = Files.Jobs[I];
    StringRef Facts, Core, Inspected;
    std::vector<std::string> Matched;
    if ((Beside && !fromBytes(Text, Text, Inspected)) ||
        !fromBytes(Text, Facts, Matched, Core))
      return report::failure("its translation is damaged");
    if (Beside)
      if (Error Problem = Beside->InOrder(I, Inspected))
        return Problem;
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
    for (const std::string &Option : Matched)
      Results.Names[Option].Matched = true;
    return addText(Facts, Results, &Current.Options.Checks);
  };
  auto Failures = summarizeFiles(Files, Translate, Link, Known);
  if (!Failures)
    return Failures.takeError();
  Results.Failures = std::move(*Failures);
  return Results;
}

static Expected<Survey>
translateCached(const Project &Files, Linking &Programs,
                function_ref<void(const Job &, StringRef Core)> Also,
                const Inspector *Beside) {
  Expected<std::unique_ptr<Cache>> Known =
      Cache::open(Files, Beside ? Beside->Key : "");
  if (!Known)
    return Known.takeError();
  Expected<Survey> Results =
      translate(Files, Programs, Also, Known->get(), Beside);
  if (*Known)
    (*Known)->close(Files.Jobs.size());
  return Results;
}

Expected<Survey>
translateFiles(const Project &Files, Linking &Programs,
               function_ref<void(const Job &, StringRef Core)> Also) {
  return translateCached(Files, Programs, Also, nullptr);
}

Expected<Survey> translateFiles(const Project &Files, Linking &Programs,
                                const Inspector &Beside) {
  return translateCached(Files, Programs, nullptr, &Beside);
}

/// All that the outcome of a run depends on, but for the disk.
static std::string runKey(const Project &Files, const Cache &Known,
                          bool FindUnused) {
  std::string Key = toBytes(Files.Whole, FindUnused);
  for (const Job &Current : Files.Jobs) {
    Survey Asked;
    Asked.Wanted.Checks = Current.Options.Checks;
    addNames(Current, Asked);
    Key += toBytes(Known.keyOf(Current), Current.Sources, Current.baseline(),
                   toText(Asked));
  }
  return Key;
}

static std::optional<Survey> recall(Cache &Known, StringRef Key) {
  std::optional<Cache::Entry> Old = Known.find(Key);
  StringRef Facts, Verdicts;
  Survey Results;
  if (!Old || !fromBytes(Old->Text, Facts, Verdicts) ||
      errorToBool(addText(Facts, Results, nullptr)) ||
      !loadVerdicts(Verdicts, Results))
    return std::nullopt;
  return Results;
}

static Expected<Survey> work(const Project &Files, bool FindUnused,
                             Cache *Known) {
  Linking Programs;
  Expected<Survey> Results = translate(Files, Programs, nullptr, Known);
  if (Results)
    analyseApart(*Results,
                 [&] { Results->analyse(Programs.finish(), FindUnused); });
  return Results;
}

Expected<Survey> survey(const Project &Files, bool FindUnused) {
  std::unique_ptr<Cache> Known;
  if (Error Problem = Cache::open(Files).moveInto(Known))
    return Problem;
  if (!Known)
    return work(Files, FindUnused, nullptr);

  std::string Key = runKey(Files, *Known, FindUnused);
  std::optional<Survey> Results = recall(*Known, Key);
  if (Results) {
    Results->Whole = Files.Whole;
    Known->Reused = Files.Jobs.size();
  } else {
    if (Error Problem = work(Files, FindUnused, Known.get()).moveInto(Results))
      return Problem;
    if (Results->Failures.empty())
      Known->store(Key, Known->inputs(),
                   toBytes(toText(*Results), saveVerdicts(*Results)));
  }
  Known->close(Files.Jobs.size());
  return std::move(*Results);
}

} // namespace confine::project
