//===- Shard.cpp - A part of a project, to be merged later ----------------===//

#include "Shard.h"
#include "BuildInfo.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::failure;
using confine::report::jsonText;

// llvm::json finds these by the namespace of their type.
namespace confine::report {

static json::Value toJSON(const Remark &R) {
  return json::Object{
      {"file", jsonText(R.File)}, {"line", R.Line}, {"column", R.Column},
      {"begin", R.Begin},         {"end", R.End},   {"source", R.SourceLine},
      {"message", R.Message}};
}

static bool mapNumber(json::ObjectMapper &Map, StringLiteral Key,
                      unsigned &Number) {
  int Signed = 0;
  bool Valid = Map.map(Key, Signed) && Signed >= 0;
  Number = Signed;
  return Valid;
}

static bool fromJSON(const json::Value &In, Remark &R, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && Map.map("file", R.File) && mapNumber(Map, "line", R.Line) &&
         mapNumber(Map, "column", R.Column) &&
         mapNumber(Map, "begin", R.Begin) && mapNumber(Map, "end", R.End) &&
         Map.map("source", R.SourceLine) && Map.map("message", R.Message);
}

static json::Value toJSON(const Diagnostic &D) {
  return json::Object{{"check", static_cast<int>(D.Kind)},
                      {"main", D.Main},
                      {"notes", D.Notes},
                      {"subject", D.Subject}};
}

static bool fromJSON(const json::Value &In, Diagnostic &D, json::Path At) {
  json::ObjectMapper Map(In, At);
  unsigned Kind = 0;
  if (!Map || !mapNumber(Map, "check", Kind) || Kind >= analysis::NumChecks)
    return false;
  D.Kind = static_cast<analysis::Check>(Kind);
  return Map.map("main", D.Main) && Map.map("notes", D.Notes) &&
         Map.map("subject", D.Subject);
}

static json::Value toJSON(const Failure &F) {
  return json::Object{{"file", jsonText(F.File)}, {"cause", jsonText(F.Cause)}};
}

static bool fromJSON(const json::Value &In, Failure &F, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && Map.map("file", F.File) && Map.map("cause", F.Cause);
}

} // namespace confine::report

