//===- SurveyJson.cpp - A survey on its way between processes -------------===//

#include "SurveyJson.h"
#include "confine/Project/Bytes.h"
#include "confine/Report/Messages.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using confine::report::jsonText;

// llvm::json finds these by the namespace of their type.
namespace confine::report {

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
  if (Checks.LowestRisk != analysis::Risk::Low)
    Names.push_back(report::riskName(Checks.LowestRisk));
  return Names;
}

static bool fromJSON(const json::Value &In, CheckSet &Checks, json::Path At) {
  std::vector<std::string> Names;
  bool Valid = json::fromJSON(In, Names, At);
  for (analysis::Check Kind : report::allChecks())
    Checks.set(Kind, is_contained(Names, report::fullName(Kind)));
  if (is_contained(Names, RefusesAssumptions))
    Checks.refuseAssumptions();
  for (analysis::Risk Harm : report::AllRisks)
    if (is_contained(Names, report::riskName(Harm)))
      Checks.LowestRisk = Harm;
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
  return Map && project::mapNumber(Map, "line", Place.At.first) &&
         project::mapNumber(Map, "column", Place.At.second) &&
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
        !project::mapNumber(Entry, "lastUserLine", File.LastUserLine) ||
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

bool mapNumber(json::ObjectMapper &Map, StringLiteral Key, unsigned &Number) {
  int Signed = 0;
  bool Valid = Map.map(Key, Signed) && Signed >= 0;
  Number = Signed;
  return Valid;
}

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

json::Object surveyToJson(const Survey &Results) {
  json::Object Names, Sources;
  for (const auto &[Option, Use] : Results.Names)
    Names[Option] = Use;
  for (const auto &[File, Baseline] : Results.Sources)
    Sources[json::isUTF8(File) ? File : json::fixUTF8(File)] =
        jsonText(Baseline);
  return json::Object{{"checked", Results.Files},
                      {"filter", Results.Wanted},
                      {"failures", Results.Failures},
                      {"names", std::move(Names)},
                      {"sources", std::move(Sources)},
                      {"seen", textArray(Results.Seen)},
                      {"sourceIndex", toHex(toBytes(Results.Index))}};
}

bool addSurvey(const json::Value &In, Survey &Results, json::Path At,
               const driver::CheckSet *Checks) {
  json::ObjectMapper Map(In, At);
  driver::Filter Wanted;
  unsigned Checked = 0;
  std::vector<report::Failure> Failures;
  std::map<std::string, NameUse> Names;
  std::map<std::string, std::string> Sources;
  std::string Hex, Bytes;
  if (!Map || !Map.map("failures", Failures) || !Map.map("names", Names) ||
      !mapNumber(Map, "checked", Checked) || !Map.map("filter", Wanted) ||
      !Map.mapOptional("sources", Sources) ||
      !mapSet(Map, "seen", Results.Seen) || !Map.map("sourceIndex", Hex))
    return false;
  driver::SourceIndex Index;
  if (!tryGetFromHex(Hex, Bytes) || !fromBytes(Bytes, Index)) {
    At.report("damaged source index");
    return false;
  }
  Results.Index.add(Index);
  if (Checks) {
    Wanted.Checks = *Checks;
    for (auto &[Name, File] : Wanted.Files)
      File.Checks = *Checks;
  }
  append_range(Results.Failures, Failures);
  for (const auto &[Option, Use] : Names)
    Results.add(Option, Use);
  Results.Wanted.add(Wanted);
  Results.Sources.merge(Sources);
  Results.Files += Checked;
  return true;
}

} // namespace confine::project
