//===- Runner.cpp - Parsing the files of a project in parallel ------------===//

#include "confine/Project/Runner.h"
#include "Cache.h"
#include "CompileFlags.h"
#include "Parse.h"
#include "Progress.h"
#include "Workers.h"
#include "confine/Project/Bytes.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/Threading.h"
#include <numeric>

using clang::ASTContext;
using llvm::ArrayRef;
using llvm::StringRef;

namespace confine::project {
namespace {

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
                                        Collect InOrder, Cache *Known) {
  std::vector<std::string> Causes(Files.Jobs.size());
  Progress Meter;
  std::vector<size_t> Order = largestFirst(Files.Jobs);
  std::vector<std::optional<Cache::Entry>> Cached(Order.size());
  auto Starting = [&](size_t Task) {
    const Job &Current = Files.Jobs[Order[Task]];
    Meter.show(Task + 1, Order.size(), Current.File);
    if (Known)
      Cached[Task] = Known->find(Known->keyOf(Current));
    return !Cached[Task];
  };
  auto Work = [&](size_t Task) -> llvm::Expected<std::string> {
    std::string Text;
    Inputs Seen;
    auto Parsed = [&](ASTContext &Context, const driver::Directives &Said) {
      Text = InWorker(Order[Task], Context, Said);
    };
    if (llvm::Error Problem = parse(Files.Jobs[Order[Task]], Files.FromDatabase,
                                    Resources, Parsed, Known ? &Seen : nullptr))
      return Problem;
    return toBytes(Seen, Text);
  };
  auto Take = [&](size_t Task, StringRef Made) -> llvm::Error {
    if (std::optional<Cache::Entry> Old = std::exchange(Cached[Task], {})) {
      ++Known->Reused;
      return InOrder(Order[Task], Old->Text);
    }
    Inputs Seen;
    StringRef Text;
    if (!fromBytes(Made, Seen, Text))
      return report::failure("its worker gave a damaged result");
    if (Known)
      Known->store(Known->keyOf(Files.Jobs[Order[Task]]), Seen, Text);
    return InOrder(Order[Task], Text);
  };
  auto Finish = [&](size_t Task, llvm::Expected<std::string> Made) {
    Causes[Order[Task]] = toString(Made ? Take(Task, *Made) : Made.takeError());
  };
  runWorkers({Order.size(),
              llvm::hardware_concurrency(Files.Threads).compute_thread_count(),
              Files.Seconds, Starting, Work, Finish});
  return Causes;
}

llvm::Expected<std::vector<report::Failure>>
summarizeFiles(const Project &Files, Summarize InWorker, Collect InOrder,
               Cache *Known) {
  llvm::Expected<std::string> Resources = findResourceFolder();
  if (!Resources)
    return Resources.takeError();
  return failures(Files, runJobs(Files, *Resources, InWorker, InOrder, Known));
}

} // namespace confine::project
