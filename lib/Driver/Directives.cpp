//===- Directives.cpp - Warning flags and diagnostic pragmas --------------===//

#include "confine/Driver/Directives.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include "clang/Basic/DiagnosticLex.h"
#include "clang/Basic/DiagnosticOptions.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/ADT/StringExtras.h"

using namespace clang;
using confine::analysis::Check;

namespace confine::driver {

/// The group of all checks.
static constexpr llvm::StringLiteral Everything = "confine";

std::vector<Setting> warningSettings(ArrayRef<std::string> Flags) {
  std::vector<Setting> Settings;
  for (StringRef Flag : Flags) {
    bool Off = Flag.consume_front("no-");
    if (!Off)
      Flag.consume_front("error=");
    if (Flag.split('-').first != Everything)
      continue;
    if (Flag != Everything)
      Settings.push_back({"checks", (Off ? "-" : "") + Flag.str()});
    else if (Off)
      Settings.push_back({"checks", "-all"});
    else
      for (Check Kind : report::allChecks())
        if (report::isOnByDefault(Kind))
          Settings.push_back({"checks", report::fullName(Kind)});
  }
  return Settings;
}

/// Takes the next word off a directive. Between two words there may be a
/// comment, a continued line, or a no-break or ideographic space.
static StringRef takeWord(StringRef &Text) {
  for (const char *Before = nullptr; Before != Text.data();) {
    Before = Text.data();
    Text = Text.ltrim(" \t\f\v");
    for (StringRef Space : {"\\\n", "\\\r", "\xC2\xA0", "\xE3\x80\x80"})
      if (Text.consume_front(Space) && Space.back() == '\r')
        Text.consume_front("\n");
    if (Text.take_front(2) == "/*")
      Text = Text.split("*/").second;
  }
  StringRef Word = Text.take_while(llvm::isAlpha);
  Text = Text.drop_front(Word.size());
  return Word;
}

namespace {

class State {
public:
  explicit State(ArrayRef<std::string> Flags) {
    for (StringRef Flag : Flags)
      if (Flag.consume_front("error="))
        set(Flag, Severity::Error);
      else if (Flag.consume_front("no-error="))
        set(Flag, Severity::Warning);
  }

  /// \p Text follows `#pragma`. Returns whether it names a group of Confine's.
  bool applyPragma(StringRef Text);
  /// Applies each `#pragma` in \p Text, which the preprocessor will not read.
  void applyLines(StringRef Text);

  Severities Current{};

private:
  bool set(StringRef Group, Severity Level);

  std::vector<Severities> Pushed;
};

class Watcher final : public PPCallbacks, public Directives {
public:
  explicit Watcher(Preprocessor &PP);

  Severities severities(SourceLocation At) const override;
  bool isSkipped(SourceLocation At) const override;

private:
  void PragmaDirective(SourceLocation At, PragmaIntroducerKind Kind) override;
  void SourceRangeSkipped(SourceRange Range, SourceLocation /*End*/) override {
    Skipped[Sources.getFileID(Range.getBegin())].push_back(Range);
  }
  void muteUnknownGroups(SourceLocation At, bool Mute);

