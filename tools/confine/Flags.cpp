//===- Flags.cpp - The flags that subcommands share -----------------------===//

#include "Flags.h"

using namespace llvm;

namespace confine::tool {

ProjectFlags::ProjectFlags(Command &Line)
    : Line(Line), Files(cl::Positional, cl::desc("[FILE...] [-- FLAG...]"),
                        cl::sub(Line.options())),
      Build("p", cl::desc("The folder that holds compile_commands.json"),
            cl::value_desc("build"), cl::sub(Line.options())),
      Threads("j",
              cl::desc("How many files to read at once (default: all cores)"),
              cl::value_desc("N"), cl::Prefix, cl::sub(Line.options())),
      Seconds(
          "timeout",
          cl::desc("Give up a file after this time (default: 600; 0: never)"),
          cl::value_desc("seconds"), cl::init(project::Request().Seconds),
          cl::sub(Line.options())),
      Cache("cache",
            cl::desc("Keep results here, and read again only what changed"),
            cl::value_desc("folder"), cl::sub(Line.options())) {
  for (const driver::OptionInfo &Option : driver::allOptions())
    Shared.emplace_back(
        Option.Key, cl::desc(Option.Help), cl::value_desc(Option.Value),
        Option.Value.empty() ? cl::ValueOptional : cl::ValueRequired,
        cl::sub(Line.options()));
}

project::Request ProjectFlags::request() const {
  project::Request Asked;
  Asked.Files.assign(Files.begin(), Files.end());
  Asked.Build = Build;
  Asked.CompilerFlags = Line.compilerFlags();
  for (const cl::list<std::string> &Option : Shared)
    for (const std::string &Value : Option)
      Asked.Settings.push_back({Option.ArgStr.str(), Value});
  Asked.Threads = Threads;
  Asked.Seconds = Seconds;
  Asked.CacheFolder = Cache;
  return Asked;
}

std::string ProjectFlags::baseline() const {
  for (const cl::list<std::string> &Option : Shared)
    if (Option.ArgStr == "baseline" && !Option.empty())
      return Option[Option.size() - 1];
  return "";
}

OutputFlags::OutputFlags(Command &Line)
    : Format(
          "format", cl::desc("How to write the findings"),
          cl::values(clEnumValN(Style::Text, "text", "as Clang does"),
                     clEnumValN(Style::Sarif, "sarif",
                                "as SARIF 2.1.0, for code scanning"),
                     clEnumValN(Style::CodeClimate, "codeclimate",
                                "as GitLab's code quality report"),
                     clEnumValN(Style::Html, "html", "as one page to browse")),
          cl::init(Style::Text), cl::sub(Line.options())),
      File("o", cl::desc("Write to this file, not to standard output"),
           cl::value_desc("file"), cl::sub(Line.options())),
      NewBaseline("write-baseline",
                  cl::desc("Record all findings in this file, and report none"),
                  cl::value_desc("file"), cl::sub(Line.options())),
      ChangedSince(
          "changed-since",
          cl::desc("Show only findings on lines that differ from it in git"),
          cl::value_desc("revision"), cl::sub(Line.options())),
      Unused("unused-suppressions",
             cl::desc("Also report each NOLINT and allow that hides nothing"),
             cl::sub(Line.options())),
      ExitZero("exit-zero", cl::desc("Exit with 0 in spite of findings"),
               cl::sub(Line.options())) {}

project::OutputOptions OutputFlags::options(const std::string &Baseline) const {
  project::OutputOptions Wanted;
  Wanted.Format = Format;
  Wanted.File = File;
  Wanted.Baseline = Baseline;
  Wanted.NewBaseline = NewBaseline;
  if (ChangedSince.getNumOccurrences())
    Wanted.ChangedSince = ChangedSince.getValue();
  Wanted.UnusedSuppressions = Unused;
  Wanted.ExitZero = ExitZero;
  return Wanted;
}

} // namespace confine::tool
