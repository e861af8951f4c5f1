//===- Sarif.cpp - SARIF 2.1.0 output -------------------------------------===//

#include "confine/Report/Sarif.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/Messages.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using json::Array;
using json::Object;

namespace confine::report {

json::Value jsonText(StringRef Text) {
  return json::isUTF8(Text) ? Text.str() : json::fixUTF8(Text);
}

/// In a message, SARIF reads `{0}` as a placeholder and `[a](b)` as a link.
static Object plainMessage(StringRef Text) {
  bool LooksLikeLink = Text.contains("](");
  std::string Escaped;
  for (char C : Text) {
    if (C == '{' || C == '}')
      Escaped += C;
    else if (LooksLikeLink && (C == '[' || C == ']' || C == '\\'))
      Escaped += '\\';
    Escaped += C;
  }
  return Object{{"text", jsonText(Escaped)}};
}

static Object artifact(StringRef Path) {
  std::string Uri;
  for (char C : Path) {
    if (isAlnum(C) || StringRef("/-._~").contains(C))
      Uri += C;
    else
      Uri += "%" + toHex(StringRef(&C, 1));
  }
  if (sys::path::is_absolute(Path))
    return Object{{"uri", "file://" + Uri}};
  return Object{{"uri", Uri}, {"uriBaseId", "SRCROOT"}};
}

static int64_t codePointColumn(const Remark &R, unsigned ByteColumn) {
  StringRef Before = StringRef(R.SourceLine).take_front(ByteColumn - 1);
  bool Bom = Before.consume_front("\xEF\xBB\xBF");
  return ByteColumn - (Bom ? 3 : 0) -
         count_if(Before, [](char C) { return (C & 0xC0) == 0x80; });
}

static Object location(const Remark &R) {
  Object Physical{{"artifactLocation", artifact(R.File)}};
  if (R.Line)
    Physical["region"] = Object{{"startLine", R.Line},
                                {"startColumn", codePointColumn(R, R.Column)},
                                {"endColumn", codePointColumn(R, R.End)}};
  else
    Physical["region"] = Object{{"startLine", 1}};
  return Object{{"physicalLocation", std::move(Physical)}};
}

static Object step(const Remark &R, const Remark &Otherwise) {
  Object Place = location(R.File.empty() ? Otherwise : R);
  Place["message"] = plainMessage(R.Message);
  return Object{{"location", std::move(Place)}};
}

/// On SARIF's scale from 0 to 100.
static int rank(analysis::Risk Harm) {
  constexpr int Ranks[] = {10, 50, 90};
  return Ranks[static_cast<unsigned>(Harm)];
}

static Object result(const Diagnostic &D, unsigned Occurrence,
                     StringRef DefaultFile) {
  Remark Main = D.Main;
  if (Main.File.empty())
    Main.File = DefaultFile.str();
  Object Result{{"ruleId", fullName(D.Kind)},
                {"ruleIndex", static_cast<unsigned>(D.Kind)},
                {"level", D.Fails ? "warning" : "note"},
                {"rank", rank(D.Harm)},
                {"message", plainMessage(D.Main.Message)},
                {"partialFingerprints",
                 Object{{"confine/v1",
                         digest(D.identity()) + ":" + utostr(Occurrence)}}}};
  Result["locations"] = Array{location(Main)};
  if (D.Notes.empty())
    return Result;
  Array Steps;
  for (const Remark &Note : D.Notes)
    Steps.push_back(step(Note, Main));
  Steps.push_back(step(Main, Main));
  Result["codeFlows"] = Array{
      Object{{"threadFlows", Array{Object{{"locations", std::move(Steps)}}}}}};
  return Result;
}

static Object rule(analysis::Check Kind) {
  std::string Name = fullName(Kind);
  std::string Help = checkSummary(Kind).rtrim('.').str() +
                     ". Confine's docs/checks.md shows how to mend it. If it "
                     "is deliberate, write // NOLINT(" +
                     Name + ") on the line.";
  return Object{
      {"id", Name},
      {"shortDescription", plainMessage(checkSummary(Kind))},
      {"fullDescription", plainMessage(checkSummary(Kind))},
      {"help", plainMessage(Help)},
      {"defaultConfiguration",
       Object{{"enabled", isOnByDefault(Kind)}, {"level", "warning"}}}};
}

static Object invocation(ArrayRef<Failure> Failures) {
  Array Notifications;
  for (const Failure &Failed : Failures) {
    Remark Whole;
    Whole.File = Failed.File;
    Notifications.push_back(Object{{"level", "error"},
                                   {"message", plainMessage(Failed.Cause)},
                                   {"locations", Array{location(Whole)}}});
  }
  return Object{{"executionSuccessful", Failures.empty()},
                {"toolExecutionNotifications", std::move(Notifications)}};
}

Object toSarif(ArrayRef<Diagnostic> Diagnostics, ArrayRef<Failure> Failures,
               StringRef ToolVersion, StringRef DefaultFile) {
  Array Rules;
  for (analysis::Check Kind : allChecks())
    Rules.push_back(rule(Kind));
  Array Results;
  StringMap<unsigned> Occurrences;
  for (const Diagnostic &D : Diagnostics)
    Results.push_back(result(D, ++Occurrences[D.identity()], DefaultFile));

  Object Driver{{"name", "Confine"},
                {"version", ToolVersion.str()},
                {"rules", std::move(Rules)}};
  Object Run{{"tool", Object{{"driver", std::move(Driver)}}},
             {"columnKind", "unicodeCodePoints"},
             {"invocations", Array{invocation(Failures)}},
             {"results", std::move(Results)}};
  Array Runs;
  Runs.push_back(std::move(Run));
  return Object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                {"version", "2.1.0"},
                {"runs", std::move(Runs)}};
}

} // namespace confine::report
