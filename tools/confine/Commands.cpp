//===- Commands.cpp - The subcommands -------------------------------------===//

#include "Commands.h"
#include "CoreOptions.h"
#include "Flags.h"
#include "confine/Analysis/Safety.h"
#include "confine/Compare/Classes.h"
#include "confine/Compare/Programs.h"
#include "confine/Core/Printer.h"
#include "confine/Infer/Explanation.h"
#include "confine/Infer/Graph.h"
#include "confine/Infer/Infer.h"
#include "confine/Infer/Manual.h"
#include "confine/Project/Check.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::tool {

static ExitCode withProject(const project::Request &Asked,
                            function_ref<ExitCode(project::Project)> Use) {
  Expected<project::Project> Files = project::load(Asked);
  return Files ? Use(std::move(*Files)) : giveUp(Files.takeError());
}

static ExitCode checkOrAudit(Command &Line, ArrayRef<const char *> Args,
                             bool IsAudit) {
  ProjectFlags Input(Line);
  OutputFlags Output(Line);
  cl::opt<std::string> Which(
      "shard", cl::desc("Check one part of the files, for 'confine merge'"),
      cl::value_desc("I/N"), cl::sub(Line.options()));
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  project::OutputOptions Wanted = Output.options(Input.baseline());
  project::Request Asked = Input.request();
  if (IsAudit)
    project::prepareAudit(Asked, Wanted);
  return withProject(Asked, [&](project::Project Files) {
    return Which.getNumOccurrences() && !Files.Given.DumpCore
               ? project::writeShard(Which, std::move(Files), Wanted)
               : project::check(Files, Wanted);
  });
}

ExitCode runCheck(ArrayRef<const char *> Args) {
  Command Line("check", "Reports where owners leak their rep.");
  return checkOrAudit(Line, Args, false);
}

ExitCode runAudit(ArrayRef<const char *> Args) {
  Command Line("audit", "Reports the leaks of high risk in every class.");
  return checkOrAudit(Line, Args, true);
}

ExitCode runExplain(ArrayRef<const char *> Args) {
  Command Line("explain",
               "Tells why a class is confined or not (CLASS FILE...), "
               "or what a check means (confine-return).");
  ProjectFlags Input(Line);
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  project::Request Asked = Input.request();
  if (Asked.Files.empty())
    return giveUp(
        "name a class or a check: confine explain ns::Class -p build, "
        "or confine explain confine-return");
  std::string Name = Asked.Files.front();
  Asked.Files.erase(Asked.Files.begin());
  // No class has a hyphen in its name.
  if (StringRef(Name).contains('-'))
    return infer::explainCheck(Name);
  return withProject(Asked, [&](project::Project Files) {
    return infer::explainClass(std::move(Files), Name);
  });
}

ExitCode runMerge(ArrayRef<const char *> Args) {
  Command Line("merge", "Reports the findings of a run that was sharded.");
  cl::list<std::string> Paths(cl::Positional, cl::desc("SHARD..."),
                              cl::sub(Line.options()));
  OutputFlags Output(Line);
  cl::opt<std::string> Baseline(
      "baseline", cl::desc("Leave out the findings in this file"),
      cl::value_desc("file"), cl::sub(Line.options()));
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  if (Paths.empty())
    return giveUp("name the files that 'confine check --shard' wrote");
  return project::merge(std::vector<std::string>(Paths.begin(), Paths.end()),
                        Output.options(Baseline));
}

ExitCode runInfer(ArrayRef<const char *> Args) {
  Command Line("infer", "Finds the classes that are confined already.");
  ProjectFlags Input(Line);
  cl::opt<bool> ToConfig("write-config",
                         cl::desc("Add the confined classes to .confine.yaml"),
                         cl::sub(Line.options()));
  cl::opt<bool> ToSource("apply",
                         cl::desc("Mark the confined classes in the source"),
                         cl::sub(Line.options()));
  cl::opt<bool> Diff("diff",
                     cl::desc("Print the edits as a patch, and make none"),
                     cl::sub(Line.options()));
  cl::opt<unsigned> MaxLeaks(
      "max-leaks",
      cl::desc("List the leaks of classes with at most N (default: 5)"),
      cl::value_desc("N"), cl::init(infer::InferOptions().MaxLeaks),
      cl::sub(Line.options()));
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  project::Request Asked = Input.request();
  Asked.Audit = true;
  return withProject(Asked, [&](const project::Project &Files) {
    return infer::inferOwners(Files, {ToConfig, ToSource, MaxLeaks, Diff});
  });
}

ExitCode runGraph(ArrayRef<const char *> Args) {
  Command Line("graph", "Draws the islands, in Graphviz DOT.");
  ProjectFlags Input(Line);
  cl::opt<bool> Infer("infer",
                      cl::desc("Add the rep and views that 'infer' works out"),
                      cl::sub(Line.options()));
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  project::Request Asked = Input.request();
  Asked.Audit = true;
  return withProject(Asked, [&](const project::Project &Files) {
    return infer::drawProject(Files, Infer);
  });
}

ExitCode runCompare(ArrayRef<const char *> Args) {
  Command Line("compare", "Tells whether a change to a class touches its "
                          "representation alone: OLD NEW --owner=NAME.");
  ProjectFlags Input(Line);
  cl::list<std::string> OldFlags(
      "old-flag", cl::desc("A compiler flag for the old version alone"),
      cl::value_desc("flag"), cl::sub(Line.options()));
  cl::list<std::string> NewFlags(
      "new-flag", cl::desc("A compiler flag for the new version alone"),
      cl::value_desc("flag"), cl::sub(Line.options()));
  if (!Line.parse(Args))
    return ExitCode::CouldNotRun;
  project::Request Asked = Input.request();
  if (Asked.Files.size() != 2)
    return giveUp("name two versions, each a file or a build folder: "
                  "confine compare OLD NEW --owner=NAME");
  return compare::compareClasses(Asked, {Asked.Files[0], OldFlags},
                                 {Asked.Files[1], NewFlags});
}

ExitCode runCore(ArrayRef<const char *> Args) {
  Expected<CoreOptions> Opts = CoreOptions::parse(Args);
  if (!Opts)
    return giveUp(Opts.takeError());
  if (Opts->Action == CoreOptions::Help) {
    outs() << CoreOptions::usage();
    return ExitCode::Clean;
  }
  std::vector<driver::CoreFile> Files;
  for (const std::string &Path : Opts->Files)
    if (!Files.emplace_back().load(Path))
      return ExitCode::CouldNotRun;
  switch (Opts->Action) {
  case CoreOptions::Check:
    return Files[0].check(Opts->Safety, Opts->Without);
  case CoreOptions::Summarize:
    analysis::dumpSummaries(Files[0].program(), outs());
    return ExitCode::Clean;
  case CoreOptions::Run:
    return Files[0].run(Opts->Safety.Rules, Opts->Running);
  case CoreOptions::Equiv:
    return compare::comparePrograms(Files[0], Files[1], Opts->Safety,
                                    Opts->Bounds);
  default:
    core::print(Files[0].program(), outs(),
                Opts->Positions ? core::Positions::Keep
                                : core::Positions::Omit);
    return ExitCode::Clean;
  }
}

} // namespace confine::tool
