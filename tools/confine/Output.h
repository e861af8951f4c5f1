//===- Output.h - What becomes of the findings ------------------*- C++ -*-===//

#ifndef CONFINE_TOOL_OUTPUT_H
#define CONFINE_TOOL_OUTPUT_H

#include "Survey.h"
#include "confine/Report/Baseline.h"

namespace confine::tool {

/// The flags for the format, the output file and the baseline.
class OutputFlags {
public:
  explicit OutputFlags(Command &Line);

  /// Reads the baseline, so that a bad one stops the run before it starts.
  llvm::Error prepare();
  bool usesBaseline() const {
    return !Baseline.empty() || !NewBaseline.empty();
  }
  /// Writes \p Text to the output file, or else to standard output.
  llvm::Error write(llvm::StringRef Text) const;
  ExitCode publish(const Survey &Results);

private:
  enum class Style : uint8_t { Text, Sarif };

  llvm::Error print(llvm::ArrayRef<report::Diagnostic> Diagnostics,
                    const Survey &Results) const;
  void nameFixedEntries(const Survey &Results) const;

  llvm::cl::opt<Style> Format;
  llvm::cl::opt<std::string> File;
  llvm::cl::opt<std::string> Baseline;
  llvm::cl::opt<std::string> NewBaseline;
  std::vector<report::BaselineEntry> Entries;
};

void printFailures(llvm::ArrayRef<report::Failure> Failures);

} // namespace confine::tool

#endif
