//===- Plugin.cpp - clang++ -fplugin=libConfine.so, and clangd ------------===//

#include "confine/Driver/ConfigFile.h"
#include "confine/Driver/Diagnose.h"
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
  explicit Checker(driver::Options Opts) : Opts(std::move(Opts)) {}

  void HandleTranslationUnit(ASTContext &Context) override {
    driver::Outcome Result = driver::check(Context, Opts);
    if (Opts.DumpCore)
      driver::dumpCore(Result, llvm::outs());
    for (const driver::Warning &W : Result.Warnings)
      driver::diagnose(W, Opts, Context.getDiagnostics());
  }

private:
  driver::Options Opts;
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
    if (Preprocessing.GeneratePreamble)
      return std::make_unique<BodyKeeper>();
    // Indexing and code completion have no use for findings.
    if (Compiler.getFrontendOpts().SkipFunctionBodies)
      return std::make_unique<ASTConsumer>();

    // Only an editor has unsaved text. It shows no error that lacks a place,
    // and its standard output is taken.
    bool InEditor = !Preprocessing.RemappedFileBuffers.empty();
    const SourceManager &Sources = Compiler.getSourceManager();
    auto Opts = driver::resolveOptions(Given, driver::mainFilePath(Sources));
    if (!Opts) {
      driver::diagnose(
          Opts.takeError(), Compiler.getDiagnostics(),
          InEditor ? Sources.getLocForStartOfFile(Sources.getMainFileID())
                   : SourceLocation());
      return std::make_unique<ASTConsumer>();
    }
    if (!Opts->Config.empty())
      addDependency(Compiler, Opts->Config);
    Opts->DumpCore &= !InEditor;
    // clangd passes on -Werror, but not a `no-error` that comes with it.
    Opts->NoError |= InEditor;
    return std::make_unique<Checker>(std::move(*Opts));
  }

  std::vector<driver::Setting> Given;
};

FrontendPluginRegistry::Add<Action>
    Registered("confine", "check that owners keep their rep to themselves");

} // namespace
} // namespace confine
