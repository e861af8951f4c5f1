//===- Publisher.h - What becomes of the findings ---------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_PUBLISHER_H
#define CONFINE_PROJECT_PUBLISHER_H

#include "confine/Project/Survey.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/ExitCode.h"

namespace confine::project {

struct OutputOptions {
  enum class Style : uint8_t { Text, Sarif };
  Style Format = Style::Text;
  /// Empty for standard output.
  std::string File;
  /// The baseline to apply and the one to write, if any.
  std::string Baseline;
  std::string NewBaseline;

  /// Writes \p Text to the output file, or else to standard output.
  llvm::Error write(llvm::StringRef Text) const;
};

/// Applies or writes the baseline, prints the rest, and gives the exit code.
class Publisher {
public:
  /// Reads the baseline, so that a bad one stops the run before it starts.
  static llvm::Expected<Publisher> create(OutputOptions Output);

  report::ExitCode publish(Survey Results);

private:
  llvm::Error record(const Survey &Results) const;
  llvm::Error print(const Survey &Results) const;
  void nameFixedEntries(const Survey &Results) const;

  OutputOptions Output;
  std::vector<report::BaselineEntry> Entries;
};

void printFailures(llvm::ArrayRef<report::Failure> Failures);

/// The last line of a run: files, owners, findings and assumptions.
void printSummary(const Survey &Results, llvm::raw_ostream &OS);

/// Whether a file failed, or else whether a diagnostic fails the run.
report::ExitCode exitCode(const Survey &Results);

} // namespace confine::project

#endif