  Preprocessor &PP;
  const SourceManager &Sources;
  const State OfFlags;
  State Now;
  Severities Initial;
  std::vector<std::pair<SourceLocation, Severities>> Changes;
  llvm::DenseMap<FileID, std::vector<SourceRange>> Skipped;
  bool Muted = false;
};

} // namespace

bool State::set(StringRef Group, Severity Level) {
  bool Known = false;
  for (Check Kind : report::allChecks())
    if (Group == Everything || Group == report::fullName(Kind)) {
      Current[static_cast<unsigned>(Kind)] = Level;
      Known = true;
    }
  return Known;
}

bool State::applyPragma(StringRef Text) {
  StringRef Compiler = takeWord(Text);
  if ((Compiler != "clang" && Compiler != "GCC") ||
      takeWord(Text) != "diagnostic")
    return false;
  StringRef Verb = takeWord(Text);
  if (Verb == "push") {
    Pushed.push_back(Current);
  } else if (Verb == "pop" && !Pushed.empty()) {
    Current = Pushed.back();
    Pushed.pop_back();
  }
  if (!is_contained(ArrayRef<StringRef>{"ignored", "warning", "error", "fatal"},
                    Verb) ||
      !takeWord(Text).empty() || !Text.consume_front("\"-W"))
    return false;
  StringRef Group = Text.split('"').first;
  if (Verb == "ignored" && Group == "everything")
    Current.fill(Severity::Ignored);
  if (Verb == "ignored")
    return set(Group, Severity::Ignored);
  return set(Group, Verb == "warning" ? Severity::Warning : Severity::Error);
}

void State::applyLines(StringRef Text) {
  for (; !Text.empty(); Text = Text.split('\n').second)
    if (StringRef Line = Text.ltrim(" \t");
        Line.consume_front("#") && takeWord(Line) == "pragma")
      applyPragma(Line);
}

Watcher::Watcher(Preprocessor &PP)
    : PP(PP), Sources(PP.getSourceManager()),
      OfFlags(PP.getDiagnostics().getDiagnosticOptions().Warnings),
      Now(OfFlags) {
  // An editor has precompiled the directives at the top of the open file.
  if (unsigned Size = PP.getPreprocessorOpts().PrecompiledPreambleBytes.first)
    Now.applyLines(
        Sources.getBufferData(Sources.getMainFileID()).take_front(Size));
  Initial = Now.Current;
}

/// Clang calls a group that it lacks unknown. Only a pragma causes that
/// warning, so it can stay off until the next one.
void Watcher::muteUnknownGroups(SourceLocation At, bool Mute) {
  DiagnosticsEngine &Diags = PP.getDiagnostics();
  if (Mute && !Muted) {
    Diags.pushMappings(At);
    Diags.setSeverity(diag::warn_pragma_diagnostic_unknown_warning,
                      diag::Severity::Ignored, At);
  } else if (!Mute && Muted) {
    Diags.popMappings(At);
  }
  Muted = Mute;
}

void Watcher::PragmaDirective(SourceLocation At, PragmaIntroducerKind Kind) {
  Severities Before = Now.Current;
  // Microsoft's __pragma is read from tokens, and the other two from text.
  const auto *Reader = Kind == PIK___pragma
                           ? nullptr
                           : static_cast<Lexer *>(PP.getCurrentLexer());
  muteUnknownGroups(
      At,
      Reader && Now.applyPragma(Reader->getBuffer().drop_front(
                    Reader->getBufferLocation() - Reader->getBuffer().data())));
  if (Now.Current != Before)
    Changes.emplace_back(At, Now.Current);
}

Severities Watcher::severities(SourceLocation At) const {
  if (At.isInvalid())
    return Initial;
  // Of a precompiled header, only the text is left.
  if (SourceLocation Use = Sources.getExpansionLoc(At);
      Sources.isLoadedSourceLocation(Use)) {
    auto [File, Offset] = Sources.getDecomposedLoc(Use);
    State Own = OfFlags;
    Own.applyLines(Sources.getBufferData(File).take_front(Offset));
    return Own.Current;
  }
  auto Next = llvm::partition_point(Changes, [&](const auto &Change) {
    return Sources.isBeforeInTranslationUnit(Change.first, At);
  });
  return Next == Changes.begin() ? Initial : std::prev(Next)->second;
}

bool Watcher::isSkipped(SourceLocation At) const {
  auto Ranges = Skipped.find(Sources.getFileID(At));
  return Ranges != Skipped.end() &&
         llvm::any_of(Ranges->second, [&](SourceRange Range) {
           return Range.getBegin() < At && At < Range.getEnd();
         });
}

const Directives &Directives::watch(Preprocessor &PP) {
  auto New = std::make_unique<Watcher>(PP);
  const Directives &Result = *New;
  PP.addPPCallbacks(std::move(New));
  return Result;
}

} // namespace confine::driver
