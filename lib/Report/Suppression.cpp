//===- Suppression.cpp - NOLINT comments ----------------------------------===//

#include "confine/Report/Suppression.h"
#include "confine/Report/Diagnostic.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/GlobPattern.h"

using namespace llvm;

namespace confine::report {

/// Whether the text after a NOLINT word has no list, or one with \p Name in it.
static bool covers(StringRef Rest, StringRef Name) {
  if (!Rest.consume_front("(") || !Rest.contains(')'))
    return true;
  SmallVector<StringRef> Globs;
  Rest.split(')').first.split(Globs, ',');
  return any_of(Globs, [&](StringRef Text) {
    Expected<GlobPattern> Glob = GlobPattern::create(Text.trim());
    if (Glob)
      return Glob->match(Name);
    consumeError(Glob.takeError());
    return false;
  });
}

Suppressions::Suppressions(StringRef Source) {
  constexpr StringLiteral Marker = "NOLINT";
  constexpr unsigned NoEnd = ~0U;
  // Like Clang, take a lone carriage return for the end of a line.
  char Break = Source.contains('\n') ? '\n' : '\r';
  unsigned Line = 1;
  for (size_t At = Source.find(Marker); At != StringRef::npos;
       At = Source.find(Marker)) {
    Line += Source.take_front(At).count(Break);
    Source = Source.drop_front(At + Marker.size());
    StringRef Suffix = Source.take_while(isAlpha);
    StringRef List = Source.drop_front(Suffix.size()).split(Break).first;
    for (analysis::Check Kind : allChecks()) {
      if (!covers(List, fullName(Kind)))
        continue;
      if (Suffix.empty()) {
        Ranges.push_back({Line, Line, Kind});
      } else if (Suffix == "NEXTLINE") {
        Ranges.push_back({Line + 1, Line + 1, Kind});
      } else if (Suffix == "BEGIN") {
        Ranges.push_back({Line, NoEnd, Kind});
      } else if (Suffix == "END") {
        auto Open = std::find_if(Ranges.rbegin(), Ranges.rend(), [&](Range R) {
          return R.Kind == Kind && R.Last == NoEnd;
        });
        if (Open != Ranges.rend())
          Open->Last = Line - 1;
      }
    }
  }
}

SmallVector<analysis::Check, 0> Suppressions::at(unsigned Line) const {
  SmallVector<analysis::Check, 0> Silent;
  for (const Range &R : Ranges)
    if (R.First <= Line && Line <= R.Last)
      Silent.push_back(R.Kind);
  return Silent;
}

} // namespace confine::report
