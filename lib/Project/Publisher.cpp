//===- Publisher.cpp - What becomes of the findings -----------------------===//

#include "confine/Project/Publisher.h"
#include "Overwrite.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/CodeClimate.h"
#include "confine/Report/Messages.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using confine::report::ExitCode;

namespace confine::project {

Error Publisher::prepare() {
  if (Output.ChangedSince && !Output.NewBaseline.empty())
    return report::failure("--write-baseline records all findings, so it does "
                           "not go with --changed-since");
  if (Output.ChangedSince)
    if (Error Problem = Changes::since(*Output.ChangedSince).moveInto(Changed))
      return Problem;
  return readBaseline(Output.Baseline);
}

Error Publisher::readBaseline(const std::string &Path) {
  if (Path.empty() || !Output.NewBaseline.empty() || Baselines.count(Path))
    return Error::success();
  Expected<report::Baseline> Known = report::Baseline::read(Path);
  if (Known)
    Baselines.emplace(Path, std::move(*Known));
  return Known.takeError();
}

Error Publisher::applyBaselines(Survey &Results) {
  for (auto &[File, Path] : Results.Sources) {
    if (!Output.Baseline.empty())
      Path = Output.Baseline;
    if (Error Problem = readBaseline(Path))
      return Problem;
  }
  for (auto &[Path, Known] : Baselines) {
    // A source file answers to its own baseline, and a header to any.
    std::vector<const report::Diagnostic *> Covered;
    for (const report::Diagnostic &D : Results.Diagnostics) {
      auto Own = Results.Sources.find(D.Main.File);
      Covered.push_back(
          Own == Results.Sources.end() || Own->second == Path ? &D : nullptr);
    }
    std::vector<bool> Hidden = Known.cancel(Covered);
    std::vector<report::Diagnostic> Left;
    for (size_t I = 0; I != Hidden.size(); ++I)
      if (!Hidden[I])
        Left.push_back(std::move(Results.Diagnostics[I]));
    Results.Diagnostics = std::move(Left);
  }
  return Error::success();
}

void Publisher::applyChanges(Survey &Results) const {
  if (!Changed)
    return;
  auto IsOld = [&](const report::Diagnostic &D) { return !Changed->touch(D); };
  Results.Unchanged = count_if(Results.Diagnostics, [&](const auto &D) {
    return D.Kind != analysis::Check::Assumed && IsOld(D);
  });
  erase_if(Results.Diagnostics, IsOld);
  erase_if(Results.Assumed, IsOld);
}

/// What seems to hide nothing may do so in a file that could not be checked.
static void addUnusedSuppressions(Survey &Results) {
  if (Results.Unused.empty())
    return;
  if (!Results.Failures.empty()) {
    WithColor::note(errs(), "confine")
        << "suppressions are not judged, since the run is incomplete\n";
    return;
  }
  append_range(Results.Diagnostics, Results.Unused);
  report::sortAndMerge(Results.Diagnostics);
}

void printFailures(ArrayRef<report::Failure> Failures) {
  for (const report::Failure &Failed : Failures)
    WithColor::error(errs(), "confine")
        << "cannot check "
        << (Failed.File.empty() ? "the linked program"
                                : "'" + Failed.File + "'")
        << ": " << Failed.Cause << '\n';
}

/// A name that matches nothing checks nothing, and must not pass for a clean
/// result. But it may be meant for a file that this run has not seen.
static void addUnmatchedNames(Survey &Results, bool IsAudit) {
  if (!Results.Wanted.Checks.has(analysis::Check::Annotation))
    return;
  for (const auto &[Option, Use] : Results.Names) {
    if (Use.Matched || (IsAudit && Option == "owner=*"))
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

/// What a header leaks depends on the files that use it, so only a run over the
/// whole project can tell that an entry for one is fixed.
void Publisher::nameFixedEntries(const Survey &Results) const {
  if (!Results.Failures.empty() || Results.BelowRisk)
    return;
  for (const auto &[Path, Known] : Baselines) {
    std::set<std::pair<unsigned, std::string>> Judged;
    for (const std::string &File : Results.Seen) {
      auto Own = Results.Sources.find(File);
      if (Own == Results.Sources.end() ? Results.Whole : Own->second == Path)
        for (unsigned Format : {1U, 2U})
          for (const std::string &Name : Known.namesOf(File, Format))
            Judged.emplace(Format, Name);
    }
    for (const report::BaselineEntry &Entry : Known.entries())
      if (Results.Wanted.Checks.has(Entry.Kind) &&
          (Judged.count({Entry.Format, Entry.File}) ||
           (Results.Whole && !Known.hasFile(Entry))))
        WithColor::note(errs(), Path) << "fixed: " << Entry.Text << '\n';
  }
}

static void printPage(const Survey &Results, raw_ostream &OS) {
  std::string Summary;
  raw_string_ostream Line(Summary);
  printSummary(Results, Line);
  report::printHtml({Version, StringRef(Line.str()).split(": ").second.trim(),
                     Results.Failures, Results.Diagnostics, Results.Assumed,
                     Results.Islands},
                    OS);
}

Error Publisher::print(const Survey &Results) const {
  std::string Text;
  raw_string_ostream Buffer(Text);
  // It is no terminal, so only --color=always makes use of this.
  Buffer.enable_colors(true);
  raw_ostream &OS =
      Output.File.empty() ? static_cast<raw_ostream &>(outs()) : Buffer;
  switch (Output.Format) {
  case OutputOptions::Style::Text:
    for (const report::Diagnostic &D : Results.Diagnostics)
      report::print(D, OS);
    break;
  case OutputOptions::Style::Sarif:
    if (size_t LeftOut =
            report::printSarif(Results.Diagnostics, Results.Failures, Version,
                               Results.firstFile(), OS))
      WithColor::warning(errs(), "confine")
          << "to keep to GitHub's limits, the log leaves out "
          << report::counted(LeftOut, "finding", "findings")
          << " of the lowest risk; the other formats have all\n";
    break;
  case OutputOptions::Style::CodeClimate:
    report::printCodeClimate(Results.Diagnostics, Results.Failures,
                             Results.firstFile(), OS);
    break;
  case OutputOptions::Style::Html:
    printPage(Results, OS);
    break;
  }
  OS.flush();
  return Output.File.empty() ? Error::success() : Output.write(Text);
}

Error Publisher::record(const Survey &Results) const {
  if (!Results.Failures.empty())
    return report::failure("'" + Output.NewBaseline +
                           "' is not written, since it would be incomplete");
  if (Error Problem = report::writeText(
          Output.NewBaseline,
          report::Baseline::format(Results.Diagnostics, Output.NewBaseline)))
    return Problem;
  errs() << "confine: recorded "
         << report::counted(Results.Diagnostics.size(), "finding", "findings")
         << " in '" << Output.NewBaseline << "'\n";
  return Error::success();
}

ExitCode Publisher::publish(Survey Results) {
  addUnusedSuppressions(Results);
  if (Output.OnlyRacedElements)
    erase_if(Results.Diagnostics, [](const report::Diagnostic &D) {
      return D.Kind == analysis::Check::Element &&
             D.Harm != analysis::Risk::High;
    });
  addUnmatchedNames(Results, Output.IsAudit);
  printFailures(Results.Failures);
  // Only now are the headers known.
  if (Error Problem =
          checkOverwrites(Output, std::vector<std::string>(Results.Seen.begin(),
                                                           Results.Seen.end())))
    return report::giveUp(std::move(Problem));
  if (!Output.NewBaseline.empty())
    if (Error Problem = record(Results))
      return report::giveUp(std::move(Problem));
  if (Error Problem = applyBaselines(Results))
    return report::giveUp(std::move(Problem));
  if (!Output.NewBaseline.empty())
    Results.Diagnostics.clear();
  applyChanges(Results);
  if (Output.IsAudit)
    stable_sort(Results.Diagnostics, [](const auto &A, const auto &B) {
      return std::tie(A.Harm, A.Use) > std::tie(B.Harm, B.Use);
    });
  if (Error Problem = print(Results))
    return report::giveUp(std::move(Problem));
  nameFixedEntries(Results);
  if (Output.IsAudit && Results.BelowRisk)
    errs() << "confine: to see the other findings, run this again with "
              "--risk=medium or --risk=low\n";
  printSummary(Results, errs());
  return exitCode(Results);
}

/// As in "3 findings (1 high, 2 low)".
static std::string findingsByRisk(const Survey &Results) {
  size_t All = 0;
  SmallVector<std::string, 3> Parts;
  for (analysis::Risk Harm : report::AllRisks)
    if (size_t Count =
            count_if(Results.Diagnostics, [Harm](const report::Diagnostic &D) {
              return D.Kind != analysis::Check::Assumed && D.Harm == Harm;
            })) {
      All += Count;
      Parts.push_back((Twine(Count) + " " + report::riskName(Harm)).str());
    }
  std::string Text = report::counted(All, "finding", "findings");
  if (All)
    Text += " (" + join(Parts, ", ") + ")";
  if (Results.BelowRisk)
    Text += ", " + utostr(Results.BelowRisk) + " of lower risk left out";
  if (Results.Unchanged)
    Text += ", " + utostr(Results.Unchanged) + " on unchanged lines left out";
  return Text;
}

void printSummary(const Survey &Results, raw_ostream &OS) {
  OS << "confine: " << report::counted(Results.Files, "file", "files") << ", "
     << (Results.Owners ? report::counted(Results.Owners, "owner", "owners")
                        : "no owners")
     << ", " << findingsByRisk(Results) << ", "
     << report::counted(Results.Assumptions, "assumption", "assumptions");
  if (!Results.Files && Results.Failures.empty())
    OS << "; every file is left out";
  else if (!Results.Owners && Results.Failures.empty())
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
