//===- SourceMarker.cpp - Putting the macros into the source --------------===//

#include "SourceMarker.h"
#include "HeaderHome.h"
#include "confine/Report/TextFile.h"
#include "clang/Lex/Lexer.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace confine::infer {
namespace {

struct Directive {
  StringRef Name;
  StringRef Word;
  /// The start of its own line, and of the next.
  size_t Begin = 0, End = 0;
};

struct Outline {
  std::vector<Directive> Directives;
  /// Where the first thing stands that is no comment and no directive.
  size_t Code = StringRef::npos;
};

Outline outline(const std::string &Text) {
  LangOptions Language;
  Language.CPlusPlus = Language.CPlusPlus11 = Language.CPlusPlus14 = true;
  Language.LineComment = true;
  const char *Start = Text.c_str();
  Lexer Reader(SourceLocation(), Language, Start, Start, Start + Text.size());
  auto Offset = [&] { return size_t(Reader.getBufferLocation() - Start); };
  Outline Result;
  Token Next;
  for (Reader.LexFromRawLexer(Next); Next.isNot(tok::eof);
       Reader.LexFromRawLexer(Next)) {
    size_t Begin = Offset() - Next.getLength();
    if (Next.isNot(tok::hash) || !Next.isAtStartOfLine()) {
      Result.Code = std::min(Result.Code, Begin);
      continue;
    }
    Reader.setParsingPreprocessorDirective(true);
    SmallVector<StringRef> Words;
    for (Reader.LexFromRawLexer(Next); !Next.isOneOf(tok::eod, tok::eof);
         Reader.LexFromRawLexer(Next))
      if (Next.is(tok::raw_identifier))
        Words.push_back(Next.getRawIdentifier());
    Words.resize(2);
    size_t End = Offset();
    End += StringRef(Text).substr(End - 1, 2) == "\r\n";
    Result.Directives.push_back({Words[0], Words[1], Begin, End});
  }
  return Result;
}

/// Whether the conditions that hold after directive \p From hold at \p Offset.
bool staysInForce(ArrayRef<Directive> From, size_t Offset) {
  unsigned Depth = 0;
  for (const Directive &D : From.drop_front()) {
    if (D.Begin > Offset)
      break;
    if (D.Name.take_front(2) == "if")
      ++Depth;
    else if (Depth == 0 && (D.Name == "endif" || D.Name.take_front(2) == "el"))
      return false;
    else if (D.Name == "endif")
      --Depth;
  }
  return true;
}

/// The end of the comment that opens \p Text, if a blank line sets it apart.
size_t afterBanner(StringRef Text, size_t FirstToken) {
  std::string Gap = (lineEnding(Text) + lineEnding(Text)).str();
  StringRef Head = Text.take_front(FirstToken);
  size_t Found = Head.rfind(Gap);
  StringRef Rest = Head.substr(Found);
  if (Found != StringRef::npos && Rest.find("*/") >= Rest.find("/*"))
    return Found + Gap.size();
  return Text.take_front(3) == "\xEF\xBB\xBF" ? 3 : 0;
}

/// Where the include goes, and whether others are there: after the includes
/// that open the file, or else after its guard or its banner.
std::pair<size_t, bool> includePlace(const std::string &Text, size_t LastMark) {
  Outline File = outline(Text);
  ArrayRef<Directive> All = File.Directives;
  std::pair<size_t, bool> Place = {
      afterBanner(Text, std::min(File.Code,
                                 All.empty() ? File.Code : All.front().Begin)),
      false};
  for (size_t I = 0; I != All.size() && All[I].Begin < File.Code; ++I) {
    bool IsInclude = All[I].Name == "include";
    bool IsGuard = (All[I].Name == "pragma" && All[I].Word == "once") ||
                   (I == 1 && All[0].Name == "ifndef" &&
                    All[1].Name == "define" && All[0].Word == All[1].Word);
    if ((IsInclude || IsGuard) && staysInForce(All.drop_front(I), LastMark))
      Place = {All[I].End, IsInclude};
  }
  return Place;
}

} // namespace

std::string whyNotInSource(const Island &Proposed,
                           const project::Project &Files) {
  for (const ProposedMark &M : Proposed.Marks)
    for (const Site &At : M.On->Sites) {
      if (M.On->InSource.count(M.Kind))
        continue;
      if (At.File.empty())
        return "a macro declares '" + M.On->Name + "'";
      if (llvm::sys::path::is_absolute(At.File))
        return "'" + At.File + "' is outside the working folder";
      if (llvm::any_of(Files.Jobs, [&At](const project::Job &Current) {
            return Current.Options.excludes(At.File);
          }))
        return "'" + At.File + "' is excluded";
    }
  return "";
}

llvm::Error addToSource(const project::Project &Files,
                        ArrayRef<ProposedMark> Marks, Edits &Changes) {
  std::map<std::string, std::map<Site, std::string>> Macros;
  for (const ProposedMark &M : Marks)
    for (const Site &At : M.On->Sites) {
      std::string Macro = "CONF_" + StringRef(lower::markName(M.Kind)).upper();
      Macros[At.File][At] += At.Follows ? " " + Macro : Macro + " ";
    }
  if (Macros.empty())
    return llvm::Error::success();
  std::vector<std::string> Users;
  llvm::append_range(Users, llvm::make_first_range(Macros));
  HeaderHome Header(Files, Users, Changes);

  for (const auto &[File, InFile] : Macros) {
    Expected<std::string> Text = readBytes(File);
    if (!Text)
      return Text.takeError();
    const Site &Last = InFile.rbegin()->first;
    if (Last.Hash != size_t(llvm::hash_value(StringRef(*Text))))
      return report::failure("'" + File + "' has changed since it was read");
    auto [Place, AmongOthers] = includePlace(*Text, Last.Offset);
    bool HasInclude = false;
    for (const Directive &D : outline(*Text).Directives)
      HasInclude |= D.Name == "include" && D.End <= Place &&
                    StringRef(*Text).slice(D.Begin, D.End).contains(HeaderName);
    for (const auto &[At, Macro] : llvm::reverse(InFile))
      Text->insert(At.Offset, Macro);
    if (!HasInclude) {
      std::string Break = lineEnding(*Text).str();
      bool Crowded = !AmongOthers && Text->compare(Place, Break.size(), Break);
      Text->insert(Place,
                   Header.directive(File) + Break + (Crowded ? Break : ""));
    }
    Changes[File] = std::move(*Text);
  }
  return llvm::Error::success();
}

} // namespace confine::infer
