//===- Command.cpp - The command line of one subcommand -------------------===//

#include "Command.h"
#include "confine/Compat.h"

using namespace llvm;

namespace confine::tool {

bool Command::parse(ArrayRef<const char *> Args) {
  const auto *Dashes = find(Args, StringRef("--"));
  if (Dashes != Args.end())
    CompilerFlags.assign(Dashes + 1, Args.end());
  std::vector<const char *> Own = {"confine", Name};
  Own.insert(Own.end(), Args.begin(), Dashes);
  return parseCommandLine(Own);
}

} // namespace confine::tool
