//===- Diagnostic.h - A finding in words and positions ----------*- C++ -*-===//
//
// A Finding points into its program. A Diagnostic stands alone, so those of
// many files can be sorted, compared and stored.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_REPORT_DIAGNOSTIC_H
#define CONFINE_REPORT_DIAGNOSTIC_H

#include "confine/Analysis/Finding.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/raw_ostream.h"
#include <set>
#include <tuple>

namespace confine::report {

/// Reads source files on demand, each once.
class SourceCache {
public:
  /// Empty if the file cannot be read.
  llvm::StringRef text(llvm::StringRef Path);
  llvm::StringRef line(llvm::StringRef Path, unsigned Line);

private:
  llvm::StringMap<std::string> Files;
  llvm::StringMap<llvm::SmallVector<llvm::StringRef, 0>> Lines;
};

/// A message about one place. Columns count bytes from 1; line 0 is nowhere.
struct Remark {
  std::string File;
  unsigned Line = 0;
  unsigned Column = 0;
  /// The part of the line to underline; End is just past it.
  unsigned Begin = 0;
  unsigned End = 0;
  std::string SourceLine;
  std::string Message;
};

/// Replaces the bytes from one position up to another with Text.
struct Edit {
  std::string File;
  unsigned Line = 0;
  unsigned Column = 0;
  unsigned EndLine = 0;
  unsigned EndColumn = 0;
  std::string Text;
};

struct Diagnostic {
  analysis::Check Kind = analysis::Check::Annotation;
  Remark Main;
  std::vector<Remark> Notes;
  /// The function or class, the rep and where it goes, by name.
  std::string Subject;
  /// The first of those names, if there is one.
  std::string Scope;
  /// The namespaces and classes around that, as in `shop::detail::`.
  std::string Qualifier;
  /// Where the rep goes, or what else is wrong.
  std::string Target;
  /// All the rep that leaks here, by name.
  std::set<std::string> Reps;
  analysis::Risk Harm = analysis::Risk::Medium;
  analysis::Trigger Use = analysis::Trigger::Latent;
  /// False for an assumption that is merely listed.
  bool Fails = true;
  /// The qualified name of the class whose island is broken, if known.
  std::string Owner;
  /// Empty unless the mend is mechanical.
  std::vector<Edit> Fix;

  /// There is one warning for each of these.
  auto place() const {
    return std::tie(Main.File, Main.Line, Main.Column, Kind);
  }
  /// The name of its file without the folder, as in a baseline of format 1.
  std::string fileName() const;
  /// What stays the same when lines move or the checkout does.
  std::string identity() const;
};

/// The name that a warning ends with: "confine-return".
std::string fullName(analysis::Check Kind);
/// Every check, in the order of the manual.
std::vector<analysis::Check> allChecks();

Diagnostic resolve(const analysis::Finding &Found, const core::Locator &Places,
                   SourceCache &Sources);

/// Sorts by place and keeps one for each, whatever the order was before.
void sortAndMerge(std::vector<Diagnostic> &Diagnostics);

/// Writes \p D as Clang would, with source lines and carets.
void print(const Diagnostic &D, llvm::raw_ostream &OS);

/// \p Text with single spaces between its words and none around them.
std::string squeeze(llvm::StringRef Text);

/// "1 class" or "2 classes".
std::string counted(size_t N, llvm::StringRef One, llvm::StringRef Many);

} // namespace confine::report

#endif
