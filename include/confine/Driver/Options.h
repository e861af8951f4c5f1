//===- Options.h - The options of every front end ---------------*- C++ -*-===//

#ifndef CONFINE_DRIVER_OPTIONS_H
#define CONFINE_DRIVER_OPTIONS_H

#include "confine/Analysis/Safety.h"
#include "confine/Lower/LibraryOptions.h"
#include "confine/Lower/Marks.h"
#include "llvm/Support/Error.h"
#include <bitset>

namespace confine::driver {

class CheckSet {
public:
  static CheckSet defaults();

  bool has(analysis::Check Kind) const {
    return Bits[static_cast<unsigned>(Kind)];
  }
  void set(analysis::Check Kind, bool On) {
    Bits[static_cast<unsigned>(Kind)] = On;
    RefusesAssumptions &= On || Kind != analysis::Check::Assumed;
  }
  bool empty() const { return Bits.none(); }
  void add(const CheckSet &Other) {
    LowestRisk =
        empty() ? Other.LowestRisk : std::min(LowestRisk, Other.LowestRisk);
    Bits |= Other.Bits;
    RefusesAssumptions |= Other.RefusesAssumptions;
  }

  /// Whether a finding fails a run, or a compile under -Werror. An assumption
  /// does only if `checks` names it; `all` merely lists it.
  bool fails(analysis::Check Kind) const {
    return has(Kind) &&
           (Kind != analysis::Check::Assumed || RefusesAssumptions);
  }
  void refuseAssumptions() {
    set(analysis::Check::Assumed, true);
    RefusesAssumptions = true;
  }

  /// Whether the check of \p Found is on, and its risk high enough.
  bool shows(const analysis::Finding &Found) const {
    return has(Found.Kind) && (Found.Harm >= LowestRisk ||
                               Found.Kind == analysis::Check::Unchecked ||
                               Found.Kind == analysis::Check::Annotation);
  }

  analysis::Risk LowestRisk = analysis::Risk::Low;

private:
  std::bitset<analysis::NumChecks> Bits;
  bool RefusesAssumptions = false;
};

/// An option as the user wrote it. A switch such as `no-error` needs no value.
struct Setting {
  std::string Key;
  std::string Value;
  /// What a path in the value is relative to; empty for the working folder.
  std::string Folder = {};

  /// Splits `KEY=VALUE`.
  static Setting parse(llvm::StringRef Text);
};

struct OptionInfo {
  llvm::StringRef Key;
  /// What kind of value it takes; empty for a switch.
  llvm::StringRef Value;
  llvm::StringRef Help;
};
llvm::ArrayRef<OptionInfo> allOptions();
std::vector<llvm::StringRef> optionKeys();

struct Options {
  lower::MarkedNames Names;
  /// How many of Names, from the first on, come from the YAML file.
  size_t NamesFromConfig = 0;
  lower::LibraryOptions Libraries;
  CheckSet Checks = CheckSet::defaults();
  analysis::Rules Rules = analysis::Rules::Flow;
  bool DumpCore = false;
  bool NoError = false;
  /// Set by the commands for code without annotations; see LowerOptions::Audit.
  bool Audit = false;
  /// The path of the YAML file, if there is one.
  std::string Config;
  struct ConfigSource {
    std::string Path;
    /// How many of Names come from this file and those before it.
    size_t NamesEnd;
  };
  /// That file, after those that it inherits from.
  std::vector<ConfigSource> Configs;
  /// The absolute path of the baseline, if there is one.
  std::string Baseline;
  /// Absolute globs for the source files to leave out.
  std::vector<std::string> Excluded;

  /// Names and checks add to what was set before; other keys replace it.
  llvm::Error apply(const Setting &S);
  bool excludes(llvm::StringRef SourceFile) const;
  /// Text that is the same for two sets of options exactly if they give the
  /// same translation and the same rules.
  std::string analysisKey() const;
};

/// Reads the value of \p S as true or false.
llvm::Error applySwitch(const Setting &S, bool &Switch);

/// \p Name as the user would write it: `owner=ns::List`.
std::string optionText(const lower::MarkedName &Name);

/// "unknown WHAT 'WORD'", followed by the nearest of \p Known, or else by all.
llvm::Error unknownWord(llvm::StringRef What, llvm::StringRef Word,
                        llvm::ArrayRef<llvm::StringRef> Known);

} // namespace confine::driver

#endif
