//===- CoreOptions.h - The command line of confine core ---------*- C++ -*-===//

#ifndef CONFINE_TOOLS_COREOPTIONS_H
#define CONFINE_TOOLS_COREOPTIONS_H

#include "confine/Driver/CoreFile.h"
#include "confine/Semantics/Equivalence.h"

namespace confine::tool {

struct CoreOptions {
  enum Verb : uint8_t { Check, Print, Summarize, Run, Equiv, Help };

  static llvm::Expected<CoreOptions> parse(llvm::ArrayRef<const char *> Args);
  static llvm::StringRef usage();

  Verb Action = Help;
  std::vector<std::string> Files;
  /// The rules and the checks.
  driver::Options Safety;
  analysis::Premise Without = analysis::Premise::None;
  bool Positions = false;
  driver::RunOptions Running;
  semantics::SearchBounds Bounds;
};

} // namespace confine::tool

#endif
