//===- Sarif.cpp - SARIF 2.1.0 output -------------------------------------===//

#include "confine/Report/Sarif.h"
#include "confine/Compat.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/LineHash.h"
#include "confine/Report/Manual.h"
#include "confine/Report/Messages.h"
#include "confine/Report/Paths.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Regex.h"
#include <map>
#include <numeric>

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

static std::string uri(StringRef Path) {
  std::string Uri = sys::path::is_absolute(Path) ? "file://" : "";
  for (char C : Path) {
    if (isAlnum(C) || StringRef("/-._~").contains(C))
      Uri += C;
    else
      Uri += "%" + toHex(StringRef(&C, 1));
  }
  return Uri;
}

static Object artifact(StringRef Path) {
  if (sys::path::is_absolute(Path))
    return Object{{"uri", uri(Path)}};
  return Object{{"uri", uri(Path)}, {"uriBaseId", "SRCROOT"}};
}

static int64_t codePointColumn(StringRef Line, unsigned ByteColumn) {
  StringRef Before = Line.take_front(ByteColumn - 1);
  bool Bom = Before.consume_front("\xEF\xBB\xBF");
  return ByteColumn - (Bom ? 3 : 0) -
         count_if(Before, [](char C) { return (C & 0xC0) == 0x80; });
}

/// A remark on a whole file stands at its start.
static Object location(const Remark &R) {
  unsigned Line = std::max(R.Line, 1U);
  Object Region{
      {"startLine", Line},
      {"startColumn", R.Line ? codePointColumn(R.SourceLine, R.Column) : 1},
      {"endLine", Line},
      {"endColumn", R.Line ? codePointColumn(R.SourceLine, R.End) : 1}};
  return Object{
      {"physicalLocation", Object{{"artifactLocation", artifact(R.File)},
                                  {"region", std::move(Region)}}}};
}

static Object step(const Remark &R, const Remark &Otherwise) {
  Object Place = location(R.File.empty() ? Otherwise : R);
  Place["message"] = plainMessage(R.Message);
  return Object{{"location", std::move(Place)}};
}

static Object codeFlow(ArrayRef<Remark> Notes, const Remark &Main) {
  // GitHub shows no more than this.
  constexpr size_t MaxSteps = 1000;
  Array Steps;
  for (const Remark &Note : Notes.take_front(MaxSteps - 1))
    Steps.push_back(step(Note, Main));
  Steps.push_back(step(Main, Main));
  return Object{
      {"threadFlows", Array{Object{{"locations", std::move(Steps)}}}}};
}

/// On SARIF's scale from 0 to 100.
static int rank(analysis::Risk Harm) {
  constexpr int Ranks[] = {10, 50, 90};
  return Ranks[static_cast<unsigned>(Harm)];
}

namespace {

class ResultWriter {
public:
  explicit ResultWriter(StringRef DefaultFile) : DefaultFile(DefaultFile) {}
  Object result(const Diagnostic &D);

private:
  Object fingerprints(const Diagnostic &D, const Remark &Main);
  Object fix(ArrayRef<Edit> Edits);

  StringRef DefaultFile;
  SourceCache Sources;
  StringMap<unsigned> Occurrences;
  StringMap<std::vector<std::string>> Hashes;
};

} // namespace

Object ResultWriter::fingerprints(const Diagnostic &D, const Remark &Main) {
  std::string Identity = D.identity();
  Object Prints{
      {"confine/v1", digest(Identity) + ":" + utostr(++Occurrences[Identity])}};
  std::vector<std::string> &Lines = Hashes[Main.File];
  if (Lines.empty())
    Lines = lineHashes(Sources.text(Main.File));
  if (size_t Line = std::max(Main.Line, 1U); Line <= Lines.size())
    Prints["primaryLocationLineHash"] = Lines[Line - 1];
  return Prints;
}

Object ResultWriter::fix(ArrayRef<Edit> Edits) {
  std::vector<Edit> Sorted = Edits.vec();
  // A reader may apply them in turn or all at once; backwards, both agree.
  stable_sort(Sorted, [](const Edit &A, const Edit &B) {
    return std::tie(B.Line, B.Column) < std::tie(A.Line, A.Column);
  });
  std::map<StringRef, Array> ByFile;
  for (const Edit &E : Sorted) {
    Object Region{{"startLine", E.Line},
                  {"startColumn",
                   codePointColumn(Sources.line(E.File, E.Line), E.Column)},
                  {"endLine", E.EndLine},
                  {"endColumn", codePointColumn(Sources.line(E.File, E.EndLine),
                                                E.EndColumn)}};
    ByFile[E.File].push_back(
        Object{{"deletedRegion", std::move(Region)},
               {"insertedContent", Object{{"text", jsonText(E.Text)}}}});
  }
  Array Changes;
  for (auto &[File, Replacements] : ByFile)
    Changes.push_back(Object{{"artifactLocation", artifact(File)},
                             {"replacements", std::move(Replacements)}});
  return Object{
      {"description", plainMessage("Mend the leak. This changes the "
                                   "interface, so review the callers.")},
      {"artifactChanges", std::move(Changes)}};
}

