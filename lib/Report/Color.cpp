//===- Color.cpp - Whether output has colours -----------------------------===//

#include "confine/Report/Color.h"
#include "llvm/Support/CommandLine.h"
#include <cstdlib>

using namespace llvm;

namespace confine::report {

void useColor(ColorUse When) {
  const char *NoColor = std::getenv("NO_COLOR");
  cl::boolOrDefault Wanted = cl::BOU_UNSET;
  if (When == ColorUse::Always)
    Wanted = cl::BOU_TRUE;
  else if (When == ColorUse::Never || (NoColor && *NoColor))
    Wanted = cl::BOU_FALSE;
  // WithColor has no setting but its own hidden flag.
  if (cl::Option *Flag = cl::getRegisteredOptions().lookup("color"))
    static_cast<cl::opt<cl::boolOrDefault> *>(Flag)->setValue(Wanted);
}

} // namespace confine::report
