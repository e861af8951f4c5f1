//===- CheckCommand.cpp - confine check and confine merge -----------------===//

#include "CheckCommand.h"
#include "CrossFile.h"
#include "Output.h"
#include "Runner.h"
#include "Shard.h"
#include "confine/Driver/Driver.h"
#include "confine/Report/TextFile.h"
#include "clang/AST/ASTContext.h"

using namespace llvm;
using confine::report::failure;

namespace confine::tool {

/// The program is the output, so the findings go to standard error.
static ExitCode dumpCore(const Project &Files, const OutputFlags &Output) {
  if (Files.Jobs.size() != 1)
    return giveUp(failure("--dump-core takes one file, but there are " +
                          Twine(Files.Jobs.size())));
  std::string Text;
  raw_string_ostream OS(Text);
  ExitCode Verdict = Clean;
  auto Failures = forEachFile(Files, [&](size_t I, clang::ASTContext &Context) {
    driver::Outcome Result = driver::check(Context, Files.Jobs[I].Options);
    auto Places = std::make_shared<ProjectLocator>(Context.getSourceManager(),
                                                   Files.Jobs[I]);
    if (Result.Program)
      Result.Program->Locations = Places;
    driver::dumpCore(Result, OS);
    report::SourceCache Sources;
    for (const driver::Warning &W : Result.Warnings) {
      report::print(report::resolve(W.Found, *Places, Sources), errs());
      Verdict = Findings;
    }
  });
  if (!Failures)
    return giveUp(Failures.takeError());
  printFailures(*Failures);
  if (!Failures->empty())
    return CouldNotRun;
  if (Error Problem = Output.write(OS.str()))
    return giveUp(std::move(Problem));
  return Verdict;
}

/// The findings of a shard are provisional, so they do not set the exit code.
static ExitCode checkShard(StringRef Which, Project &Files,
                           const OutputFlags &Output) {
  if (Output.usesBaseline())
    return giveUp(
        failure("give the baseline to 'confine merge', not to a shard"));
  bool ForLinking = Files.Jobs.size() > 1;
  Expected<Shard> Part = takeShard(Which, Files);
  if (!Part)
    return giveUp(Part.takeError());
  Expected<Survey> Results = survey(Files, ForLinking);
  if (!Results)
    return giveUp(Results.takeError());
  printFailures(Results->Failures);
  std::string Text;
  raw_string_ostream OS(Text);
  OS << formatShard(*Part, *Results) << '\n';
  if (Error Problem = Output.write(OS.str()))
    return giveUp(std::move(Problem));
  return Results->Failures.empty() ? Clean : CouldNotRun;
}

static ExitCode conclude(Expected<Survey> Results, unsigned Threads,
                         OutputFlags &Output) {
  if (!Results)
    return giveUp(Results.takeError());
  linkFiles(*Results, Threads);
  return Output.publish(*Results);
}

int runCheck(ArrayRef<const char *> Args) {
  Command Line("check", "Reports where owners leak their rep.");
  ProjectFlags Input(Line);
  OutputFlags Output(Line);
  cl::opt<std::string> Which(
      "shard", cl::desc("Check one part of the files, for 'confine merge'"),
      cl::value_desc("I/N"), cl::sub(Line.options()));
  if (!Line.parse(Args))
    return CouldNotRun;
  Expected<Project> Files = Input.load();
  if (!Files)
    return giveUp(Files.takeError());
  if (Files->Given.DumpCore)
    return dumpCore(*Files, Output);
  if (Which.getNumOccurrences())
    return checkShard(Which, *Files, Output);
  if (Error Problem = Output.prepare())
    return giveUp(std::move(Problem));
  return conclude(survey(*Files, /*ForLinking=*/Files->Jobs.size() > 1),
                  Files->Threads, Output);
}

int runMerge(ArrayRef<const char *> Args) {
  Command Line("merge", "Reports the findings of a run that was sharded.");
  cl::list<std::string> Paths(cl::Positional, cl::desc("SHARD..."),
                              cl::sub(Line.options()));
  OutputFlags Output(Line);
  if (!Line.parse(Args))
    return CouldNotRun;
  if (Paths.empty())
    return giveUp(failure("name the files that 'confine check --shard' wrote"));
  if (Error Problem = Output.prepare())
    return giveUp(std::move(Problem));
  return conclude(
      mergeShards(std::vector<std::string>(Paths.begin(), Paths.end())),
      /*Threads=*/0, Output);
}

} // namespace confine::tool
