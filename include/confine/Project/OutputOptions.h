//===- OutputOptions.h - Where the findings go ------------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_OUTPUTOPTIONS_H
#define CONFINE_PROJECT_OUTPUTOPTIONS_H

#include "confine/Report/TextFile.h"
#include <optional>

namespace confine::project {

struct OutputOptions {
  enum class Style : uint8_t { Text, Sarif, CodeClimate, Html };
  Style Format = Style::Text;
  /// Empty for standard output.
  std::string File;
  /// The baseline to apply in place of those that the options name.
  std::string Baseline;
  /// The baseline to write, if any.
  std::string NewBaseline;
  /// The most harmful come first, and a line says how to see the rest.
  bool IsAudit = false;
  /// If given, only the findings on lines that differ from this git revision.
  std::optional<std::string> ChangedSince;
  bool UnusedSuppressions = false;
  bool ExitZero = false;
  /// `confine-element` is on only for the sake of races.
  bool OnlyRacedElements = false;

  /// Writes \p Text to the output file, or else to standard output.
  llvm::Error write(llvm::StringRef Text) const {
    return report::writeText(File.empty() ? "-" : llvm::StringRef(File), Text);
  }
};

} // namespace confine::project

#endif
