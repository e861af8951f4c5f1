//===- Manual.cpp - The manual, inside the program ------------------------===//

#include "confine/Report/Manual.h"
#include "ManualText.h"
#include "confine/Report/Diagnostic.h"

using namespace llvm;

namespace confine::report {

StringRef manualSection(analysis::Check Kind) {
  StringRef Rest =
      StringRef(ChecksPage).split("\n## " + fullName(Kind) + "\n").second;
  return Rest.split("\n## ").first.trim();
}

std::string manualUrl(analysis::Check Kind) {
  return StringRef(ManualFolder).rtrim('/').str() + "/checks.md#" +
         fullName(Kind);
}

} // namespace confine::report