namespace confine::tool {

static json::Array textArray(const std::set<std::string> &Texts) {
  json::Array Result;
  for (const std::string &Text : Texts)
    Result.push_back(jsonText(Text));
  return Result;
}

static bool mapSet(json::ObjectMapper &Map, StringLiteral Key,
                   std::set<std::string> &Texts) {
  std::vector<std::string> List;
  bool Valid = Map.map(Key, List);
  Texts.insert(List.begin(), List.end());
  return Valid;
}

static json::Value toJSON(const NameUse &Use) {
  return json::Object{{"source", jsonText(Use.Source)},
                      {"matched", Use.Matched}};
}

static bool fromJSON(const json::Value &In, NameUse &Use, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && Map.map("source", Use.Source) &&
         Map.map("matched", Use.Matched);
}

static json::Value toJSON(const FileReport &Report) {
  std::set<std::string> Checks;
  for (analysis::Check Kind : report::allChecks())
    if (Report.Checks.has(Kind))
      Checks.insert(report::fullName(Kind));
  std::string Core;
  raw_string_ostream OS(Core);
  if (Report.Program)
    core::print(*Report.Program, OS);
  return json::Object{{"file", jsonText(Report.File)},
                      {"checks", textArray(Checks)},
                      {"paperRules", Report.Rules == analysis::Rules::Paper},
                      {"diagnostics", Report.Diagnostics},
                      {"hidden", textArray(Report.Hidden)},
                      {"core", jsonText(OS.str())}};
}

Expected<Shard> takeShard(StringRef Text, Project &Files) {
  Shard Part;
  auto [Index, Count] = Text.split('/');
  if (Index.getAsInteger(10, Part.Index) ||
      Count.getAsInteger(10, Part.Count) || Part.Index == 0 ||
      Part.Index > Part.Count)
    return failure("--shard=" + Text + ": expected I/N, with I from 1 to N");
  std::string Names;
  std::vector<Job> Kept;
  size_t Distinct = 0;
  std::string Previous;
  for (Job &Current : Files.Jobs) {
    // The commands of one file stay together, and so keep their order.
    Distinct += Current.File != Previous;
    Previous = Current.File;
    Names += sys::path::filename(Current.File).str() + "\n";
    if ((Distinct - 1) % Part.Count == Part.Index - 1)
      Kept.push_back(std::move(Current));
  }
  Files.Jobs = std::move(Kept);
  Part.Files = report::digest(Names);
  return Part;
}

json::Value formatShard(const Shard &Part, const Survey &Results) {
  json::Object Names;
  for (const auto &[Option, Use] : Results.Names)
    Names[Option] = Use;
  json::Object State{{"version", Version},
                     {"index", Part.Index},
                     {"count", Part.Count},
                     {"files", Part.Files},
                     {"whole", Results.Whole},
                     {"reports", Results.Reports},
                     {"failures", Results.Failures},
                     {"names", std::move(Names)},
                     {"seen", textArray(Results.Seen)}};
  json::Object Log =
      report::toSarif(Results.diagnostics(), Results.Failures, Version);
  Log["properties"] = json::Object{{"confineShard", std::move(State)}};
  return json::Value(std::move(Log));
}

static Error readReport(const json::Value &In, Survey &Results) {
  json::Path::Root Root;
  json::ObjectMapper Map(In, Root);
  FileReport Report;
  std::set<std::string> Checks;
  bool Paper = false;
  std::string Core;
  if (!Map || !Map.map("file", Report.File) || !mapSet(Map, "checks", Checks) ||
      !Map.map("paperRules", Paper) ||
      !Map.map("diagnostics", Report.Diagnostics) ||
      !mapSet(Map, "hidden", Report.Hidden) || !Map.map("core", Core))
    return Root.getError();
  for (analysis::Check Kind : report::allChecks())
    Report.Checks.set(Kind, Checks.count(report::fullName(Kind)) != 0);
  Report.Rules = Paper ? analysis::Rules::Paper : analysis::Rules::Flow;
  if (!Core.empty()) {
    auto Program = core::parse(Core, Report.File + ".core");
    if (!Program)
      return Program.takeError();
    Report.Program = std::move(*Program);
  }
  Results.add(std::move(Report));
  return Error::success();
}

static Expected<Shard> readShard(StringRef Text, Survey &Results) {
  Expected<json::Value> Log = json::parse(Text);
  if (!Log)
    return failure("invalid JSON at " + toString(Log.takeError()));
  const json::Value *State = &*Log;
  for (const char *Key : {"properties", "confineShard"}) {
    State = State->getAsObject() ? State->getAsObject()->get(Key) : nullptr;
    if (!State)
      return failure("it was not written by 'confine check --shard'");
  }

  json::Path::Root Root;
  json::ObjectMapper Map(*State, Root);
  std::string Writer;
  if (Map && Map.map("version", Writer) && Writer != Version)
    return failure("it was written by Confine " + Writer + ", not " + Version);
  Shard Part;
  std::vector<report::Failure> Failures;
  std::map<std::string, NameUse> Names;
  if (!Map || !report::mapNumber(Map, "index", Part.Index) ||
      !report::mapNumber(Map, "count", Part.Count) ||
      !Map.map("files", Part.Files) || !Map.map("whole", Results.Whole) ||
      !Map.map("failures", Failures) || !Map.map("names", Names) ||
      !mapSet(Map, "seen", Results.Seen))
    return Root.getError();
  append_range(Results.Failures, Failures);
  for (const auto &[Option, Use] : Names)
    Results.add(Option, Use);

  const json::Array *Reports = State->getAsObject()->getArray("reports");
  if (!Reports)
    return failure("it has no reports");
  for (const json::Value &Report : *Reports)
    if (Error Problem = readReport(Report, Results))
      return Problem;
  return Part;
}

Expected<Survey> mergeShards(ArrayRef<std::string> Paths) {
  Survey Results;
  Shard First;
  std::set<unsigned> Present;
  for (const std::string &Path : Paths) {
    Expected<std::string> Text = report::readText(Path);
    if (!Text)
      return Text.takeError();
    Expected<Shard> Part = readShard(*Text, Results);
    if (!Part)
      return failure(Path + ": " + toString(Part.takeError()));
    if (Present.empty())
      First = *Part;
    if (Part->Count != First.Count || Part->Files != First.Files)
      return failure("'" + Paths.front() + "' and '" + Path +
                     "' are shards of different runs");
    if (!Present.insert(Part->Index).second)
      return failure("shard " + Twine(Part->Index) + " is given twice");
  }
  for (unsigned Index = 1; Index <= First.Count; ++Index)
    if (!Present.count(Index))
      return failure("shard " + Twine(Index) + "/" + Twine(First.Count) +
                     " is missing");

  auto ByFile = [](const auto &A, const auto &B) { return A.File < B.File; };
  stable_sort(Results.Reports, ByFile);
  stable_sort(Results.Failures, ByFile);
  return Results;
}

} // namespace confine::tool
