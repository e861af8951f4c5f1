//===- Runner.cpp - Parsing the files of a project in parallel ------------===//

#include "confine/Project/Runner.h"
#include "CompileFlags.h"
#include "Parse.h"
#include "Workers.h"
#include "confine/Compat.h"
#include "llvm/Support/CrashRecoveryContext.h"
#include <numeric>

using clang::ASTContext;
using llvm::ArrayRef;
using llvm::StringRef;

namespace confine::project {
namespace {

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
    if (Shown)
      llvm::errs() << ClearLine << '[' << ++Started << '/' << Total << "] "
                   << File.take_back(60);
  }

private:
  static constexpr const char *ClearLine = "\r\033[K";
  size_t Total;
  size_t Started = 0;
  bool Shown;
};

/// The long files come first, so that no core is left with one at the end.
std::vector<size_t> largestFirst(ArrayRef<Job> Jobs) {
  std::vector<size_t> Order(Jobs.size());
  std::iota(Order.begin(), Order.end(), 0);
  llvm::stable_sort(
      Order, [&](size_t A, size_t B) { return Jobs[A].Size > Jobs[B].Size; });
  return Order;
}

} // namespace

/// \p Causes has one for each job, which is empty if the job went well.
static std::vector<report::Failure> failures(const Project &Files,
                                             ArrayRef<std::string> Causes) {
  std::vector<report::Failure> Failures;
  for (size_t I = 0; I != Causes.size(); ++I)
    if (!Causes[I].empty())
      Failures.push_back({Files.Jobs[I].File, Causes[I]});
  return Failures;
}

static std::vector<std::string> runJobs(const Project &Files,
                                        StringRef Resources, Summarize InWorker,
                                        Collect InOrder) {
  std::vector<std::string> Causes(Files.Jobs.size());
  Progress Meter(Files.Jobs.size());
  std::vector<size_t> Order = largestFirst(Files.Jobs);
  auto Starting = [&](size_t Task) {
    Meter.start(Files.Jobs[Order[Task]].File);
  };
  auto Work = [&](size_t Task) -> llvm::Expected<std::string> {
    std::string Text;
    if (llvm::Error Problem = parse(Files.Jobs[Order[Task]], Files.FromDatabase,
                                    Resources, [&](ASTContext &Context) {
                                      Text = InWorker(Order[Task], Context);
                                    }))
      return Problem;
    return Text;
  };
  auto Finish = [&](size_t Task, llvm::Expected<std::string> Text) {
    Causes[Order[Task]] =
        toString(Text ? InOrder(Order[Task], *Text) : Text.takeError());
  };
  runWorkers({Order.size(),
              llvm::hardware_concurrency(Files.Threads).compute_thread_count(),
              Files.Seconds, Starting, Work, Finish});
  return Causes;
}

llvm::Expected<std::vector<report::Failure>>
summarizeFiles(const Project &Files, Summarize InWorker, Collect InOrder) {
  llvm::Expected<std::string> Resources = findResourceFolder();
  if (!Resources)
    return Resources.takeError();
  return failures(Files, runJobs(Files, *Resources, InWorker, InOrder));
}

llvm::Expected<std::vector<report::Failure>> forEachFile(const Project &Files,
                                                         FileAction Action) {
  llvm::Expected<std::string> Resources = findResourceFolder();
  if (!Resources)
    return Resources.takeError();
  std::vector<std::string> Causes = runJobs(
      Files, *Resources, [](size_t, ASTContext &) { return std::string(); },
      [](size_t, StringRef) { return llvm::Error::success(); });

  llvm::CrashRecoveryContext::Enable();
  ThreadPool Pool(llvm::hardware_concurrency(Files.Threads));
  for (size_t I : largestFirst(Files.Jobs))
    if (Causes[I].empty())
      Pool.async([&, I] {
        auto Run = [&] {
          Causes[I] =
              toString(parse(Files.Jobs[I], Files.FromDatabase, *Resources,
                             [&](ASTContext &Context) { Action(I, Context); }));
        };
        if (!llvm::CrashRecoveryContext().RunSafely(Run))
          Causes[I] = "Clang or Confine crashed on it";
      });
  Pool.wait();
  return failures(Files, Causes);
}

} // namespace confine::project
