//===- Command.cpp - The command line of one subcommand -------------------===//

#include "Command.h"
#include "confine/Compat.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;

namespace confine::tool {

bool Command::parse(ArrayRef<const char *> Args) {
  const auto *Dashes = find(Args, StringRef("--"));
  if (Dashes != Args.end())
    CompilerFlags.emplace(Dashes + 1, Args.end());
  std::vector<const char *> Own = {"confine", Name};
  Own.insert(Own.end(), Args.begin(), Dashes);
  return parseCommandLine(Own);
}

ExitCode giveUp(Error Problem) {
  WithColor::error(errs(), "confine") << toString(std::move(Problem)) << '\n';
  return CouldNotRun;
}

} // namespace confine::tool
