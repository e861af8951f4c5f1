//===- Check.cpp - Checking a project, whole or in shards -----------------===//

#include "confine/Project/Check.h"
#include "Shard.h"
#include "confine/Core/Printer.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::project {

/// The program is the output, so the findings go to standard error.
static ExitCode dumpCore(const Project &Files, const OutputOptions &Output) {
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
  Results->analyse(Linked);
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

static ExitCode publish(function_ref<Expected<Survey>()> Run,
                        const OutputOptions &Output) {
  Expected<Publisher> Sink = Publisher::create(Output);
  if (!Sink)
    return giveUp(Sink.takeError());
  Expected<Survey> Results = Run();
  return Results ? Sink->publish(std::move(*Results))
                 : giveUp(Results.takeError());
}

ExitCode check(const Project &Files, const OutputOptions &Output) {
  if (Files.Given.DumpCore)
    return dumpCore(Files, Output);
  return publish([&] { return survey(Files); }, Output);
}

ExitCode merge(ArrayRef<std::string> Paths, const OutputOptions &Output) {
  return publish([&] { return mergeShards(Paths); }, Output);
}

} // namespace confine::project
