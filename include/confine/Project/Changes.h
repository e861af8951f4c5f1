//===- Changes.h - The lines that differ from a git revision ----*- C++ -*-===//

#ifndef CONFINE_PROJECT_CHANGES_H
#define CONFINE_PROJECT_CHANGES_H

#include "confine/Report/Diagnostic.h"
#include "llvm/Support/Error.h"
#include <map>

namespace confine::project {

class Changes {
public:
  /// Compares the checkout around the working folder with \p Revision.
  static llvm::Expected<Changes> since(llvm::StringRef Revision);

  /// Whether the warning or a note of \p D stands on a changed line.
  bool touch(const report::Diagnostic &D) const;

private:
  void readDiff(llvm::StringRef Diff);
  bool touch(const report::Remark &R) const;

  /// The real path of the checkout. The other paths are relative to it.
  std::string Root;
  /// Each file that differs, with its new and its edited lines.
  std::map<std::string, std::set<unsigned>> Lines;
  /// Files and folders that are new as a whole.
  std::set<std::string, std::less<>> Untracked;
};

} // namespace confine::project

#endif
