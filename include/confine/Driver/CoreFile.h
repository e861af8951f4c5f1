//===- CoreFile.h - Checking and running a .core file -----------*- C++ -*-===//

#ifndef CONFINE_DRIVER_COREFILE_H
#define CONFINE_DRIVER_COREFILE_H

#include "confine/Analysis/PaperRules.h"
#include "confine/Driver/Options.h"
#include "confine/Report/ExitCode.h"
#include "confine/Semantics/Interpreter.h"

namespace confine::driver {

struct RunOptions {
  std::string Entry = "Main.main";
  uint64_t Steps = semantics::DefaultStepLimit;
  bool Monitor = true;
  /// Draw the last heap for Graphviz.
  bool Dot = false;
};

/// A well-typed program and the file that it came from.
class CoreFile {
public:
  /// False, once it has said why, if the file holds no such program. A \p Path
  /// of `-` is standard input.
  bool load(llvm::StringRef Path);
  const core::Program &program() const { return *P; }

  /// Prints the findings. \p Without leaves a premise out of the paper's rules.
  report::ExitCode
  check(const Options &Opts,
        analysis::Premise Without = analysis::Premise::None) const;
  /// Runs it under the monitor of \p Rules, and prints how that ended.
  report::ExitCode run(analysis::Rules Rules, const RunOptions &Opts) const;

private:
  llvm::raw_ostream &at(core::Span Where, llvm::raw_ostream &OS) const;
  report::ExitCode describe(const semantics::Run &R,
                            llvm::raw_ostream &OS) const;

  std::string Name;
  std::unique_ptr<core::Program> P;
};

} // namespace confine::driver

#endif
