//===- Parse.cpp - Parsing one file of a project --------------------------===//

#include "Parse.h"
#include "CompileFlags.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Project/ProjectLocator.h"
#include "confine/Report/TextFile.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/Basic/DiagnosticDriver.h"
#include "clang/Basic/FileManager.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/VirtualFileSystem.h"

using namespace clang;
using confine::report::failure;

namespace confine::project {
namespace {

/// Keeps the first errors of a file, so that those of two files do not mix.
class ErrorLog : public DiagnosticConsumer {
public:
  ErrorLog(const Job &Current, bool ForeignFlags)
      : Current(Current), ForeignFlags(ForeignFlags) {}

  void HandleDiagnostic(DiagnosticsEngine::Level Level,
                        const Diagnostic &Info) override {
    constexpr unsigned MaxErrors = 5;
    if (Level < DiagnosticsEngine::Error ||
        (ForeignFlags && isAboutForeignFlag(Info.getID())) ||
        ++NumErrors > MaxErrors)
      return;
    llvm::raw_string_ostream OS(Text);
    OS << '\n';
    if (Info.getLocation().isValid() && Info.hasSourceManager()) {
      ProjectLocator Places(Info.getSourceManager(), Current);
      core::Position At = Places.locate(Info.getLocation().getRawEncoding());
      OS << At.File << ':' << At.Line << ':' << At.Column << ": ";
    }
    SmallString<128> Message;
    Info.FormatDiagnostic(Message);
    OS << "error: " << Message;
  }

  const std::string &text() const { return Text; }

private:
  static bool isAboutForeignFlag(unsigned ID) {
    return ID == diag::err_drv_unknown_argument ||
           ID == diag::err_drv_unknown_argument_with_suggestion ||
           ID == diag::err_drv_unsupported_opt ||
           ID == diag::err_drv_unsupported_opt_with_suggestion ||
           ID == diag::err_drv_unsupported_opt_for_target ||
           ID == diag::err_drv_unsupported_option_argument ||
           ID == diag::err_drv_argument_only_allowed_with ||
           ID == diag::err_drv_clang_unsupported;
  }

  const Job &Current;
  bool ForeignFlags;
  std::string Text;
};

class Consumer : public ASTConsumer {
public:
  Consumer(OnParsed Action, Preprocessor &PP)
      : Action(Action), PP(PP), Said(driver::Directives::watch(PP)) {}
  void HandleTranslationUnit(ASTContext &Context) override {
    driver::UserHeaderScope Headers(PP);
    Action(Context, Said);
  }

private:
  OnParsed Action;
  Preprocessor &PP;
  const driver::Directives &Said;
};

class ParseAction : public ASTFrontendAction {
public:
  explicit ParseAction(OnParsed Action) : Action(Action) {}
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler,
                                                 StringRef /*File*/) override {
    return std::make_unique<Consumer>(Action, Compiler.getPreprocessor());
  }

private:
  OnParsed Action;
};

/// Many flags ask for a file, some through -Wp or -Xclang. They all end in
/// these few settings.
class ReadOnlyParser : public tooling::FrontendActionFactory {
public:
  explicit ReadOnlyParser(OnParsed Action) : Action(Action) {}

  bool runInvocation(std::shared_ptr<CompilerInvocation> Invocation,
                     FileManager *Files,
                     std::shared_ptr<PCHContainerOperations> Containers,
                     DiagnosticConsumer *Errors) override {
    Invocation->getDependencyOutputOpts() = DependencyOutputOptions();
    Invocation->getDiagnosticOpts().DiagnosticLogFile.clear();
    Invocation->getDiagnosticOpts().DiagnosticSerializationFile.clear();
    Invocation->getFrontendOpts().OutputFile.clear();
    Invocation->getFrontendOpts().StatsFile.clear();
    return FrontendActionFactory::runInvocation(std::move(Invocation), Files,
                                                std::move(Containers), Errors);
  }
  std::unique_ptr<FrontendAction> create() override {
    return std::make_unique<ParseAction>(Action);
  }

private:
  OnParsed Action;
};

} // namespace

llvm::Error parse(const Job &Current, bool ForeignFlags, StringRef Resources,
                  OnParsed Action, Inputs *Seen) {
  if (std::error_code Problem =
          llvm::sys::fs::access(Current.File, llvm::sys::fs::AccessMode::Exist))
    return failure(Problem.message());
  if (llvm::sys::fs::is_directory(Current.File))
    return failure("it is a folder; name its files, or give -p BUILD_FOLDER");
  // Unlike the real file system, this one has a working folder of its own.
  IntrusiveRefCntPtr<llvm::vfs::FileSystem> Disk(
      llvm::vfs::createPhysicalFileSystem());
  if (std::error_code Problem =
          Disk->setCurrentWorkingDirectory(Current.Compile.Directory))
    return failure("cannot enter '" + Current.Compile.Directory +
                   "': " + Problem.message());
  if (Seen)
    Disk = watchDisk(Disk, *Seen);
  auto Files =
      llvm::makeIntrusiveRefCnt<FileManager>(FileSystemOptions(), Disk);

  ErrorLog Errors(Current, ForeignFlags);
  bool Parsed = false;
  auto UnlessBroken = [&](ASTContext &Context, const driver::Directives &Said) {
    Parsed = Errors.getNumErrors() == 0;
    if (Parsed)
      Action(Context, Said);
  };
  ReadOnlyParser Parser(UnlessBroken);
  tooling::ToolInvocation Invocation(
      parseOnly(Current.Compile, Resources), &Parser, Files.get(),
      std::make_shared<PCHContainerOperations>());
  Invocation.setDiagnosticConsumer(&Errors);
  Invocation.run();
  return Parsed ? llvm::Error::success()
                : failure("it does not compile" + Errors.text());
}

} // namespace confine::project
