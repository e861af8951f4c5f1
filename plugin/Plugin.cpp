//===- Plugin.cpp - clang++ -fplugin=libConfine.so, and clangd ------------===//

#include "confine/Driver/Diagnose.h"
#include "confine/Driver/UnitChecker.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Lower/NeededBodies.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/AST/Decl.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"

using namespace clang;

namespace confine {
namespace {

class Checker : public ASTConsumer {
public:
  Checker(std::vector<driver::UnitChecker> Parts, Preprocessor &PP,
          bool InEditor)
      : Parts(std::move(Parts)), PP(PP), Said(driver::Directives::watch(PP)),
        InEditor(InEditor) {}

  void HandleTranslationUnit(ASTContext &Context) override {
    driver::UserHeaderScope Headers(PP);
    // An error under -Werror would keep the next part from being checked.
    std::vector<driver::Outcome> Results;
    Results.reserve(Parts.size());
    for (driver::UnitChecker &Part : Parts)
      Results.push_back(Part.run(Context, PP, Said));
    for (size_t I = 0; I != Parts.size(); ++I) {
      driver::Options Opts = Parts[I].options();
      // clangd passes on -Werror, but not a `no-error` that comes with it.
      Opts.NoError |= InEditor;
      // An editor's standard output is taken.
      if (Opts.DumpCore && !InEditor)
        driver::dumpCore(Results[I], llvm::outs());
      for (const driver::Warning &W : Results[I].Warnings)
        driver::diagnose(W, Opts, Context.getDiagnostics());
    }
  }

private:
  std::vector<driver::UnitChecker> Parts;
  Preprocessor &PP;
  const driver::Directives &Said;
  bool InEditor;
};

/// Has an editor parse the bodies in included headers that the analysis needs.
class BodyKeeper : public ASTConsumer {
public:
  /// Without \p Needed, all are kept but those of the standard library.
  explicit BodyKeeper(std::unique_ptr<lower::NeededBodies> Needed)
      : Needed(std::move(Needed)) {}

  bool shouldSkipFunctionBody(Decl *D) override {
    return Needed ? !Needed->contain(D) : lower::isStandard(D);
  }

private:
  std::unique_ptr<lower::NeededBodies> Needed;
};

/// Null if it cannot be told yet which headers are a library's.
std::unique_ptr<lower::NeededBodies>
neededBodies(ArrayRef<driver::Setting> Given, CompilerInstance &Compiler) {
  const SourceManager &Sources = Compiler.getSourceManager();
  auto Parts = driver::UnitChecker::create(Given, Sources);
  if (!Parts) {
    // The error is shown when the file itself is parsed.
    llvm::consumeError(Parts.takeError());
    return nullptr;
  }
  if (Parts->size() != 1 ||
      llvm::any_of(Compiler.getPreprocessorOpts().Includes,
                   driver::isCMakePrecompiled))
    return nullptr;
  const driver::Options &Opts = Parts->front().options();
  return std::make_unique<lower::NeededBodies>(Sources, Opts.Names,
                                               Opts.Libraries);
}

/// Lists \p Path in the output of -MD, so that a build notices when it changes.
void addDependency(CompilerInstance &Compiler, StringRef Path) {
  PPCallbacks *Listeners = Compiler.getPreprocessor().getPPCallbacks();
  if (Listeners && !Compiler.getDependencyOutputOpts().OutputFile.empty())
    Listeners->HasInclude(SourceLocation(), Path, /*IsAngled=*/false,
                          Compiler.getFileManager().getOptionalFileRef(Path),
                          SrcMgr::C_User);
}

class Action : public PluginASTAction {
  /// By then the code is generated, so nothing done here can change it.
  ActionType getActionType() override { return AddAfterMainAction; }

  bool ParseArgs(const CompilerInstance & /*Compiler*/,
                 const std::vector<std::string> &Args) override {
    for (const std::string &Arg : Args)
      Given.push_back(driver::Setting::parse(Arg));
    return true;
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler,
                                                 StringRef /*File*/) override {
    const PreprocessorOptions &Preprocessing = Compiler.getPreprocessorOpts();
    if (Preprocessing.GeneratePreamble) {
      // Or else Clang would call the groups in the pragmas there unknown.
      driver::Directives::watch(Compiler.getPreprocessor());
      return std::make_unique<BodyKeeper>(neededBodies(Given, Compiler));
    }
    // Only an editor has unsaved text.
    bool InEditor = !Preprocessing.RemappedFileBuffers.empty();
    // clang-tidy loads the plugin of a compile command with the static
    // analyzer.
    const FrontendOptions &Frontend = Compiler.getFrontendOpts();
    bool InTidy = Preprocessing.SetUpStaticAnalyzer && !InEditor &&
                  Frontend.ProgramAction != frontend::RunAnalysis;
    // Indexing and code completion have no use for findings, and clang-tidy has
    // a module of its own for them.
    if (Frontend.SkipFunctionBodies || InTidy)
      return std::make_unique<ASTConsumer>();

    // An editor shows no error that lacks a place.
    const SourceManager &Sources = Compiler.getSourceManager();
    auto Parts = driver::UnitChecker::create(Given, Sources);
    if (!Parts) {
      driver::diagnose(
          Parts.takeError(), Compiler.getDiagnostics(),
          InEditor ? Sources.getLocForStartOfFile(Sources.getMainFileID())
                   : SourceLocation());
      return std::make_unique<ASTConsumer>();
    }
    for (const driver::UnitChecker &Part : *Parts)
      for (const std::string &Path : Part.inputs())
        addDependency(Compiler, Path);
    return std::make_unique<Checker>(std::move(*Parts),
                                     Compiler.getPreprocessor(), InEditor);
  }

  std::vector<driver::Setting> Given;
};

FrontendPluginRegistry::Add<Action>
    Registered("confine", "check that owners keep their rep to themselves");

} // namespace
} // namespace confine
