//===- Shard.cpp - A part of a project, to be merged later ----------------===//

#include "Shard.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::failure;
using confine::report::jsonText;

// llvm::json finds these by the namespace of their type.
namespace confine::report {

static bool mapNumber(json::ObjectMapper &Map, StringLiteral Key,
                      unsigned &Number) {
  int Signed = 0;
  bool Valid = Map.map(Key, Signed) && Signed >= 0;
  Number = Signed;
  return Valid;
}

static json::Value toJSON(const Failure &F) {
  return json::Object{{"file", jsonText(F.File)}, {"cause", jsonText(F.Cause)}};
}

static bool fromJSON(const json::Value &In, Failure &F, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && Map.map("file", F.File) && Map.map("cause", F.Cause);
}

} // namespace confine::report

namespace confine::driver {

static constexpr const char *RefusesAssumptions = "refuses-assumptions";

static json::Value toJSON(const CheckSet &Checks) {
  json::Array Names;
  for (analysis::Check Kind : report::allChecks())
    if (Checks.has(Kind))
      Names.push_back(report::fullName(Kind));
  if (Checks.fails(analysis::Check::Assumed))
    Names.push_back(RefusesAssumptions);
  return Names;
}

static bool fromJSON(const json::Value &In, CheckSet &Checks, json::Path At) {
  std::vector<std::string> Names;
  bool Valid = json::fromJSON(In, Names, At);
  for (analysis::Check Kind : report::allChecks())
    Checks.set(Kind, is_contained(Names, report::fullName(Kind)));
  if (is_contained(Names, RefusesAssumptions))
    Checks.refuseAssumptions();
  return Valid;
}

namespace {
/// An entry of Filter::File::Silenced, or one of Named, which has no checks.
struct PlaceRecord {
  Filter::LineAndColumn At;
  CheckSet Checks;
};

json::Value toJSON(const PlaceRecord &Place) {
  return json::Object{{"line", Place.At.first},
                      {"column", Place.At.second},
                      {"checks", driver::toJSON(Place.Checks)}};
}

bool fromJSON(const json::Value &In, PlaceRecord &Place, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && report::mapNumber(Map, "line", Place.At.first) &&
         report::mapNumber(Map, "column", Place.At.second) &&
         Map.map("checks", Place.Checks);
}
} // namespace

static json::Value toJSON(const Filter &Wanted) {
  json::Array Files;
  for (const auto &[Name, File] : Wanted.Files) {
    std::vector<PlaceRecord> Silenced, Named;
    for (const auto &[At, Checks] : File.Silenced)
      Silenced.push_back({At, Checks});
    for (Filter::LineAndColumn At : File.Named)
      Named.push_back({At, {}});
    // The name is in hexadecimal, since it need not be UTF-8.
    Files.push_back(json::Object{{"name", toHex(Name)},
                                 {"checks", File.Checks},
                                 {"lastUserLine", File.LastUserLine},
                                 {"silenced", Silenced},
                                 {"named", Named}});
  }
  return json::Object{{"checks", Wanted.Checks}, {"files", std::move(Files)}};
}

static bool fromJSON(const json::Value &In, Filter &Wanted, json::Path At) {
  json::ObjectMapper Map(In, At);
  const json::Array *Files =
      Map ? In.getAsObject()->getArray("files") : nullptr;
  if (!Files || !Map.map("checks", Wanted.Checks))
    return false;
  for (const json::Value &Each : *Files) {
    json::ObjectMapper Entry(Each, At);
    std::string Hex, Name;
    Filter::File File;
    std::vector<PlaceRecord> Silenced, Named;
    if (!Entry || !Entry.map("name", Hex) || !tryGetFromHex(Hex, Name) ||
        !Entry.map("checks", File.Checks) ||
        !report::mapNumber(Entry, "lastUserLine", File.LastUserLine) ||
        !Entry.map("silenced", Silenced) || !Entry.map("named", Named))
      return false;
    for (const PlaceRecord &Place : Silenced)
      File.Silenced[Place.At] = Place.Checks;
    for (const PlaceRecord &Place : Named)
      File.Named.insert(Place.At);
    Wanted.Files[Name] = std::move(File);
  }
  return true;
}

} // namespace confine::driver

