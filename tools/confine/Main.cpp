//===- Main.cpp - The confine tool ----------------------------------------===//

#include "Commands.h"
#include "confine/Driver/Options.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/Color.h"
#include "llvm/Config/llvm-config.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/InitLLVM.h"
#include "llvm/Support/PrettyStackTrace.h"

using namespace llvm;
using namespace confine::tool;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace {

struct Subcommand {
  const char *Name;
  const char *Summary;
  ExitCode (*Run)(ArrayRef<const char *> Args);
};

constexpr Subcommand Subcommands[] = {
    {"audit", "find the likely bugs, with no annotations", runAudit},
    {"check", "report where owners leak their rep", runCheck},
    {"explain", "tell why a class is confined, or what a check means",
     runExplain},
    {"infer", "find the classes that are confined already", runInfer},
    {"graph", "draw the owners, their rep and their leaks", runGraph},
    {"compare", "tell whether a change touches the rep alone", runCompare},
    {"merge", "combine the output of 'check --shard'", runMerge},
    {"core", "check, run or compare programs of the calculus", runCore},
};

void printUsage(raw_ostream &OS) {
  OS << "usage: confine COMMAND [OPTION...]\n\n";
  for (const Subcommand &Each : Subcommands)
    OS << "  " << left_justify(Each.Name, 9) << Each.Summary << '\n';
  OS << "\nFor example:\n"
        "  confine audit -p build\n"
        "  confine check list.cpp -- -std=c++17\n"
        "  confine check -p build\n\n"
        "'confine COMMAND --help' lists the options. The exit code is 0 if "
        "all\n"
        "is clean, 1 if there are findings, and 2 if the command could not "
        "run.\n";
}

ExitCode dispatch(ArrayRef<const char *> Args) {
  if (Args.empty()) {
    printUsage(errs());
    return ExitCode::CouldNotRun;
  }
  StringRef Word = Args.front();
  if (Word == "--help" || Word == "-h" || Word == "help") {
    printUsage(outs());
    return ExitCode::Clean;
  }
  if (Word == "--version") {
    outs() << "Confine " << confine::project::Version
           << " (LLVM " LLVM_VERSION_STRING ")\n";
    return ExitCode::Clean;
  }
  SmallVector<StringRef> Names;
  for (const Subcommand &Each : Subcommands) {
    if (Word == Each.Name)
      return Each.Run(Args.drop_front());
    Names.push_back(Each.Name);
  }
  return giveUp(confine::driver::unknownWord("command", Word, Names));
}

} // namespace

int main(int Count, const char **Values) {
  InitLLVM Init(Count, Values);
  setBugReportMsg("Confine crashed. Please report this with the input.\n");
  confine::report::useColor(confine::report::ColorUse::Auto);
  return static_cast<int>(dispatch({Values + 1, Values + Count}));
}
