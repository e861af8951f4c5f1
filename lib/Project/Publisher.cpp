//===- Publisher.cpp - What becomes of the findings -----------------------===//

#include "confine/Project/Publisher.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using confine::report::ExitCode;

namespace confine::project {

Expected<Publisher> Publisher::create(OutputOptions Output) {
  Publisher Result;
  if (!Output.Baseline.empty()) {
    Expected<std::string> Text = report::readText(Output.Baseline);
    if (!Text)
      return Text.takeError();
    if (Error Problem = report::parseBaseline(*Text, Output.Baseline)
                            .moveInto(Result.Entries))
      return Problem;
  }
  Result.Output = std::move(Output);
  return Result;
}

Error OutputOptions::write(StringRef Text) const {
  return report::writeText(File.empty() ? "-" : StringRef(File), Text);
}

void printFailures(ArrayRef<report::Failure> Failures) {
  for (const report::Failure &Failed : Failures)
    WithColor::error(errs(), "confine")
        << "cannot check '" << Failed.File << "': " << Failed.Cause << '\n';
}

/// A name that matches nothing checks nothing, and must not pass for a clean
/// result. But it may be meant for a file that this run has not seen.
static void addUnmatchedNames(Survey &Results) {
  if (!Results.Wanted.Checks.has(analysis::Check::Annotation))
    return;
  for (const auto &[Option, Use] : Results.Names) {
    if (Use.Matched)
      continue;
    report::Diagnostic D;
    D.Main.File = Use.Source;
    D.Main.Message = "'" + Option + "' matches nothing";
    D.Subject = Option;
    if (Results.Failures.empty() && (Results.Whole || Use.Source.empty()))
      Results.Diagnostics.push_back(std::move(D));
    else
      WithColor::note(errs(), Use.Source.empty() ? "confine" : Use.Source)
          << D.Main.Message << " in the files that were checked\n";
  }
}

void Publisher::nameFixedEntries(const Survey &Results) const {
  for (const report::BaselineEntry &Entry : Entries)
    if (Results.Failures.empty() && Results.Wanted.Checks.has(Entry.Kind) &&
        (Results.Whole || Results.Seen.count(Entry.File)))
      WithColor::note(errs(), Output.Baseline)
          << "fixed: " << Entry.Identity << '\n';
}

Error Publisher::print(const Survey &Results) const {
  std::string Text;
  raw_string_ostream Buffer(Text);
  raw_ostream &OS =
      Output.File.empty() ? static_cast<raw_ostream &>(outs()) : Buffer;
  if (Output.Format == OutputOptions::Style::Sarif)
    OS << formatv("{0:2}\n",
                  json::Value(report::toSarif(Results.Diagnostics,
                                              Results.Failures, Version)));
  else
    for (const report::Diagnostic &D : Results.Diagnostics)
      report::print(D, OS);
  OS.flush();
  return Output.File.empty() ? Error::success() : Output.write(Text);
}

Error Publisher::record(const Survey &Results) const {
  if (!Results.Failures.empty())
    return report::failure("'" + Output.NewBaseline +
                           "' is not written, since it would be incomplete");
  if (Error Problem = report::writeText(
          Output.NewBaseline, report::formatBaseline(Results.Diagnostics)))
    return Problem;
  errs() << "confine: recorded "
         << report::counted(Results.Diagnostics.size(), "finding", "findings")
         << " in '" << Output.NewBaseline << "'\n";
  return Error::success();
}

ExitCode Publisher::publish(Survey Results) {
  addUnmatchedNames(Results);
  printFailures(Results.Failures);
  if (!Output.NewBaseline.empty())
    if (Error Problem = record(Results))
      return report::giveUp(std::move(Problem));
  report::cancel(Entries, Results.Diagnostics);
  if (!Output.NewBaseline.empty())
    Results.Diagnostics.clear();
  if (Error Problem = print(Results))
    return report::giveUp(std::move(Problem));
  nameFixedEntries(Results);
  printSummary(Results, errs());
  return exitCode(Results);
}

void printSummary(const Survey &Results, raw_ostream &OS) {
  size_t Findings =
      count_if(Results.Diagnostics, [](const report::Diagnostic &D) {
        return D.Kind != analysis::Check::Assumed;
      });
  OS << "confine: " << report::counted(Results.Files, "file", "files") << ", "
     << (Results.Owners ? report::counted(Results.Owners, "owner", "owners")
                        : "no owners")
     << ", " << report::counted(Findings, "finding", "findings") << ", "
     << report::counted(Results.Assumptions, "assumption", "assumptions");
  if (!Results.Owners && Results.Failures.empty())
    OS << "; mark a class [[conf::owner]], or name one with --owner";
  OS << '\n';
}

ExitCode exitCode(const Survey &Results) {
  if (!Results.Failures.empty())
    return ExitCode::CouldNotRun;
  return any_of(Results.Diagnostics,
                [](const report::Diagnostic &D) { return D.Fails; })
             ? ExitCode::Findings
             : ExitCode::Clean;
}

} // namespace confine::project
