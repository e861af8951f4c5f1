//===- Output.cpp - What becomes of the findings --------------------------===//

#include "Output.h"
#include "BuildInfo.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;

namespace confine::tool {

OutputFlags::OutputFlags(Command &Line)
    : Format("format", cl::desc("How to write the findings"),
             cl::values(clEnumValN(Style::Text, "text", "as Clang does"),
                        clEnumValN(Style::Sarif, "sarif", "as SARIF 2.1.0")),
             cl::init(Style::Text), cl::sub(Line.options())),
      File("o", cl::desc("Write to this file, not to standard output"),
           cl::value_desc("file"), cl::sub(Line.options())),
      Baseline("baseline", cl::desc("Leave out the findings in this file"),
               cl::value_desc("file"), cl::sub(Line.options())),
      NewBaseline("write-baseline",
                  cl::desc("Record all findings in this file, and report none"),
                  cl::value_desc("file"), cl::sub(Line.options())) {}

Error OutputFlags::prepare() {
  if (Baseline.empty())
    return Error::success();
  Expected<std::string> Text = report::readText(Baseline);
  if (!Text)
    return Text.takeError();
  auto Parsed = report::parseBaseline(*Text, Baseline);
  if (!Parsed)
    return Parsed.takeError();
  Entries = std::move(*Parsed);
  return Error::success();
}

Error OutputFlags::write(StringRef Text) const {
  return report::writeText(File.empty() ? "-" : StringRef(File), Text);
}

void printFailures(ArrayRef<report::Failure> Failures) {
  for (const report::Failure &Failed : Failures)
    WithColor::error(errs(), "confine")
        << "cannot check '" << Failed.File << "': " << Failed.Cause << '\n';
}

/// A name that matches nothing checks nothing, and must not pass for a clean
/// result. But it may be meant for a file that this run has not seen.
static void addUnmatchedNames(const Survey &Results,
                              std::vector<report::Diagnostic> &Diagnostics) {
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
      Diagnostics.push_back(std::move(D));
    else
      WithColor::note(errs(), Use.Source.empty() ? "confine" : Use.Source)
          << D.Main.Message << " in the files that were checked\n";
  }
}

void OutputFlags::nameFixedEntries(const Survey &Results) const {
  for (const report::BaselineEntry &Entry : Entries)
    if (Results.Failures.empty() && Results.Wanted.Checks.has(Entry.Kind) &&
        (Results.Whole || Results.Seen.count(Entry.File)))
      WithColor::note(errs(), Baseline) << "fixed: " << Entry.Identity << '\n';
}

Error OutputFlags::print(ArrayRef<report::Diagnostic> Diagnostics,
                         const Survey &Results) const {
  std::string Text;
  raw_string_ostream Buffer(Text);
  raw_ostream &OS = File.empty() ? static_cast<raw_ostream &>(outs()) : Buffer;
  if (Format == Style::Sarif)
    OS << formatv("{0:2}\n", json::Value(report::toSarif(
                                 Diagnostics, Results.Failures, Version)));
  else
    for (const report::Diagnostic &D : Diagnostics)
      report::print(D, OS);
  OS.flush();
  return File.empty() ? Error::success() : write(Text);
}

ExitCode OutputFlags::publish(const Survey &Results) {
  std::vector<report::Diagnostic> Diagnostics = Results.Diagnostics;
  addUnmatchedNames(Results, Diagnostics);
  printFailures(Results.Failures);

  if (!NewBaseline.empty()) {
    if (!Results.Failures.empty())
      return giveUp(
          report::failure("'" + NewBaseline +
                          "' is not written, since it would be incomplete"));
    if (Error Problem =
            report::writeText(NewBaseline, report::formatBaseline(Diagnostics)))
      return giveUp(std::move(Problem));
    errs() << "confine: recorded " << Diagnostics.size()
           << (Diagnostics.size() == 1 ? " finding" : " findings") << " in '"
           << NewBaseline << "'\n";
  }
  report::cancel(Entries, Diagnostics);
  if (!NewBaseline.empty())
    Diagnostics.clear();
  if (Error Problem = print(Diagnostics, Results))
    return giveUp(std::move(Problem));
  nameFixedEntries(Results);

  if (!Results.Failures.empty())
    return CouldNotRun;
  return Diagnostics.empty() ? Clean : Findings;
}

} // namespace confine::tool
