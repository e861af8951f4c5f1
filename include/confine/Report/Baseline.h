//===- Baseline.h - Findings that are known already -------------*- C++ -*-===//
//
//   # confine baseline 2
//   src/list.h confine-return ns::List::head [head_] #5d41402a
//
// One sorted line for each finding: its file, its check, its function, where
// the rep goes, the rep, and a hash of its source line. The hash tells apart
// findings that are otherwise alike.
//
// Format 1 has no folder, no namespace, and only one rep. It is still read.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_REPORT_BASELINE_H
#define CONFINE_REPORT_BASELINE_H

#include "confine/Report/Diagnostic.h"
#include "llvm/Support/Error.h"

namespace confine::report {

struct BaselineEntry {
  unsigned Format = 0;
  /// The line without its hash.
  std::string Text;
  std::string Hash;
  /// The path of the source file; in format 1, its name alone.
  std::string File;
  analysis::Check Kind = analysis::Check::Annotation;
  /// The function or class, and then where the rep goes. Format 1 has the rep
  /// between them.
  std::string Names;
  std::set<std::string> Reps;
};

class Baseline {
public:
  static llvm::Expected<Baseline> read(llvm::StringRef Path);
  static llvm::Expected<Baseline> parse(llvm::StringRef Text,
                                        llvm::StringRef Path);
  /// The text of a baseline of \p Diagnostics that is to lie at \p Path.
  static std::string format(llvm::ArrayRef<Diagnostic> Diagnostics,
                            llvm::StringRef Path);

  /// Lets each entry hide one diagnostic, and tells which are hidden. It passes
  /// over those that are null.
  std::vector<bool> cancel(llvm::ArrayRef<const Diagnostic *> Diagnostics);
  /// The entries that have hidden nothing.
  llvm::ArrayRef<BaselineEntry> entries() const { return Entries; }
  /// What an entry of \p Format may call the source file at \p Path. The first
  /// is what a new entry does call it.
  std::vector<std::string> namesOf(llvm::StringRef Path, unsigned Format) const;
  /// Whether \p Entry names no file, or one that exists.
  bool hasFile(const BaselineEntry &Entry) const;

private:
  explicit Baseline(llvm::StringRef Path);

  /// The real paths of the baseline's folder and of the working folder.
  std::string Folder;
  std::string Working;
  std::vector<BaselineEntry> Entries;
};

/// Hexadecimal digits that depend on \p Text alone.
std::string digest(llvm::StringRef Text);

} // namespace confine::report

#endif
