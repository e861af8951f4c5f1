//===- Manual.cpp - The page of the manual for each check -----------------===//

#include "confine/Infer/Manual.h"
#include "confine/Driver/Options.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Manual.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Regex.h"

using namespace llvm;

namespace confine::infer {

/// The two examples stand side by side in a table, and here one below the
/// other.
static void printPlainly(StringRef Page, raw_ostream &OS) {
  Regex Link(R"(\[([^][]+)\]\(([^) ]+)\))");
  bool InCode = false;
  std::string Text;
  for (StringRef Line : split(Page, '\n')) {
    if (Line.take_front(3) == "```") {
      InCode = !InCode;
    } else if (InCode) {
      Text += (Line.empty() ? "" : "    ") + Line.str() + "\n";
    } else if (Line.take_front() == "<") {
      Text += Line.contains("<th>")       ? "Bad:\n"
              : Line.contains("</table>") ? ""
                                          : "Good:\n";
    } else {
      std::string Plain = Line.str();
      while (Link.match(Plain))
        Plain = Link.sub(R"(\1 (see docs/\2))", Plain);
      Text += Plain + "\n";
    }
  }
  OS << StringRef(Text).rtrim() << '\n';
}

report::ExitCode explainCheck(StringRef Name) {
  std::vector<std::string> Names;
  for (analysis::Check Kind : report::allChecks())
    if (Names.emplace_back(report::fullName(Kind)) == Name) {
      outs() << Name << "\n\n";
      printPlainly(report::manualSection(Kind), outs());
      return report::ExitCode::Clean;
    }
  return report::giveUp(driver::unknownWord(
      "check", Name, std::vector<StringRef>(Names.begin(), Names.end())));
}

} // namespace confine::infer
