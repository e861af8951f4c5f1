//===- Baseline.cpp - Findings that are known already ---------------------===//

#include "confine/Report/Baseline.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MD5.h"
#include <map>

using namespace llvm;

namespace confine::report {

static constexpr StringLiteral Header = "# confine baseline ";
static constexpr StringLiteral Version = "1";
static constexpr size_t HashSize = 8;

std::string digest(StringRef Text) {
  return toHex(MD5::hash(arrayRefFromStringRef(Text)), /*LowerCase=*/true);
}

static std::string lineHash(const Diagnostic &D) {
  return digest(squeeze(D.Main.SourceLine)).substr(0, HashSize);
}

std::string formatBaseline(ArrayRef<Diagnostic> Diagnostics) {
  std::vector<std::string> Lines;
  for (const Diagnostic &D : Diagnostics)
    Lines.push_back(D.identity() + " #" + lineHash(D) + "\n");
  llvm::sort(Lines);
  return (Header + Version + "\n").str() + join(Lines, "");
}

static bool parseEntry(StringRef Line, std::vector<BaselineEntry> &Entries) {
  auto [Identity, Hash] = Line.rsplit(" #");
  if (Hash.size() != HashSize || !all_of(Hash, isHexDigit))
    return false;
  std::string Padded = Identity.str() + " ";
  for (analysis::Check Kind : allChecks()) {
    size_t At = Padded.find(" " + fullName(Kind) + " ");
    if (At != std::string::npos) {
      Entries.push_back(
          {Identity.str(), Hash.lower(), Padded.substr(0, At), Kind,
           squeeze(Padded.substr(At + fullName(Kind).size() + 1))});
      return true;
    }
  }
  return false;
}

Expected<std::vector<BaselineEntry>> parseBaseline(StringRef Text,
                                                   StringRef Path) {
  SmallVector<StringRef> Lines;
  Text.split(Lines, '\n');
  std::vector<BaselineEntry> Entries;
  bool Started = false;
  for (size_t I = 0; I != Lines.size(); ++I) {
    auto Fail = [&](const Twine &Cause) {
      return failure(Path + ":" + Twine(I + 1) + ": " + Cause);
    };
    std::string Squeezed = squeeze(Lines[I]);
    StringRef Line = Squeezed;
    if (Line.consume_front(Header)) {
      if (Line != Version)
        return Fail("the baseline has version " + Line +
                    ", but this Confine reads version " + Version);
      Started = true;
    } else if (Line.empty() || Line == "#" || Line.take_front(2) == "# ") {
      continue;
    } else if (Line.take_front(7) == "<<<<<<<") {
      return Fail("the baseline has an unresolved merge conflict");
    } else if (!Started) {
      break;
    } else if (!parseEntry(Line, Entries)) {
      return Fail("expected an entry of the form 'FILE CHECK NAMES #HASH'");
    }
  }
  if (!Started)
    return failure(Path + ": not a baseline, since it does not start with '" +
                   Header + Version + "'; --write-baseline makes one");
  return Entries;
}

/// Whether \p Entry names the function of \p D. Either may name only the class.
static bool hasScopeOf(const BaselineEntry &Entry, const Diagnostic &D) {
  auto Leads = [](StringRef Short, StringRef Long) {
    return Long.consume_front(Short) &&
           (Long.empty() || Long.front() == ' ' || Long.front() == ':');
  };
  return D.Scope.empty() || Leads(D.Scope, Entry.Names) ||
         Leads(StringRef(Entry.Names).split(' ').first, D.Scope);
}

/// Cancels the pairs of one file that \p Matches.
static void
cancelIf(std::vector<BaselineEntry> &Entries,
         std::vector<Diagnostic> &Diagnostics,
         function_ref<bool(const BaselineEntry &, const Diagnostic &,
                           bool SameIdentity, bool SameLine)>
             Matches) {
  std::multimap<std::string, BaselineEntry> Open;
  for (const BaselineEntry &Entry : Entries)
    Open.emplace(Entry.File, Entry);
  std::vector<Diagnostic> Left;
  for (Diagnostic &D : Diagnostics) {
    std::string Identity = D.identity();
    std::string Hash = lineHash(D);
    auto [First, Last] = Open.equal_range(D.fileName());
    auto Match = std::find_if(First, Last, [&](const auto &Each) {
      const BaselineEntry &Entry = Each.second;
      return Matches(Entry, D, Entry.Identity == Identity, Entry.Hash == Hash);
    });
    if (Match == Last)
      Left.push_back(std::move(D));
    else
      Open.erase(Match);
  }
  Diagnostics = std::move(Left);
  Entries.clear();
  for (auto &Unmatched : Open)
    Entries.push_back(std::move(Unmatched.second));
}

void cancel(std::vector<BaselineEntry> &Entries,
            std::vector<Diagnostic> &Diagnostics) {
  using analysis::Check;
  // The closer matches come first, so that what is left over is what is new.
  cancelIf(Entries, Diagnostics,
           [](auto &, auto &, bool SameIdentity, bool SameLine) {
             return SameIdentity && SameLine;
           });
  // Who accepted an assumption has not accepted a leak.
  cancelIf(Entries, Diagnostics, [](auto &Entry, auto &D, bool, bool SameLine) {
    return SameLine && Entry.Kind != Check::Assumed &&
           D.Kind != Check::Assumed && D.Main.Line && hasScopeOf(Entry, D);
  });
  cancelIf(Entries, Diagnostics, [](auto &, auto &, bool SameIdentity, bool) {
    return SameIdentity;
  });
  cancelIf(Entries, Diagnostics, [](auto &Entry, auto &D, bool, bool SameLine) {
    return SameLine && D.Kind == Check::Assumed && hasScopeOf(Entry, D);
  });
}

} // namespace confine::report
