//===- Command.cpp - The command line of one subcommand -------------------===//

#include "Command.h"
#include "confine/Compat.h"

using namespace llvm;
using confine::report::ColorUse;

namespace confine::tool {

Command::Command(const char *Name, const char *Summary)
    : Name(Name), Options(Name, Summary),
      Color(
          "color", cl::desc("When to write in colour"), cl::value_desc("when"),
          cl::values(clEnumValN(ColorUse::Auto, "auto",
                                "on a terminal, unless NO_COLOR is set"),
                     clEnumValN(ColorUse::Always, "always", "also into a file"),
                     clEnumValN(ColorUse::Never, "never", "not at all")),
          cl::init(ColorUse::Auto), cl::ZeroOrMore, cl::sub(Options)) {}

bool Command::parse(ArrayRef<const char *> Args) {
  const auto *Dashes = find(Args, StringRef("--"));
  if (Dashes != Args.end())
    CompilerFlags.assign(Dashes + 1, Args.end());
  std::vector<const char *> Own = {"confine", Name};
  // As in git and ls, it needs no value.
  for (const char *Arg : make_range(Args.begin(), Dashes))
    Own.push_back(StringRef(Arg) == "--color" ? "--color=always" : Arg);
  if (!parseCommandLine(Own))
    return false;
  report::useColor(Color);
  return true;
}

} // namespace confine::tool
