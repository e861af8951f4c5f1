//===- Suppression.cpp - NOLINT comments ----------------------------------===//

#include "confine/Report/Suppression.h"
#include "confine/Report/Diagnostic.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/GlobPattern.h"
#include <map>

using namespace llvm;

namespace confine::report {

bool namesCheck(StringRef Glob, analysis::Check Kind) {
  Expected<GlobPattern> Pattern = GlobPattern::create(Glob.trim());
  if (Pattern)
    return Pattern->match(fullName(Kind));
  consumeError(Pattern.takeError());
  return false;
}

/// The list after a NOLINT word; `*` if there is none.
static SmallVector<StringRef> globs(StringRef Rest) {
  SmallVector<StringRef> Globs;
  if (Rest.consume_front("(") && Rest.contains(')'))
    Rest.split(')').first.split(Globs, ',');
  else
    Globs.push_back("*");
  return Globs;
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
    auto List = globs(Source.drop_front(Suffix.size()).split(Break).first);
    size_t Offset = Source.data() - Marker.size() - Start;
    bool NamesConfine = any_of(List, [](StringRef Glob) {
      return Glob.trim().consume_front("confine");
    });
    if (NamesConfine &&
        (Suffix.empty() || Suffix == "NEXTLINE" || Suffix == "BEGIN"))
      Named.insert(Offset);
    for (analysis::Check Kind : allChecks()) {
      if (none_of(List, [&](StringRef Glob) { return namesCheck(Glob, Kind); }))
        continue;
      std::vector<Begin> &Stack = Begun[static_cast<unsigned>(Kind)];
      if (Suffix.empty()) {
        Ranges.push_back({Line, Line, Kind, Offset});
      } else if (Suffix == "NEXTLINE") {
        Ranges.push_back({Line + 1, Line + 1, Kind, Offset});
      } else if (Suffix == "BEGIN") {
        Stack.push_back({Line, {Offset, NamesConfine}});
      } else if (Suffix == "END" && !Stack.empty()) {
        Ranges.push_back(
            {Stack.back().Line, Line - 1, Kind, Stack.back().Comment.Offset});
        Stack.pop_back();
      }
    }
  }
  std::map<size_t, Unclosed> ByOffset;
  for (const std::vector<Begin> &Stack : Begun)
    for (const Begin &Left : Stack)
      ByOffset.emplace(Left.Comment.Offset, Left.Comment);
  append_range(Open, make_second_range(ByOffset));
  for (const Unclosed &Left : Open)
    Named.erase(Left.Offset);
}

} // namespace confine::report
