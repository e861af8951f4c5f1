//===- ExitCode.cpp - How a command ends ----------------------------------===//

#include "confine/Report/ExitCode.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;

namespace confine::report {

ExitCode giveUp(Error Problem) { return giveUp(toString(std::move(Problem))); }

ExitCode giveUp(const Twine &Problem) {
  WithColor::error(errs(), "confine") << Problem << '\n';
  return ExitCode::CouldNotRun;
}

} // namespace confine::report
