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

bool isSuppressed(StringRef Source, unsigned Line, analysis::Check Kind) {
  constexpr StringLiteral Marker = "NOLINT";
  std::string Name = fullName(Kind);
  // Like Clang, take a lone carriage return for the end of a line.
  char Break = Source.contains('\n') ? '\n' : '\r';
  unsigned Current = 1;
  unsigned OpenBlocks = 0;
  for (size_t At = Source.find(Marker); At != StringRef::npos;
       At = Source.find(Marker)) {
    Current += Source.take_front(At).count(Break);
    if (Current > Line)
      break;
    Source = Source.drop_front(At + Marker.size());
    StringRef Suffix = Source.take_while(isAlpha);
    if (!covers(Source.drop_front(Suffix.size()).split(Break).first, Name))
      continue;
    if ((Suffix.empty() && Current == Line) ||
        (Suffix == "NEXTLINE" && Current + 1 == Line))
      return true;
    if (Suffix == "BEGIN")
      ++OpenBlocks;
    else if (Suffix == "END" && OpenBlocks != 0)
      --OpenBlocks;
  }
  return OpenBlocks != 0;
}

} // namespace confine::report
