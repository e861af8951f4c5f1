//===- Plugin.cpp - clang++ -fplugin=libConfine.so ------------------------===//

#include "confine/Core/Printer.h"
#include "confine/Driver/Diagnose.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Frontend/FrontendPluginRegistry.h"

using namespace clang;

namespace confine {
namespace {

class Consumer : public ASTConsumer {
public:
  explicit Consumer(driver::Options Opts) : Opts(std::move(Opts)) {}

  void HandleTranslationUnit(ASTContext &Context) override {
    driver::Outcome Result = driver::check(Context, Opts);
    if (Opts.DumpCore && Result.Program)
      core::print(*Result.Program, llvm::outs());
    for (const driver::Warning &W : Result.Warnings)
      driver::diagnose(W, Opts, Context.getDiagnostics());
  }

private:
  driver::Options Opts;
};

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
    auto Opts = driver::resolveOptions(
        Given, driver::mainFilePath(Compiler.getSourceManager()));
    if (Opts)
      return std::make_unique<Consumer>(std::move(*Opts));
    DiagnosticsEngine &Diags = Compiler.getDiagnostics();
    Diags.Report(Diags.getCustomDiagID(DiagnosticsEngine::Error, "confine: %0"))
        << toString(Opts.takeError());
    return std::make_unique<ASTConsumer>();
  }

  std::vector<driver::Setting> Given;
};

FrontendPluginRegistry::Add<Action>
    Registered("confine", "check that owners keep their rep to themselves");

} // namespace
} // namespace confine
