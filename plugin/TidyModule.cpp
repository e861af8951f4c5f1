//===- TidyModule.cpp - clang-tidy -load libConfineTidy.so ----------------===//

#include "clang-tidy/ClangTidyCheck.h"
#include "clang-tidy/ClangTidyModule.h"
#include "confine/Driver/Diagnose.h"
#include "confine/Driver/UnitChecker.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include <map>
#include <optional>
#if LLVM_VERSION_MAJOR < 22
#include "clang-tidy/ClangTidyModuleRegistry.h"
#endif

using namespace clang;
using namespace clang::tidy;

namespace confine {
namespace {

using Outcomes = std::vector<driver::Outcome>;

/// What is known of the current file. The first check to need a part fills it
/// in.
struct CurrentFile {
  Preprocessor *PP = nullptr;
  const driver::Directives *Said = nullptr;
  std::optional<Outcomes> Results;
};

/// The CheckOptions `confine.KEY`. Since there is one analysis, an option that
/// is given for one check, as `confine-return.KEY`, holds for all. An empty
/// one is not set.
std::map<std::string, std::string> ownOptions(const ClangTidyContext &Tidy) {
  std::map<std::string, std::string> Own;
  for (const auto &Option : Tidy.getOptions().CheckOptions)
    if (Option.getKey().split('.').first.split('-').first == "confine" &&
        !Option.getValue().Value.empty())
      Own[Option.getKey().str()] = Option.getValue().Value;
  return Own;
}

std::vector<driver::Setting> settings(const ClangTidyContext &Tidy) {
  std::vector<driver::Setting> Given;
  // `confine-*` means the default checks; the others have to be named.
  const auto &Globs = Tidy.getOptions().Checks;
  for (analysis::Check Kind : report::allChecks())
    if (!report::isOnByDefault(Kind) && Globs &&
        StringRef(*Globs).contains(report::fullName(Kind)))
      Given.push_back({"checks", report::fullName(Kind)});
  for (const auto &[Key, Value] : ownOptions(Tidy))
    Given.push_back({StringRef(Key).split('.').second.str(), Value});
  return Given;
}

class ConfineCheck : public ClangTidyCheck {
public:
  ConfineCheck(StringRef Name, ClangTidyContext *Tidy, analysis::Check Kind,
               std::shared_ptr<CurrentFile> File)
      : ClangTidyCheck(Name, Tidy), Tidy(*Tidy), Kind(Kind),
        File(std::move(File)) {
    // --verify-config accepts only the keys that a check asks for here.
    OptionsView Shared("confine", Tidy->getOptions().CheckOptions, Tidy);
    for (StringRef Key : driver::optionKeys()) {
      Shared.get(Key, "");
      Options.get(Key, "");
    }
  }
  /// clang-tidy makes all checks anew for each file.
  ~ConfineCheck() override { *File = {}; }

  void registerMatchers(ast_matchers::MatchFinder *Finder) override {
    Finder->addMatcher(ast_matchers::translationUnitDecl(), this);
  }

  void registerPPCallbacks(const SourceManager & /*Sources*/,
                           Preprocessor *Current,
                           Preprocessor * /*ForModules*/) override {
    if (std::exchange(File->PP, Current) != Current)
      File->Said = &driver::Directives::watch(*Current);
  }

  void check(const ast_matchers::MatchFinder::MatchResult &Match) override {
    if (!File->Results)
      File->Results = analyse(*Match.Context);
    // clang-tidy drops what stands in a system header.
    std::optional<driver::UserHeaderScope> Headers;
    for (const driver::Outcome &Part : *File->Results)
      for (const driver::Warning &W : Part.Warnings) {
        if (W.Found.Kind != Kind)
          continue;
        if (!Headers)
          Headers.emplace(*File->PP);
        driver::emit(W, [&](SourceLocation At, bool IsNote) {
          auto Level = IsNote ? DiagnosticIDs::Note : levelOf(W);
          return At.isValid() ? diag(At, "%0", Level) : diag("%0", Level);
        });
      }
  }

  void onEndOfTranslationUnit() override { File->Results.reset(); }

  void storeOptions(ClangTidyOptions::OptionMap &Stored) override {
    for (StringRef Key : driver::optionKeys())
      Stored[("confine." + Key).str()] = StringRef("");
    for (const auto &[Key, Value] : ownOptions(Tidy))
      Stored[Key] = StringRef(Value);
  }

private:
  /// WarningsAsErrors passes over a remark.
  DiagnosticIDs::Level levelOf(const driver::Warning &W) const {
    return !W.Fails && Tidy.treatAsError(report::fullName(Kind))
               ? DiagnosticIDs::Remark
               : DiagnosticIDs::Warning;
  }

  Outcomes analyse(ASTContext &Context) {
    auto Parts =
        driver::UnitChecker::create(settings(Tidy), Context.getSourceManager());
    if (!Parts) {
      configurationDiag("confine: %0", DiagnosticIDs::Error)
          << toString(Parts.takeError());
      return {};
    }
    driver::UserHeaderScope Headers(*File->PP);
    Outcomes Results;
    for (driver::UnitChecker &Part : *Parts) {
      Results.push_back(Part.run(Context, *File->PP, *File->Said));
      if (Part.options().DumpCore)
        driver::dumpCore(Results.back(), llvm::outs());
    }
    return Results;
  }

  const ClangTidyContext &Tidy;
  analysis::Check Kind;
  std::shared_ptr<CurrentFile> File;
};

class ConfineModule : public ClangTidyModule {
  void addCheckFactories(ClangTidyCheckFactories &Factories) override {
    auto File = std::make_shared<CurrentFile>();
    for (analysis::Check Kind : report::allChecks())
      Factories.registerCheckFactory(
          report::fullName(Kind), [=](StringRef Name, ClangTidyContext *Tidy) {
            return std::make_unique<ConfineCheck>(Name, Tidy, Kind, File);
          });
  }
};

ClangTidyModuleRegistry::Add<ConfineModule> Registered("confine-module",
                                                       "Ownership confinement");

} // namespace
} // namespace confine
