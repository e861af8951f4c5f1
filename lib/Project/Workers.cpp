//===- Workers.cpp - Tasks in processes of their own ----------------------===//

#include "Workers.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/Errno.h"
#include <csignal>
#include <cstring>
#include <map>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

using namespace llvm;

namespace confine::project {
namespace {

/// A worker's output ends with one of these, so a cut one is recognised.
enum Ending : char { Result = 'R', Cause = 'C' };

struct Worker {
  pid_t Process = -1;
  /// Negative once the worker has ended.
  int Pipe = -1;
  std::string Output;
};

} // namespace

[[noreturn]] static void work(const WorkerPlan &Plan, size_t Task, int Pipe,
                              pid_t Parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  if (getppid() != Parent)
    _exit(1);
  // LLVM's handlers would print a stack trace, and ask for a bug report.
  for (int Signal :
       {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP, SIGALRM})
    std::signal(Signal, SIG_DFL);
  alarm(Plan.Seconds);
  Expected<std::string> Made = Plan.Work(Task);
  alarm(0);
  raw_fd_ostream OS(Pipe, /*shouldClose=*/false);
  if (Made)
    OS << *Made << static_cast<char>(Result);
  else
    OS << toString(Made.takeError()) << static_cast<char>(Cause);
  OS.flush();
  _exit(OS.has_error() ? 1 : 0);
}

static Worker start(const WorkerPlan &Plan, size_t Task) {
  Worker New;
  if (!Plan.Starting(Task)) {
    New.Output = static_cast<char>(Result);
    return New;
  }
  outs().flush();
  pid_t Parent = getpid();
  int Ends[2] = {-1, -1};
  if (pipe(Ends) == 0)
    New.Process = fork();
  if (New.Process == 0) {
    close(Ends[0]);
    work(Plan, Task, Ends[1], Parent);
  }
  if (New.Process > 0)
    New.Pipe = Ends[0];
  else
    New.Output =
        "cannot start a process: " + sys::StrError() + static_cast<char>(Cause);
  for (int End : Ends)
    if (End >= 0 && End != New.Pipe)
      close(End);
  return New;
}

/// Takes what \p From has written, and collects it if that was all.
static void receive(Worker &From, unsigned Seconds) {
  std::vector<char> Chunk(size_t{1} << 16);
  ssize_t Count =
      sys::RetryAfterSignal(-1, ::read, From.Pipe, Chunk.data(), Chunk.size());
  if (Count > 0) {
    From.Output.append(Chunk.data(), Count);
    return;
  }
  close(std::exchange(From.Pipe, -1));
  int Status = 0;
  sys::RetryAfterSignal(-1, ::waitpid, From.Process, &Status, 0);
  if (Status == 0 && !From.Output.empty())
    return;
  From.Output = "Clang or Confine crashed on it";
  if (WIFSIGNALED(Status) && WTERMSIG(Status) == SIGALRM)
    From.Output = "it takes more than " +
                  report::counted(Seconds, "second", "seconds") +
                  "; --timeout sets that limit";
  else if (WIFSIGNALED(Status))
    From.Output += std::string(" (") + strsignal(WTERMSIG(Status)) + ")";
  From.Output += static_cast<char>(Cause);
}

static Expected<std::string> outcome(std::string Output) {
  char Last = Output.back();
  Output.pop_back();
  if (Last == Result)
    return Output;
  return report::failure(Output);
}

void runWorkers(const WorkerPlan &Plan) {
  // If it were ignored, the status of a worker would be lost.
  std::signal(SIGCHLD, SIG_DFL);
  std::map<size_t, Worker> Unfinished;
  for (size_t Next = 0; Next != Plan.Tasks || !Unfinished.empty();) {
    std::vector<Worker *> Running;
    std::vector<pollfd> Pipes;
    for (auto &[Task, Each] : Unfinished)
      if (Each.Pipe >= 0) {
        Running.push_back(&Each);
        Pipes.push_back({Each.Pipe, POLLIN, 0});
      }
    auto First = Unfinished.begin();
    if (Next != Plan.Tasks && Running.size() < Plan.Width) {
      Unfinished[Next] = start(Plan, Next);
      ++Next;
    } else if (First->second.Pipe < 0) {
      Plan.Finish(First->first, outcome(std::move(First->second.Output)));
      Unfinished.erase(First);
    } else if (poll(Pipes.data(), Pipes.size(), /*timeout=*/1000) > 0) {
      for (size_t I = 0; I != Pipes.size(); ++I)
        if (Pipes[I].revents)
          receive(*Running[I], Plan.Seconds);
    } else if (Plan.Waiting) {
      Plan.Waiting();
    }
  }
}

} // namespace confine::project
