//===- UnitChecker.cpp - Checking one file inside a compiler --------------===//

#include "confine/Driver/UnitChecker.h"
#include "confine/Driver/ConfigFile.h"
#include "confine/Driver/UnitySource.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Report/Paths.h"
#include "clang/AST/ASTContext.h"
#include "clang/Basic/DiagnosticOptions.h"
#include "clang/Basic/FileManager.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"

using namespace clang;

namespace confine::driver {

static std::string realPath(StringRef Name, const SourceManager &Sources) {
  SmallString<256> Path(Name);
  Sources.getFileManager().makeAbsolutePath(Path);
  return report::realPath(".", Path);
}

llvm::Expected<std::vector<UnitChecker>>
UnitChecker::create(ArrayRef<Setting> Given, const SourceManager &Sources) {
  std::vector<UnitChecker> Checkers;
  std::string Main = mainFilePath(Sources);
  // Its headers are checked in each file that uses it, with that one's options.
  if (isCMakePrecompiled(Main))
    return Checkers;
  std::vector<std::string> Files =
      unitySources(Main, Sources.getBufferData(Sources.getMainFileID()));
  if (Files.empty())
    Files.push_back(Main);
  std::vector<Setting> Settings =
      warningSettings(Sources.getDiagnostics().getDiagnosticOptions().Warnings);
  llvm::append_range(Settings, Given);
  for (const std::string &File : Files) {
    llvm::Expected<Options> Opts = resolveOptions(Settings, File);
    if (!Opts)
      return Opts.takeError();
    auto Same = llvm::find_if(Checkers, [&](const UnitChecker &Other) {
      return Other.Opts.Config == Opts->Config;
    });
    UnitChecker &Own = Same != Checkers.end() ? *Same : Checkers.emplace_back();
    Own.Opts = std::move(*Opts);
    if (Own.Idle)
      Own.Others.insert(Files.begin(), Files.end());
    if (!Own.Opts.excludes(File)) {
      Own.Others.erase(File);
      Own.Idle = false;
    }
  }
  for (UnitChecker &Each : Checkers)
    if (!Each.Idle && !Each.Opts.Baseline.empty())
      if (llvm::Error Problem =
              report::Baseline::read(Each.Opts.Baseline).moveInto(Each.Known))
        return Problem;
  return Checkers;
}

std::vector<std::string> UnitChecker::inputs() const {
  std::vector<std::string> Paths;
  Paths.reserve(Opts.Configs.size() + 1);
  for (const Options::ConfigSource &Config : Opts.Configs)
    Paths.push_back(Config.Path);
  if (Known)
    Paths.push_back(Opts.Baseline);
  return Paths;
}

/// A header belongs to the source that included it.
bool UnitChecker::answersFor(const Warning &W,
                             const SourceManager &Sources) const {
  for (SourceLocation At = Sources.getFileLoc(toClang(W.Found.At.Caret));
       At.isValid() && !Others.empty();
       At = Sources.getIncludeLoc(Sources.getFileID(At)))
    if (Others.count(realPath(Sources.getFilename(At), Sources)))
      return false;
  return true;
}

void UnitChecker::dropKnown(Outcome &Result, const SourceManager &Sources) {
  report::SourceCache Texts;
  std::vector<report::Diagnostic> Resolved(Result.Warnings.size());
  std::vector<const report::Diagnostic *> All(Resolved.size());
  for (size_t I = 0; I != Resolved.size(); ++I) {
    report::Diagnostic &D = Resolved[I];
    D = report::resolve(Result.Warnings[I].Found, *Result.Program->Locations,
                        Texts);
    if (!D.Main.File.empty())
      D.Main.File = realPath(D.Main.File, Sources);
    All[I] = &D;
  }
  std::vector<bool> Hidden = Known->cancel(All);
  std::vector<Warning> Left;
  for (size_t I = 0; I != Hidden.size(); ++I)
    if (!Hidden[I])
      Left.push_back(std::move(Result.Warnings[I]));
  Result.Warnings = std::move(Left);
}

Outcome UnitChecker::run(ASTContext &Context, const Preprocessor &PP,
                         const Directives &Said) {
  if (Idle)
    return {};
  const SourceManager &Sources = Context.getSourceManager();
  // An editor's preamble is precompiled too, but always with the plugin.
  bool Precompiled = !PP.getPreprocessorOpts().ImplicitPCHInclude.empty() &&
                     Sources.getPreambleFileID().isInvalid();
  Outcome Result = check(Context, Said, Opts, Precompiled);
  llvm::erase_if(Result.Warnings,
                 [&](const Warning &W) { return !answersFor(W, Sources); });
  if (Known)
    dropKnown(Result, Sources);
  return Result;
}

} // namespace confine::driver
