//===- Options.cpp - The options of every front end -----------------------===//

#include "confine/Driver/Options.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"
#include <set>

using namespace llvm;
using confine::analysis::Check;
using confine::report::failure;

namespace confine::driver {

CheckSet CheckSet::defaults() {
  CheckSet Checks;
  for (Check Kind : report::allChecks())
    Checks.set(Kind, report::isOnByDefault(Kind));
  return Checks;
}

Setting Setting::parse(StringRef Text) {
  auto [Key, Value] = Text.split('=');
  return {Key.str(), Value.str()};
}

Error unknownWord(StringRef What, StringRef Word, ArrayRef<StringRef> Known) {
  std::string Lower = Word.lower();
  auto Distance = [&](StringRef Other) { return Other.edit_distance(Lower); };
  StringRef Nearest = *std::min_element(
      Known.begin(), Known.end(),
      [&](StringRef A, StringRef B) { return Distance(A) < Distance(B); });
  std::string Advice = Distance(Nearest) <= (Word.size() + 2) / 3 + 1
                           ? ("did you mean '" + Nearest + "'?").str()
                           : "expected one of " + join(Known, ", ");
  return failure("unknown " + What + " '" + Word + "'; " + Advice);
}

static SmallVector<StringRef> splitList(StringRef List) {
  SmallVector<StringRef> Items;
  SplitString(List, Items, ",;\n");
  for (StringRef &Item : Items)
    Item = Item.trim();
  Items.erase(std::remove(Items.begin(), Items.end(), ""), Items.end());
  return Items;
}

static Error applyChecks(StringRef List, CheckSet &Checks) {
  for (StringRef Name : splitList(List)) {
    bool On = !Name.consume_front("-");
    Name.consume_front("confine-");
    SmallVector<StringRef> Known = {"all"};
    for (Check Kind : report::allChecks()) {
      Known.push_back(report::checkName(Kind));
      if (Name == "all" || Name == "*" || Name == Known.back())
        Checks.set(Kind, On);
    }
    if (On && Name == report::checkName(Check::Assumed))
      Checks.refuseAssumptions();
    if (Name != "*" && !is_contained(Known, Name))
      return unknownWord("check", Name, Known);
  }
  return Error::success();
}

static Error applyRisk(StringRef Name, CheckSet &Checks) {
  SmallVector<StringRef> Known;
  for (analysis::Risk Harm : report::AllRisks)
    if (Known.emplace_back(report::riskName(Harm)) == Name) {
      Checks.LowestRisk = Harm;
      return Error::success();
    }
  return unknownWord("risk", Name, Known);
}

/// Refuses what could never match, since that would pass for a clean result.
static Error validateName(StringRef Name) {
  StringRef Scope = Name.split("operator").first;
  if (Scope.contains('<'))
    return failure("'" + Name + "': name a template without its arguments");
  bool Plain = all_of(Scope, [](char C) {
    return isAlnum(C) || !isASCII(C) || StringRef("_$:*~").contains(C);
  });
  if (!Plain || Scope.count(':') != 2 * Scope.count("::") || Name.back() == ':')
    return failure("'" + Name + "' is not a qualified name such as 'ns::List'");
  return Error::success();
}

static Error applyNames(lower::Mark Kind, StringRef List,
                        lower::MarkedNames &Names) {
  for (StringRef Name : splitList(List)) {
    if (Error Problem = validateName(Name))
      return Problem;
    Names.push_back({Kind, Name.str()});
  }
  return Error::success();
}

static Error addContracts(lower::Contract::Kind Kind, StringRef List,
                          std::vector<lower::Contract> &Contracts) {
  for (StringRef Text : splitList(List)) {
    Expected<lower::Contract> Stated = lower::Contract::parse(Kind, Text);
    if (Error Problem =
            Stated ? validateName(Stated->Function) : Stated.takeError())
      return Problem;
    Contracts.push_back(std::move(*Stated));
  }
  return Error::success();
}

Error applySwitch(const Setting &S, bool &Switch) {
  std::string Value = StringRef(S.Value).lower();
  Switch = Value.empty() || Value == "true" || Value == "yes" ||
           Value == "on" || Value == "1";
  if (Switch || Value == "false" || Value == "no" || Value == "off" ||
      Value == "0")
    return Error::success();
  return unknownWord("value of '" + S.Key + "',", S.Value, {"true", "false"});
}

ArrayRef<OptionInfo> allOptions() {
  static constexpr OptionInfo Table[] = {
      {"owner", "name", "Treat this class as [[conf::owner]]; * is a wildcard"},
      {"rep", "name", "Treat this class or field as [[conf::rep]]"},
      {"client", "name", "Treat this field as [[conf::client]]"},
      {"module", "name", "Treat this function or class as [[conf::module]]"},
      {"view", "name", "Treat this class as [[conf::view]]"},
      {"allow", "name", "Treat this declaration as [[conf::allow]]"},
      {"allocates", "name", "This function returns new memory"},
      {"releases", "name", "This function releases its pointer argument"},
      {"keeps", "name", "This function keeps its pointer arguments"},
      {"points-into", "name",
       "This function's result points into its object or first argument"},
      {"static", "name", "This function's result belongs to no argument"},
      {"borrows", "name", "This function keeps none of its arguments"},
      {"locks", "name", "This function locks its object or first argument"},
      {"unlocks", "name", "This function unlocks its object or first argument"},
      {"invalidates", "name",
       "This function frees or moves what its object or first argument holds"},
      {"library", "glob", "Treat the code under this path as a library"},
      {"checks", "list", "Switch checks on and off, as in all,-readonly"},
      {"risk", "low|medium|high", "Report only findings of at least this risk"},
      {"exclude", "glob", "Do not read these source files"},
      {"baseline", "file", "Leave out the findings in this file"},
      {"config", "file", "Read this file, not the nearest .confine.yaml"},
      {"rules", "flow|paper", "Judge values by origin (default) or by type"},
      {"dump-core", "", "Print the translation into the calculus"},
      {"no-error", "", "Keep findings as warnings under -Werror"}};
  return Table;
}

std::vector<StringRef> optionKeys() {
  std::vector<StringRef> Keys;
  for (const OptionInfo &Option : allOptions())
    Keys.push_back(Option.Key);
  return Keys;
}

Error Options::apply(const Setting &S) {
  if (!is_contained(optionKeys(), S.Key))
    return unknownWord("option", S.Key, optionKeys());
  if (S.Key == "dump-core" || S.Key == "no-error")
    return applySwitch(S, S.Key == "dump-core" ? DumpCore : NoError);
  if (splitList(S.Value).empty())
    return failure("option '" + S.Key + "' needs a value");
  for (lower::Mark Kind : lower::AllMarks)
    if (S.Key == lower::markName(Kind))
      return applyNames(Kind, S.Value, Names);
  if (auto Kind = lower::Contract::kindOf(S.Key))
    return addContracts(*Kind, S.Value, Libraries.Contracts);
  if (S.Key == "checks")
    return applyChecks(S.Value, Checks);
  if (S.Key == "risk")
    return applyRisk(S.Value, Checks);
  if (S.Key == "exclude" || S.Key == "library") {
    auto &Globs = S.Key == "exclude" ? Excluded : Libraries.Paths;
    for (StringRef Glob : splitList(S.Value))
      Globs.push_back(report::realPath(
          S.Folder,
          sys::path::convert_to_slash(Glob, sys::path::Style::windows)));
    return Error::success();
  }
  if (S.Key == "baseline") {
    // Its entries are relative to its folder, also if the file is a link.
    Baseline = report::realPath(S.Folder, sys::path::parent_path(S.Value)) +
               "/" + sys::path::filename(S.Value).str();
    return Error::success();
  }
  if (S.Key == "config") {
    Config = S.Value;
    return Error::success();
  }
  if (S.Value != "flow" && S.Value != "paper")
    return unknownWord("rules", S.Value, {"flow", "paper"});
  Rules = S.Value == "flow" ? analysis::Rules::Flow : analysis::Rules::Paper;
  return Error::success();
}

bool Options::excludes(StringRef SourceFile) const {
  return any_of(Excluded, [&](StringRef Glob) {
    return report::matchesPath(Glob, report::realPath(".", SourceFile));
  });
}

std::string Options::analysisKey() const {
  std::set<std::string> Words = {
      Rules == analysis::Rules::Flow ? "rules=flow" : "rules=paper"};
  for (const lower::MarkedName &Name : Names)
    Words.insert(optionText(Name));
  for (const std::string &Path : Libraries.Paths)
    Words.insert("library=" + Path);
  for (const lower::Contract &Stated : Libraries.Contracts)
    Words.insert(Stated.key());
  if (Audit)
    Words.insert("audit");
  return join(Words, " ");
}

std::string optionText(const lower::MarkedName &Name) {
  return lower::markName(Name.Kind) + ("=" + Name.Pattern);
}

} // namespace confine::driver
