//===- Diff.cpp - Edits as a patch ----------------------------------------===//

#include "Diff.h"
#include "llvm/Support/FileSystem.h"

using namespace llvm;

namespace confine::infer {
namespace {

struct Line {
  char Sign;
  /// With its line feed, if it has one.
  StringRef Text;
};

std::vector<StringRef> linesOf(StringRef Text) {
  std::vector<StringRef> Lines;
  for (; !Text.empty(); Text = Text.drop_front(Lines.back().size()))
    Lines.push_back(
        Text.take_front(std::min(Text.find('\n'), Text.size()) + 1));
  return Lines;
}

/// The edits are few and far apart, so after a difference it is enough to take
/// the nearest pair of equal lines.
std::vector<Line> compare(ArrayRef<StringRef> Old, ArrayRef<StringRef> New) {
  auto Nearest = [&]() -> std::pair<size_t, size_t> {
    for (size_t Sum = 0; Sum < Old.size() + New.size(); ++Sum)
      for (size_t I = 0; I <= Sum && I < Old.size(); ++I)
        if (Sum - I < New.size() && Old[I] == New[Sum - I])
          return {I, Sum - I};
    return {Old.size(), New.size()};
  };
  std::vector<Line> Lines;
  auto Take = [&Lines](ArrayRef<StringRef> &From, size_t Count, char Sign) {
    for (StringRef Text : From.take_front(Count))
      Lines.push_back({Sign, Text});
    From = From.drop_front(Count);
  };
  while (!Old.empty() || !New.empty()) {
    auto [Removed, Added] = Nearest();
    Take(Old, Removed, '-');
    Take(New, Added, '+');
    if (!Old.empty()) {
      Take(Old, 1, ' ');
      New = New.drop_front();
    }
  }
  return Lines;
}

/// "3,7": where \p Hunk starts and how long it is, without the lines of \p
/// Other.
std::string rangeOf(ArrayRef<Line> Before, ArrayRef<Line> Hunk, char Other) {
  auto Counts = [Other](const Line &L) { return L.Sign != Other; };
  auto Size = count_if(Hunk, Counts);
  return std::to_string(count_if(Before, Counts) + (Size ? 1 : 0)) + "," +
         std::to_string(Size);
}

void printHunks(ArrayRef<Line> Lines, raw_ostream &OS) {
  constexpr size_t Context = 3;
  for (size_t First = 0; First < Lines.size(); ++First) {
    if (Lines[First].Sign == ' ')
      continue;
    size_t Last = First;
    for (size_t I = First; I < Lines.size() && I <= Last + 2 * Context + 1; ++I)
      if (Lines[I].Sign != ' ')
        Last = I;
    ArrayRef<Line> Before = Lines.take_front(First - std::min(First, Context));
    ArrayRef<Line> Hunk =
        Lines.take_front(Last + 1 + Context).drop_front(Before.size());
    OS << "@@ -" << rangeOf(Before, Hunk, '+') << " +"
       << rangeOf(Before, Hunk, '-') << " @@\n";
    for (const Line &L : Hunk)
      OS << L.Sign << L.Text
         << (L.Text.back() == '\n' ? "" : "\n\\ No newline at end of file\n");
    First = Last;
  }
}

} // namespace

Error printDiff(const Edits &Changes, raw_ostream &OS) {
  for (const auto &[Path, Text] : Changes) {
    bool Exists = sys::fs::exists(Path);
    Expected<std::string> Old = Exists ? readBytes(Path) : std::string();
    if (!Old)
      return Old.takeError();
    // A tab ends a name that has a space in it.
    StringRef End = StringRef(Path).contains(' ') ? "\t\n" : "\n";
    OS << "--- " << (Exists ? "a/" + Path : "/dev/null") << End << "+++ b/"
       << Path << End;
    printHunks(compare(linesOf(*Old), linesOf(Text)), OS);
  }
  OS.flush();
  return Error::success();
}

} // namespace confine::infer
