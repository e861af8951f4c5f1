//===- OutputOptions.h - Where the findings go ------------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_OUTPUTOPTIONS_H
#define CONFINE_PROJECT_OUTPUTOPTIONS_H

#include "confine/Report/TextFile.h"

namespace confine::project {

struct OutputOptions {
  enum class Style : uint8_t { Text, Sarif };
  Style Format = Style::Text;
  /// Empty for standard output.
  std::string File;
  /// The baseline to apply in place of those that the options name.
  std::string Baseline;
  /// The baseline to write, if any.
  std::string NewBaseline;
  /// The most harmful come first, and a line says how to see the rest.
  bool IsAudit = false;

  /// Writes \p Text to the output file, or else to standard output.
  llvm::Error write(llvm::StringRef Text) const {
    return report::writeText(File.empty() ? "-" : llvm::StringRef(File), Text);
  }
};

} // namespace confine::project

#endif
