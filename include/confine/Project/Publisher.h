//===- Publisher.h - What becomes of the findings ---------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_PUBLISHER_H
#define CONFINE_PROJECT_PUBLISHER_H

#include "confine/Project/Changes.h"
#include "confine/Project/OutputOptions.h"
#include "confine/Project/Survey.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/ExitCode.h"

namespace confine::project {

/// Applies or writes the baseline, prints the rest, and gives the exit code.
class Publisher {
public:
  explicit Publisher(OutputOptions Output) : Output(std::move(Output)) {}

  /// Reads what the output options name, so that a mistake shows at once.
  llvm::Error prepare();
  /// Reads a baseline ahead, so that a bad one stops the run before it starts.
  llvm::Error readBaseline(const std::string &Path);
  report::ExitCode publish(Survey Results);

private:
  llvm::Error record(const Survey &Results) const;
  llvm::Error print(const Survey &Results) const;
  llvm::Error applyBaselines(Survey &Results);
  void applyChanges(Survey &Results) const;
  void nameFixedEntries(const Survey &Results) const;

  OutputOptions Output;
  /// By their paths from the working folder.
  std::map<std::string, report::Baseline> Baselines;
  std::optional<Changes> Changed;
};

void printFailures(llvm::ArrayRef<report::Failure> Failures);

/// The last line of a run: files, owners, findings and assumptions.
void printSummary(const Survey &Results, llvm::raw_ostream &OS);

/// Whether a file failed, or else whether a diagnostic fails the run.
report::ExitCode exitCode(const Survey &Results);

} // namespace confine::project

#endif
