//===- Plugin.cpp - clang++ -fplugin=libConfine.so, and clangd ------------===//

#include "confine/Driver/Diagnose.h"
#include "confine/Driver/UnitChecker.h"
#include "confine/Driver/UserHeaders.h"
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

/// An editor skips the function bodies in included headers. The analysis needs
/// them all, except those of the standard library.
class BodyKeeper : public ASTConsumer {
  bool shouldSkipFunctionBody(Decl *D) override {
    const NamespaceDecl *Outermost = nullptr;
    for (const DeclContext *In = D->getDeclContext(); In; In = In->getParent())
      if (const auto *Namespace = dyn_cast<NamespaceDecl>(In))
        Outermost = Namespace;
    return Outermost && Outermost->isStdNamespace();
  }
};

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
      return std::make_unique<BodyKeeper>();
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
