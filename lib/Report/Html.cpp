//===- Html.cpp - A report to browse --------------------------------------===//
//
// The page holds the run as JSON, and Page.js shows the part that is asked for.
// So its size in the browser does not grow with the number of findings.
//
//===----------------------------------------------------------------------===//

#include "confine/Report/Html.h"
#include "PageText.h"
#include "confine/Report/Messages.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Base64.h"
#include "llvm/Support/SHA256.h"
#include <map>

using namespace llvm;
using json::Array;
using json::Object;

namespace confine::report {

namespace {

/// Collects the source lines that the remarks need, each once.
class Excerpts {
public:
  Object remark(const Remark &R);
  Object lines() const;

private:
  SourceCache Sources;
  std::map<std::string, std::map<unsigned, std::string>> Files;
};

} // namespace

Object Excerpts::remark(const Remark &R) {
  constexpr unsigned Context = 2;
  if (R.Line) {
    std::map<unsigned, std::string> &Lines = Files[R.File];
    for (unsigned Line = std::max(R.Line, Context + 1) - Context;
         Line <= R.Line + Context; ++Line)
      Lines.emplace(Line, Sources.line(R.File, Line));
    Lines[R.Line] = R.SourceLine;
  }
  return Object{{"file", jsonText(R.File)},
                {"line", R.Line},
                {"begin", R.Begin},
                {"end", R.End},
                {"text", jsonText(R.Message)}};
}

Object Excerpts::lines() const {
  constexpr size_t MaxWidth = 2000;
  Object All;
  for (const auto &[File, Lines] : Files) {
    Object Texts;
    for (const auto &[Line, Text] : Lines)
      Texts[utostr(Line)] = jsonText(StringRef(Text).take_front(MaxWidth));
    All[jsonText(File).getAsString()->str()] = std::move(Texts);
  }
  return All;
}

static Object finding(const Diagnostic &D, Excerpts &Source) {
  Array Notes, Reps;
  for (const Remark &Note : D.Notes)
    Notes.push_back(Source.remark(Note));
  for (const std::string &Rep : D.Reps)
    Reps.push_back(jsonText(Rep));
  return Object{{"check", fullName(D.Kind)},  {"risk", riskName(D.Harm)},
                {"class", jsonText(D.Owner)}, {"main", Source.remark(D.Main)},
                {"notes", std::move(Notes)},  {"reps", std::move(Reps)}};
}

static Object island(const Island &Own) {
  constexpr const char *Roles[] = {"value", "rep", "exposed", "client",
                                   "unknown"};
  Array Fields;
  for (const Island::Field &F : Own.Fields)
    Fields.push_back(Object{{"name", jsonText(F.Name)},
                            {"class", jsonText(F.Class)},
                            {"role", Roles[F.Is]}});
  return Object{{"class", jsonText(Own.Owner)},
                {"file", jsonText(Own.File)},
                {"line", Own.Line},
                {"fields", std::move(Fields)}};
}

static json::Value data(const Page &Content) {
  Excerpts Source;
  Array Findings, Assumptions, Islands, Failures;
  for (const Diagnostic &D : Content.Findings)
    if (D.Kind != analysis::Check::Assumed)
      Findings.push_back(finding(D, Source));
  for (const Diagnostic &D : Content.Assumptions)
    Assumptions.push_back(finding(D, Source));
  for (const Island &Own : Content.Islands)
    Islands.push_back(island(Own));
  for (const Failure &Failed : Content.Failures)
    Failures.push_back(Object{{"file", jsonText(Failed.File)},
                              {"cause", jsonText(Failed.Cause)}});
  Object Checks;
  for (analysis::Check Kind : allChecks())
    Checks[fullName(Kind)] = checkSummary(Kind);
  return Object{{"version", Content.ToolVersion},
                {"summary", Content.Summary},
                {"checks", std::move(Checks)},
                {"failures", std::move(Failures)},
                {"findings", std::move(Findings)},
                {"assumptions", std::move(Assumptions)},
                {"islands", std::move(Islands)},
                {"sources", Source.lines()}};
}

/// How a content security policy names \p Text.
static std::string policyHash(StringRef Text) {
  return "'sha256-" + encodeBase64(SHA256::hash(arrayRefFromStringRef(Text))) +
         "'";
}

void printHtml(const Page &Content, raw_ostream &OS) {
  OS << "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
     << "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src "
     << "'none'; style-src " << policyHash(PageStyle) << "; script-src "
     << policyHash(PageScript) << "\">\n"
     << "<meta name=\"viewport\" content=\"width=device-width\">\n"
     << "<title>Confine report</title>\n<style>" << PageStyle << "</style>\n"
     << "<body>\n<noscript>This report needs JavaScript.</noscript>\n"
     << "<script id=\"data\" type=\"application/json\">";
  std::string Data;
  raw_string_ostream(Data) << data(Content);
  // Only a tag can end a script element.
  for (char C : Data)
    C == '<' ? OS << "\\u003c" : OS << C;
  OS << "</script>\n<script>" << PageScript << "</script>\n</html>\n";
}

} // namespace confine::report
