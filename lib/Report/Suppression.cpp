//===- Suppression.cpp - NOLINT comments ----------------------------------===//

#include "confine/Report/Suppression.h"
#include "confine/Report/Diagnostic.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/GlobPattern.h"
#include <map>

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
  const char *Start = Source.data();
  struct Begin {
    unsigned Line;
    Unclosed Comment;
  };
  std::vector<Begin> Begun[analysis::NumChecks];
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
      std::vector<Begin> &Stack = Begun[static_cast<unsigned>(Kind)];
      if (Suffix.empty()) {
        Ranges.push_back({Line, Line, Kind});
      } else if (Suffix == "NEXTLINE") {
        Ranges.push_back({Line + 1, Line + 1, Kind});
      } else if (Suffix == "BEGIN") {
        size_t Offset = Source.data() - Marker.size() - Start;
        Stack.push_back({Line, {Offset, List.contains("confine-")}});
      } else if (Suffix == "END" && !Stack.empty()) {
        Ranges.push_back({Stack.back().Line, Line - 1, Kind});
        Stack.pop_back();
      }
    }
  }
  std::map<size_t, Unclosed> ByOffset;
  for (const std::vector<Begin> &Stack : Begun)
    for (const Begin &Left : Stack)
      ByOffset.emplace(Left.Comment.Offset, Left.Comment);
  append_range(Open, make_second_range(ByOffset));
}

SmallVector<analysis::Check, 0> Suppressions::at(unsigned Line) const {
  SmallVector<analysis::Check, 0> Silent;
  for (const Range &R : Ranges)
    if (R.First <= Line && Line <= R.Last)
      Silent.push_back(R.Kind);
  return Silent;
}

} // namespace confine::report