namespace confine::project {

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

namespace {
/// The translation of one file, as text.
struct UnitRecord {
  std::string File;
  int64_t Size = 0;
  std::string Options;
  bool PaperRules = false;
  std::string Core;
};

json::Value toJSON(const UnitRecord &Unit) {
  return json::Object{{"file", jsonText(Unit.File)},
                      {"size", Unit.Size},
                      {"options", jsonText(Unit.Options)},
                      {"paperRules", Unit.PaperRules},
                      {"core", jsonText(Unit.Core)}};
}

bool fromJSON(const json::Value &In, UnitRecord &Unit, json::Path At) {
  json::ObjectMapper Map(In, At);
  return Map && Map.map("file", Unit.File) && Map.map("size", Unit.Size) &&
         Map.map("options", Unit.Options) &&
         Map.map("paperRules", Unit.PaperRules) && Map.map("core", Unit.Core);
}
} // namespace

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

static json::Value formatShard(const Shard &Part, const Survey &Results,
                               const std::vector<UnitRecord> &Units) {
  json::Object Names;
  for (const auto &[Option, Use] : Results.Names)
    Names[Option] = Use;
  json::Object State{{"version", Version},
                     {"index", Part.Index},
                     {"count", Part.Count},
                     {"files", Part.Files},
                     {"whole", Results.Whole},
                     {"checked", Results.Files},
                     {"units", Units},
                     {"filter", Results.Wanted},
                     {"failures", Results.Failures},
                     {"names", std::move(Names)},
                     {"seen", textArray(Results.Seen)}};
  json::Object Log =
      report::toSarif(Results.Diagnostics, Results.Failures, Version);
  Log["properties"] = json::Object{{"confineShard", std::move(State)}};
  return json::Value(std::move(Log));
}

Expected<Survey> checkShard(const Shard &Part, const Project &Files,
                            std::string &Text) {
  Linking Programs;
  std::vector<UnitRecord> Units;
  Expected<Survey> Results = translateFiles(
      Files, Programs, [&](const Job &Current, const core::Program &P) {
        Units.push_back({Current.File, static_cast<int64_t>(Current.Size),
                         Current.Options.analysisKey(),
                         Current.Options.Rules == analysis::Rules::Paper, ""});
        raw_string_ostream OS(Units.back().Core);
        core::print(P, OS);
      });
  if (Results) {
    Results->analyse(Programs.finish());
    raw_string_ostream(Text) << formatShard(Part, *Results, Units) << '\n';
  }
  return Results;
}

static Expected<Shard> readShard(StringRef Text, Survey &Results,
                                 std::vector<UnitRecord> &AllUnits) {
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
  if (Map && State->getAsObject()->get("reports"))
    return failure("it was written by an earlier Confine; write it again");
  Shard Part;
  std::vector<UnitRecord> Units;
  driver::Filter Wanted;
  unsigned Checked = 0;
  std::vector<report::Failure> Failures;
  std::map<std::string, NameUse> Names;
  if (!Map || !report::mapNumber(Map, "index", Part.Index) ||
      !report::mapNumber(Map, "count", Part.Count) ||
      !Map.map("files", Part.Files) || !Map.map("whole", Results.Whole) ||
      !Map.map("failures", Failures) || !Map.map("names", Names) ||
      !report::mapNumber(Map, "checked", Checked) || !Map.map("units", Units) ||
      !Map.map("filter", Wanted) || !mapSet(Map, "seen", Results.Seen))
    return Root.getError();
  append_range(Results.Failures, Failures);
  for (const auto &[Option, Use] : Names)
    Results.add(Option, Use);
  Results.Wanted.add(Wanted);
  Results.Files += Checked;
  std::move(Units.begin(), Units.end(), std::back_inserter(AllUnits));
  return Part;
}

Expected<Survey> mergeShards(ArrayRef<std::string> Paths) {
  Survey Results;
  std::vector<UnitRecord> Units;
  Shard First;
  std::set<unsigned> Present;
  for (const std::string &Path : Paths) {
    Expected<std::string> Text = report::readText(Path);
    if (!Text)
      return Text.takeError();
    Expected<Shard> Part = readShard(*Text, Results, Units);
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
  stable_sort(Results.Failures, ByFile);
  // This is the order in which a single run links them.
  stable_sort(Units, [](const UnitRecord &A, const UnitRecord &B) {
    return std::tie(B.Size, A.File) < std::tie(A.Size, B.File);
  });
  Linking Programs;
  for (UnitRecord &Unit : Units) {
    auto Program =
        core::parse(std::exchange(Unit.Core, {}), Unit.File + ".core");
    if (!Program)
      return Program.takeError();
    Programs.add(**Program, Unit.Options,
                 Unit.PaperRules ? analysis::Rules::Paper
                                 : analysis::Rules::Flow);
  }
  Results.analyse(Programs.finish());
  return Results;
}

} // namespace confine::project
