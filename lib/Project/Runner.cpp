//===- Runner.cpp - Parsing the files of a project in parallel ------------===//

#include "confine/Project/Runner.h"
#include "CompileFlags.h"
#include "confine/Compat.h"
#include "confine/Driver/Driver.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/AST/ASTContext.h"
#include "clang/Basic/DiagnosticDriver.h"
#include "clang/Basic/FileManager.h"
#include "clang/Basic/SourceManager.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/Support/CrashRecoveryContext.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/VirtualFileSystem.h"
#include <mutex>
#include <numeric>

using namespace clang;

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
           ID == diag::err_drv_clang_unsupported;
  }

  const Job &Current;
  bool ForeignFlags;
  std::string Text;
};

using OnParsed = llvm::function_ref<void(ASTContext &)>;

class Consumer : public ASTConsumer {
public:
  explicit Consumer(OnParsed Action) : Action(Action) {}
  void HandleTranslationUnit(ASTContext &Context) override { Action(Context); }

private:
  OnParsed Action;
};

class ParseAction : public ASTFrontendAction {
public:
  explicit ParseAction(OnParsed Action) : Action(Action) {}
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance & /*CI*/,
                                                 StringRef /*File*/) override {
    return std::make_unique<Consumer>(Action);
  }

private:
  OnParsed Action;
};

class Progress {
public:
  explicit Progress(size_t Total)
      : Total(Total), Shown(Total > 1 && llvm::errs().is_displayed()) {}
  Progress(const Progress &) = delete;
  Progress &operator=(const Progress &) = delete;
  ~Progress() {
    if (Shown)
      llvm::errs() << ClearLine;
  }

  void start(StringRef File) {
    std::lock_guard<std::mutex> Lock(Mutex);
    if (Shown)
      llvm::errs() << ClearLine << '[' << ++Started << '/' << Total << "] "
                   << File.take_back(60);
  }

private:
  static constexpr const char *ClearLine = "\r\033[K";
  std::mutex Mutex;
  size_t Total;
  size_t Started = 0;
  bool Shown;
};

/// Returns why the file could not be read, or "".
std::string parse(const Job &Current, bool ForeignFlags, StringRef Resources,
                  OnParsed Action) {
  if (std::error_code Problem =
          llvm::sys::fs::access(Current.File, llvm::sys::fs::AccessMode::Exist))
    return Problem.message();
  if (llvm::sys::fs::is_directory(Current.File))
    return "it is a folder; name its files, or give -p BUILD_FOLDER";
  // Unlike the real file system, this one has a working folder of its own.
  IntrusiveRefCntPtr<llvm::vfs::FileSystem> Disk(
      llvm::vfs::createPhysicalFileSystem());
  if (std::error_code Problem =
          Disk->setCurrentWorkingDirectory(Current.Compile.Directory))
    return "cannot enter '" + Current.Compile.Directory +
           "': " + Problem.message();
  auto Files =
      llvm::makeIntrusiveRefCnt<FileManager>(FileSystemOptions(), Disk);

  ErrorLog Errors(Current, ForeignFlags);
  bool Parsed = false;
  auto UnlessBroken = [&](ASTContext &Context) {
    Parsed = Errors.getNumErrors() == 0;
    if (Parsed)
      Action(Context);
  };
  tooling::ToolInvocation Invocation(
      parseOnly(Current.Compile, Resources),
      std::make_unique<ParseAction>(UnlessBroken), Files.get());
  Invocation.setDiagnosticConsumer(&Errors);
  if (!llvm::CrashRecoveryContext().RunSafely([&] { Invocation.run(); }))
    return "Clang or Confine crashed on it";
  return Parsed ? "" : "it does not compile" + Errors.text();
}

/// The long files come first, so that no core is left with one at the end.
std::vector<size_t> largestFirst(ArrayRef<Job> Jobs) {
  std::vector<size_t> Order(Jobs.size());
  std::iota(Order.begin(), Order.end(), 0);
  llvm::stable_sort(
      Order, [&](size_t A, size_t B) { return Jobs[A].Size > Jobs[B].Size; });
  return Order;
}

} // namespace

llvm::Expected<std::vector<report::Failure>>
forEachFile(const Project &Files, FileAction Action,
            llvm::function_ref<void(size_t Index)> InOrder) {
  llvm::Expected<std::string> Resources = findResourceFolder();
  if (!Resources)
    return Resources.takeError();
  llvm::CrashRecoveryContext::Enable();
  std::vector<std::string> Causes(Files.Jobs.size());
  Progress Meter(Files.Jobs.size());
  std::vector<size_t> Order = largestFirst(Files.Jobs);
  std::vector<bool> Finished(Order.size());
  size_t Next = 0;
  std::mutex Mutex;
  ThreadPool Pool(llvm::hardware_concurrency(Files.Threads));
  for (size_t I : Order)
    Pool.async([&, I] {
      Meter.start(Files.Jobs[I].File);
      Causes[I] = parse(Files.Jobs[I], Files.FromDatabase, *Resources,
                        [&](ASTContext &Context) { Action(I, Context); });
      std::lock_guard<std::mutex> Lock(Mutex);
      Finished[I] = true;
      for (; Next != Order.size() && Finished[Order[Next]]; ++Next)
        if (InOrder && Causes[Order[Next]].empty())
          InOrder(Order[Next]);
    });
  Pool.wait();

  std::vector<report::Failure> Failures;
  for (size_t I = 0; I != Causes.size(); ++I)
    if (!Causes[I].empty())
      Failures.push_back({Files.Jobs[I].File, Causes[I]});
  return Failures;
}

core::Position ProjectLocator::locate(core::Location Loc) const {
  PresumedLoc At =
      Sources.getPresumedLoc(Sources.getFileLoc(driver::toClang(Loc)));
  if (At.isInvalid())
    return {};
  StringRef File = At.getFilename();
  auto [Name, IsNew] = Names.try_emplace(File);
  if (IsNew)
    Name->second =
        File.take_front() == "<" ? File.str() : displayPath(Folder, File);
  return {Name->second, At.getLine(), At.getColumn()};
}

} // namespace confine::project
