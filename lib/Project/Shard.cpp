//===- Shard.cpp - A part of a project, to be merged later ----------------===//

#include "Shard.h"
#include "Progress.h"
#include "SurveyJson.h"
#include "Verdicts.h"
#include "confine/Core/Parser.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Project/Translate.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::failure;
using confine::report::jsonText;

namespace confine::project {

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
  json::Object State = surveyToJson(Results);
  State["version"] = Version;
  State["index"] = Part.Index;
  State["count"] = Part.Count;
  State["files"] = Part.Files;
  State["whole"] = Results.Whole;
  State["units"] = Units;
  json::Object Log = report::toSarif(Results.Diagnostics, Results.Failures,
                                     Version, Results.firstFile());
  Log["properties"] = json::Object{{"confineShard", std::move(State)}};
  return json::Value(std::move(Log));
}

Expected<Survey> checkShard(const Shard &Part, const Project &Files,
                            std::string &Text) {
  Linking Programs;
  std::vector<UnitRecord> Units;
  Expected<Survey> Results =
      translateFiles(Files, Programs, [&](const Job &Current, StringRef Core) {
        Units.push_back({Current.File, static_cast<int64_t>(Current.Size),
                         Current.Options.analysisKey(),
                         Current.Options.Rules == analysis::Rules::Paper,
                         Core.str()});
      });
  if (Results) {
    analyseApart(*Results, [&] { Results->analyse(Programs.finish()); });
    raw_string_ostream(Text) << formatShard(Part, *Results, Units) << '\n';
  }
  return Results;
}

static Expected<Shard> readShard(StringRef Text, Survey &Results,
                                 std::vector<UnitRecord> &AllUnits) {
  Expected<json::Value> Log = report::parseJson(Text);
  if (!Log)
    return Log.takeError();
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
  if (Map && !State->getAsObject()->get("sourceIndex"))
    return failure("it was written by an earlier Confine; write it again");
  Shard Part;
  std::vector<UnitRecord> Units;
  if (!Map || !mapNumber(Map, "index", Part.Index) ||
      !mapNumber(Map, "count", Part.Count) || !Map.map("files", Part.Files) ||
      !Map.map("whole", Results.Whole) || !Map.map("units", Units) ||
      !addSurvey(*State, Results, Root))
    return Root.getError();
  std::move(Units.begin(), Units.end(), std::back_inserter(AllUnits));
  return Part;
}

static Error link(std::vector<UnitRecord> Units, Linking &Programs) {
  // This is the order in which a single run links them.
  stable_sort(Units, [](const UnitRecord &A, const UnitRecord &B) {
    return std::tie(B.Size, A.File) < std::tie(A.Size, B.File);
  });
  Progress Meter;
  size_t Done = 0;
  for (UnitRecord &Unit : Units) {
    Meter.show(++Done, Units.size(), Unit.File);
    auto Program =
        core::parse(std::exchange(Unit.Core, {}), Unit.File + ".core");
    if (!Program)
      return Program.takeError();
    Programs.add(**Program, Unit.Options,
                 Unit.PaperRules ? analysis::Rules::Paper
                                 : analysis::Rules::Flow);
  }
  return Error::success();
}

Expected<Survey> mergeShards(ArrayRef<std::string> Paths, bool FindUnused) {
  Survey Results;
  std::vector<UnitRecord> Units;
  Shard First;
  std::set<unsigned> Present;
  for (const std::string &Path : Paths) {
    Expected<std::string> Text = report::readText(Path, report::ShardFile);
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
  Linking Programs;
  if (Error Problem = link(std::move(Units), Programs))
    return Problem;
  analyseApart(Results,
               [&] { Results.analyse(Programs.finish(), FindUnused); });
  return Results;
}

} // namespace confine::project