Object ResultWriter::result(const Diagnostic &D) {
  Remark Main = D.Main;
  if (Main.File.empty())
    Main.File = DefaultFile.str();
  Object Result{{"ruleId", fullName(D.Kind)},
                {"ruleIndex", static_cast<unsigned>(D.Kind)},
                {"level", D.Fails ? "warning" : "note"},
                {"rank", rank(D.Harm)},
                {"message", plainMessage(D.Main.Message)},
                {"partialFingerprints", fingerprints(D, Main)}};
  Result["locations"] = Array{location(Main)};
  if (!D.Notes.empty())
    Result["codeFlows"] = Array{codeFlow(D.Notes, Main)};
  if (!D.Fix.empty())
    Result["fixes"] = Array{fix(D.Fix)};
  return Result;
}

/// Links to the manual's other pages would lead nowhere from a reader's page.
static std::string withoutLinks(std::string Markdown) {
  Regex Link(R"(\[([^][]+)\]\(([a-z]+\.md)?(#[a-z-]+)?\))");
  for (std::string Before; Before != Markdown;)
    Before = std::exchange(Markdown, Link.sub("\\1", Markdown));
  return Markdown;
}

static Object rule(analysis::Check Kind) {
  std::string Name = fullName(Kind);
  std::string Deliberate =
      "If it is deliberate, write `// NOLINT(" + Name + ")` on the line.";
  Object Help = plainMessage(checkSummary(Kind).str() + " " + Deliberate);
  Help["markdown"] =
      withoutLinks(manualSection(Kind).str()) + "\n\n" + Deliberate;
  return Object{
      {"id", Name},
      {"shortDescription", plainMessage(checkSummary(Kind))},
      {"fullDescription", plainMessage(checkSummary(Kind))},
      {"help", std::move(Help)},
      {"helpUri", manualUrl(Kind)},
      {"defaultConfiguration",
       Object{{"enabled", isOnByDefault(Kind)}, {"level", "warning"}}}};
}

static Object invocation(ArrayRef<Failure> Failures, size_t LeftOut) {
  Array Notifications;
  for (const Failure &Failed : Failures) {
    Object Notification{{"level", "error"},
                        {"message", plainMessage(Failed.Cause)}};
    Remark Whole;
    Whole.File = Failed.File;
    if (!Whole.File.empty())
      Notification["locations"] = Array{location(Whole)};
    Notifications.push_back(std::move(Notification));
  }
  if (LeftOut)
    Notifications.push_back(Object{
        {"level", "warning"},
        {"message", plainMessage("The limits of code scanning leave out " +
                                 counted(LeftOut, "finding", "findings") +
                                 " of the lowest risk.")}});
  return Object{{"executionSuccessful", Failures.empty()},
                {"toolExecutionNotifications", std::move(Notifications)}};
}

Object toSarif(ArrayRef<Diagnostic> Diagnostics, ArrayRef<Failure> Failures,
               StringRef ToolVersion, StringRef DefaultFile, size_t LeftOut) {
  Array Rules;
  for (analysis::Check Kind : allChecks())
    Rules.push_back(rule(Kind));
  Array Results;
  ResultWriter Writer(DefaultFile);
  for (const Diagnostic &D : Diagnostics)
    Results.push_back(Writer.result(D));

  Object Driver{{"name", "Confine"},
                {"version", ToolVersion.str()},
                {"semanticVersion", ToolVersion.str()},
                {"rules", std::move(Rules)}};
  Object Root{
      {"uri", uri(StringRef(realPath(".", ".")).rtrim('/').str() + "/")},
      {"description", plainMessage("The working folder of the run.")}};
  Object Run{{"tool", Object{{"driver", std::move(Driver)}}},
             {"columnKind", "unicodeCodePoints"},
             {"originalUriBaseIds", Object{{"SRCROOT", std::move(Root)}}},
             {"invocations", Array{invocation(Failures, LeftOut)}},
             {"results", std::move(Results)}};
  Array Runs;
  Runs.push_back(std::move(Run));
  return Object{{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
                {"version", "2.1.0"},
                {"runs", std::move(Runs)}};
}

/// The \p Count findings that matter most, in their order.
static std::vector<Diagnostic> worst(ArrayRef<Diagnostic> All, size_t Count) {
  std::vector<size_t> Order(All.size());
  std::iota(Order.begin(), Order.end(), 0);
  stable_sort(Order, [&](size_t A, size_t B) {
    return std::tie(All[A].Fails, All[A].Harm) >
           std::tie(All[B].Fails, All[B].Harm);
  });
  Order.resize(Count);
  llvm::sort(Order);
  std::vector<Diagnostic> Kept;
  Kept.reserve(Count);
  for (size_t I : Order)
    Kept.push_back(All[I]);
  return Kept;
}

size_t printSarif(ArrayRef<Diagnostic> Diagnostics, ArrayRef<Failure> Failures,
                  StringRef ToolVersion, StringRef DefaultFile, raw_ostream &OS,
                  SarifLimits Limits) {
  for (size_t Count = std::min(Diagnostics.size(), Limits.Results);;
       Count = Count * 3 / 4) {
    size_t LeftOut = Diagnostics.size() - Count;
    std::string Text = formatv(
        "{0:2}\n", json::Value(toSarif(worst(Diagnostics, Count), Failures,
                                       ToolVersion, DefaultFile, LeftOut)));
    if (!Count || Text.size() <= Limits.CompressedBytes ||
        compressedSize(Text) <= Limits.CompressedBytes) {
      OS << Text;
      return LeftOut;
    }
  }
}

} // namespace confine::report
