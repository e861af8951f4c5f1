//===- Check.cpp - Checking a project, whole or in shards -----------------===//

#include "confine/Project/Check.h"
#include "Overwrite.h"
#include "Shard.h"
#include "Verdicts.h"
#include "confine/Core/Printer.h"
#include "confine/Project/Translate.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::project {

/// The files that are known to be read before any is parsed.
static std::vector<std::string> inputs(const Project &Files) {
  std::vector<std::string> Paths = {Files.Database};
  for (const Job &Current : Files.Jobs) {
    Paths.push_back(Current.File);
    append_range(Paths, Current.Sources);
    for (const driver::Options::ConfigSource &Config : Current.Options.Configs)
      Paths.push_back(Config.Path);
  }
  return Paths;
}

/// The program is the output, so the findings go to standard error.
static ExitCode dumpCore(const Project &Files, const OutputOptions &Output) {
  if (Output.ChangedSince || Output.UnusedSuppressions)
    return giveUp("--dump-core goes with neither --changed-since nor "
                  "--unused-suppressions");
  Linking Programs;
  Expected<Survey> Results = translateFiles(Files, Programs);
  if (!Results)
    return giveUp(Results.takeError());
  printFailures(Results->Failures);
  if (!Results->Failures.empty())
    return ExitCode::CouldNotRun;
  std::vector<LinkedProgram> Linked = Programs.finish();
  if (Linked.size() > 1)
    return giveUp("--dump-core prints one program, but the options of "
                  "these files differ and make " +
                  Twine(Linked.size()));
  std::string Text;
  raw_string_ostream OS(Text);
  core::Program Empty;
  core::print(Linked.empty() ? Empty : *Linked[0].Program, OS);
  if (Error Problem = Output.write(OS.str()))
    return giveUp(std::move(Problem));
  outs().flush();
  analyseApart(*Results, [&] { Results->analyse(Linked); });
  printFailures(Results->Failures);
  for (const report::Diagnostic &D : Results->Diagnostics)
    report::print(D, errs());
  printSummary(*Results, errs());
  return exitCode(*Results);
}

/// The findings of a shard are provisional, so they do not set the exit code.
ExitCode writeShard(StringRef Which, Project Files,
                    const OutputOptions &Output) {
  if (!Output.Baseline.empty() || !Output.NewBaseline.empty())
    return giveUp("give the baseline to 'confine merge', not to a shard");
  if (Output.ChangedSince || Output.UnusedSuppressions)
    return giveUp("give --changed-since and --unused-suppressions to 'confine "
                  "merge', not to a shard");
  if (Error Problem = checkOverwrites(Output, inputs(Files)))
    return giveUp(std::move(Problem));
  Expected<Shard> Part = takeShard(Which, Files);
  if (!Part)
    return giveUp(Part.takeError());
  std::string Text;
  Expected<Survey> Results = checkShard(*Part, Files, Text);
  if (!Results)
    return giveUp(Results.takeError());
  printFailures(Results->Failures);
  if (Error Problem = Output.write(Text))
    return giveUp(std::move(Problem));
  printSummary(*Results, errs());
  return Results->Failures.empty() ? ExitCode::Clean : ExitCode::CouldNotRun;
}

static ExitCode publish(Expected<Survey> Results, Publisher &Sink) {
  return Results ? Sink.publish(std::move(*Results))
                 : giveUp(Results.takeError());
}

static ExitCode asAsked(ExitCode Code, const OutputOptions &Output) {
  return Output.ExitZero && Code == ExitCode::Findings ? ExitCode::Clean : Code;
}

/// The other files of a database may need what a header or an option
/// suppresses.
static void judgeOnlySources(Survey &Results) {
  erase_if(Results.Unused, [&](const report::Diagnostic &D) {
    return !Results.Sources.count(D.Main.File);
  });
}

ExitCode check(const Project &Files, const OutputOptions &Output) {
  if (Error Problem = checkOverwrites(Output, inputs(Files)))
    return giveUp(std::move(Problem));
  if (Files.Given.DumpCore)
    return asAsked(dumpCore(Files, Output), Output);
  Publisher Sink(Output);
  if (Error Problem = Sink.prepare())
    return giveUp(std::move(Problem));
  for (const Job &Current : Files.Jobs)
    if (Output.Baseline.empty())
      if (Error Problem = Sink.readBaseline(Current.baseline()))
        return giveUp(std::move(Problem));
  Expected<Survey> Results = survey(Files, Output.UnusedSuppressions);
  if (Results && Files.FromDatabase && !Files.Whole)
    judgeOnlySources(*Results);
  return asAsked(publish(std::move(Results), Sink), Output);
}

void prepareAudit(Request &Asked, OutputOptions &Output) {
  Asked.Audit = Output.IsAudit = true;
  Output.OnlyRacedElements =
      none_of(Asked.Settings, [](const driver::Setting &S) {
        StringRef Value = S.Value;
        return S.Key == "checks" &&
               (Value.contains("element") || Value.contains("all"));
      });
  Asked.Settings.insert(
      Asked.Settings.begin(),
      {{"owner", "*"}, {"risk", "high"}, {"checks", "element"}});
}

ExitCode merge(ArrayRef<std::string> Paths, const OutputOptions &Output) {
  if (Error Problem = checkOverwrites(Output, Paths))
    return giveUp(std::move(Problem));
  Publisher Sink(Output);
  if (Error Problem = Sink.prepare())
    return giveUp(std::move(Problem));
  return asAsked(publish(mergeShards(Paths, Output.UnusedSuppressions), Sink),
                 Output);
}

} // namespace confine::project
