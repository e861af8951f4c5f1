//===- CodeClimate.cpp - GitLab's code quality report ---------------------===//

#include "confine/Report/CodeClimate.h"
#include "confine/Report/Baseline.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using json::Object;

namespace confine::report {

static const char *severity(const Diagnostic &D) {
  constexpr const char *ByRisk[] = {"minor", "major", "critical"};
  return D.Fails ? ByRisk[static_cast<unsigned>(D.Harm)] : "info";
}

void printCodeClimate(ArrayRef<Diagnostic> Diagnostics,
                      ArrayRef<Failure> Failures, StringRef DefaultFile,
                      raw_ostream &OS) {
  json::Array Issues;
  // GitLab shows one issue for each fingerprint, and compares those of two
  // branches. So it has to be unique, and free of line numbers.
  StringMap<unsigned> Occurrences;
  auto Add = [&](const Diagnostic &D, const char *Severity) {
    StringRef File = D.Main.File.empty() ? DefaultFile : D.Main.File;
    std::string Identity = (File + "\n" + D.Qualifier + D.identity()).str();
    Issues.push_back(Object{
        {"type", "issue"},
        {"check_name", fullName(D.Kind)},
        {"description", jsonText(D.Main.Message)},
        {"categories", json::Array{"Bug Risk"}},
        {"severity", Severity},
        {"fingerprint",
         digest(Identity + ":" + utostr(++Occurrences[Identity]))},
        {"location",
         Object{{"path", jsonText(File)},
                {"lines", Object{{"begin", std::max(D.Main.Line, 1U)}}}}}});
  };
  for (const Failure &Failed : Failures) {
    Diagnostic D;
    D.Kind = analysis::Check::Unchecked;
    D.Main.File = Failed.File;
    D.Main.Message = "Confine could not check this: " + squeeze(Failed.Cause);
    Add(D, "blocker");
  }
  for (const Diagnostic &D : Diagnostics)
    Add(D, severity(D));
  OS << formatv("{0:2}\n", json::Value(std::move(Issues)));
}

} // namespace confine::report
