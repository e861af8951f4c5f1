//===- CheckCommand.cpp - confine check and confine merge -----------------===//

#include "CheckCommand.h"
#include "Output.h"
#include "Shard.h"
#include "confine/Core/Printer.h"
#include "confine/Report/TextFile.h"

using namespace llvm;
using confine::report::failure;

namespace confine::tool {

/// The program is the output, so the findings go to standard error.
static ExitCode dumpCore(const Project &Files, const OutputFlags &Output) {
  Linking Programs;
  Expected<Survey> Results = translateFiles(Files, Programs);
  if (!Results)
    return giveUp(Results.takeError());
  printFailures(Results->Failures);
  if (!Results->Failures.empty())
    return CouldNotRun;
  std::vector<LinkedProgram> Linked = Programs.finish();
  if (Linked.size() > 1)
    return giveUp(failure("--dump-core prints one program, but the options of "
                          "these files differ and make " +
                          Twine(Linked.size())));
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
  return Results->Diagnostics.empty() ? Clean : Findings;
}

/// The findings of a shard are provisional, so they do not set the exit code.
static ExitCode writeShard(StringRef Which, Project &Files,
                           const OutputFlags &Output) {
  if (Output.usesBaseline())
    return giveUp(
        failure("give the baseline to 'confine merge', not to a shard"));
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
  return Results->Failures.empty() ? Clean : CouldNotRun;
}

static ExitCode conclude(Expected<Survey> Results, OutputFlags &Output) {
  if (!Results)
    return giveUp(Results.takeError());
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
    return writeShard(Which, *Files, Output);
  if (Error Problem = Output.prepare())
    return giveUp(std::move(Problem));
  return conclude(survey(*Files), Output);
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
      Output);
}

} // namespace confine::tool
