//===- Baseline.cpp - Findings that are known already ---------------------===//

#include "confine/Report/Baseline.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MD5.h"
#include "llvm/Support/Path.h"
#include <map>

using namespace llvm;
using confine::analysis::Check;

namespace confine::report {

static constexpr StringLiteral Header = "# confine baseline ";
static constexpr unsigned LatestFormat = 2;
static constexpr StringLiteral NoFile = "-";
static constexpr size_t HashSize = 8;

std::string digest(StringRef Text) {
  return toHex(MD5::hash(arrayRefFromStringRef(Text)), /*LowerCase=*/true);
}

static std::string lineHash(const Diagnostic &D) {
  return digest(squeeze(D.Main.SourceLine)).substr(0, HashSize);
}

static std::string names(const Diagnostic &D) {
  return squeeze(D.Qualifier + D.Scope + " " + D.Target);
}

/// \p Path as it comes back from a file, which readText() has normalized.
static std::string spelling(StringRef Path) {
  std::string Text = json::isUTF8(Path) ? Path.str() : json::fixUTF8(Path);
  SmallVector<StringRef> Pieces;
  StringRef(Text).split(Pieces, "\xC2\xA0");
  return squeeze(join(Pieces, " "));
}

Baseline::Baseline(StringRef Path)
    : Folder(realPath(".", sys::path::parent_path(Path))),
      Working(realPath(".", ".")) {}

std::vector<std::string> Baseline::namesOf(StringRef Path,
                                           unsigned Format) const {
  if (Path.empty())
    return {NoFile.str()};
  if (Format == 1)
    return {squeeze(sys::path::filename(Path))};
  std::string Real = realPath(".", Path);
  std::vector<std::string> Names;
  // The way from a baseline outside the checkout is not the same in each.
  if (isWithin(Real, Working) && !isWithin(Real, Folder) &&
      !isWithin(Folder, Working))
    Names.push_back(spelling(relativePath(Real, Working)));
  Names.push_back(spelling(relativePath(Real, Folder)));
  return Names;
}

bool Baseline::hasFile(const BaselineEntry &Entry) const {
  return Entry.File == NoFile || sys::fs::exists(Folder + "/" + Entry.File) ||
         sys::fs::exists(Entry.File);
}

std::string Baseline::format(ArrayRef<Diagnostic> Diagnostics, StringRef Path) {
  Baseline New(Path);
  std::vector<std::string> Lines;
  for (const Diagnostic &D : Diagnostics)
    Lines.push_back(squeeze(New.namesOf(D.Main.File, LatestFormat).front() +
                            " " + fullName(D.Kind) + " " + names(D) + " [" +
                            join(D.Reps, ", ") + "] #" + lineHash(D)) +
                    "\n");
  llvm::sort(Lines);
  return (Header + Twine(LatestFormat) + "\n").str() + join(Lines, "");
}

/// Takes the list of rep off the end of \p Text.
static bool parseReps(StringRef &Text, std::set<std::string> &Reps) {
  size_t Open = Text.rfind(" [");
  if (Open == StringRef::npos || !Text.consume_back("]"))
    return false;
  SmallVector<StringRef> Names;
  Text.substr(Open + 2).split(Names, ',', -1, /*KeepEmpty=*/false);
  for (StringRef Name : Names)
    Reps.insert(Name.trim().str());
  Text = Text.take_front(Open);
  return true;
}

static bool parseEntry(StringRef Line, unsigned Format, BaselineEntry &Entry) {
  auto [Text, Hash] = Line.rsplit(" #");
  Entry.Format = Format;
  Entry.Text = Text.str();
  Entry.Hash = Hash.lower();
  if (Hash.size() != HashSize || !all_of(Hash, isHexDigit) ||
      (Format != 1 && !parseReps(Text, Entry.Reps)))
    return false;
  std::string Padded = Text.str() + " ";
  size_t First = std::string::npos;
  for (Check Kind : allChecks())
    if (size_t At = Padded.find(" " + fullName(Kind) + " "); At < First) {
      First = At;
      Entry.File = Padded.substr(0, At);
      Entry.Kind = Kind;
      Entry.Names = squeeze(Padded.substr(At + fullName(Kind).size() + 1));
    }
  return First != std::string::npos;
}

Expected<Baseline> Baseline::read(StringRef Path) {
  Expected<std::string> Text = readText(Path, BaselineFile);
  if (!Text)
    return Text.takeError();
  return parse(*Text, Path);
}

Expected<Baseline> Baseline::parse(StringRef Text, StringRef Path) {
  Baseline Result(Path);
  unsigned Format = 0;
  for (size_t Number = 1; !Text.empty(); ++Number) {
    auto Fail = [&](const Twine &Cause) {
      return failure(Path + ":" + Twine(Number) + ": " + Cause);
    };
    std::string Squeezed = squeeze(Text.split('\n').first);
    Text = Text.split('\n').second;
    StringRef Line = Squeezed;
    if (Line.consume_front(Header)) {
      if (Line.getAsInteger(10, Format) || !Format || Format > LatestFormat)
        return Fail("the baseline has version " + Line +
                    ", but this Confine reads versions 1 to " +
                    Twine(LatestFormat));
    } else if (Line.empty() || Line == "#" || Line.take_front(2) == "# ") {
      continue;
    } else if (Line.take_front(7) == "<<<<<<<") {
      return Fail("the baseline has an unresolved merge conflict");
    } else if (!Format) {
      break;
    } else if (!parseEntry(Line, Format, Result.Entries.emplace_back())) {
      return Fail(Twine("expected an entry of the form 'FILE CHECK NAMES ") +
                  (Format == 1 ? "" : "[REP] ") + "#HASH'");
    }
  }
  if (!Format)
    return failure(Path + ": not a baseline, since it does not start with '" +
                   Header + Twine(LatestFormat) +
                   "'; --write-baseline makes one");
  return Result;
}

/// Whether \p Entry names the function of \p D. Either may name only the class.
static bool hasScopeOf(const BaselineEntry &Entry, const Diagnostic &D) {
  auto Leads = [](StringRef Short, StringRef Long) {
    return Long.consume_front(Short) &&
           (Long.empty() || Long.front() == ' ' || Long.front() == ':');
  };
  std::string Scope = (Entry.Format == 1 ? "" : D.Qualifier) + D.Scope;
  return Scope.empty() || Leads(Scope, Entry.Names) ||
         Leads(StringRef(Entry.Names).split(' ').first, Scope);
}

namespace {
/// How well an entry fits a diagnostic of its file, from best to worst.
enum class Fit : uint8_t { Exact, SameLine, EditedLine, Assumption, None };
} // namespace

/// \p Names and \p Hash are those that an entry for \p D would have.
static Fit fit(const BaselineEntry &Entry, const Diagnostic &D, StringRef Names,
               StringRef Hash) {
  bool SameLine = Entry.Hash == Hash;
  if (Entry.Kind == D.Kind && Entry.Names == Names &&
      (Entry.Format == 1 || std::includes(Entry.Reps.begin(), Entry.Reps.end(),
                                          D.Reps.begin(), D.Reps.end()))) {
    if (!SameLine)
      return Fit::EditedLine;
    return Entry.Format == 1 || Entry.Reps == D.Reps ? Fit::Exact
                                                     : Fit::SameLine;
  }
  if (!SameLine || !hasScopeOf(Entry, D))
    return Fit::None;
  // Who accepted a leak has accepted an assumption, but not the reverse.
  if (D.Kind == Check::Assumed)
    return Fit::Assumption;
  // The versions that wrote format 1 had other names for some findings.
  return Entry.Format == 1 && Entry.Kind != Check::Assumed && D.Main.Line
             ? Fit::SameLine
             : Fit::None;
}

std::vector<bool> Baseline::cancel(ArrayRef<const Diagnostic *> Diagnostics) {
  std::map<std::pair<unsigned, std::string>, std::vector<size_t>> ByFile;
  for (size_t I = 0; I != Entries.size(); ++I)
    ByFile[{Entries[I].Format, Entries[I].File}].push_back(I);

  std::vector<bool> Hidden(Diagnostics.size()), Used(Entries.size());
  auto UseEntry = [&](const Diagnostic &D, unsigned Format, Fit Wanted) {
    std::string Names = Format == 1 ? squeeze(D.Subject) : names(D);
    std::string Hash = lineHash(D);
    for (const std::string &File : namesOf(D.Main.File, Format))
      for (size_t I : ByFile[{Format, File}])
        if (!Used[I] && fit(Entries[I], D, Names, Hash) == Wanted) {
          Used[I] = true;
          return true;
        }
    return false;
  };
  // The closer fits come first, so that what is left over is what is new.
  for (Fit Wanted :
       {Fit::Exact, Fit::SameLine, Fit::EditedLine, Fit::Assumption})
    for (size_t I = 0; I != Diagnostics.size(); ++I)
      if (Diagnostics[I] && !Hidden[I])
        Hidden[I] = UseEntry(*Diagnostics[I], LatestFormat, Wanted) ||
                    UseEntry(*Diagnostics[I], 1, Wanted);

  std::vector<BaselineEntry> Left;
  for (size_t I = 0; I != Entries.size(); ++I)
    if (!Used[I])
      Left.push_back(std::move(Entries[I]));
  Entries = std::move(Left);
  return Hidden;
}

} // namespace confine::report
