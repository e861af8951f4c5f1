//===- Mistakes.cpp - Marks and comments that have no effect --------------===//

#include "Mistakes.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Report/Suppression.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Lex/Lexer.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

using namespace clang;
using confine::lower::MarkProblem;

namespace confine::driver {

/// The tokens of \p File, without preprocessing.
static std::vector<Token> rawTokens(FileID File, const ASTContext &Context) {
  const SourceManager &Sources = Context.getSourceManager();
  Lexer Raw(File, Sources.getBufferOrFake(File), Sources,
            Context.getLangOpts());
  std::vector<Token> Tokens;
  do
    Raw.LexFromRawLexer(Tokens.emplace_back());
  while (Tokens.back().isNot(tok::eof));
  return Tokens;
}

/// What is wrong with the attribute `Scope::Name`; empty if it is right, or if
/// it is not meant for Confine.
static std::string misspelling(StringRef Scope, StringRef Name) {
  std::string Lower = Scope.lower();
  bool NearScope =
      Lower == "confine" || StringRef("conf").edit_distance(Lower) <= 2;
  std::string Written = (Scope + (Scope.empty() ? "" : "::") + Name).str();
  std::vector<std::string> Known;
  for (lower::Mark Kind : lower::AllMarks) {
    StringRef Mark = lower::markName(Kind);
    Known.push_back(("conf::" + Mark).str());
    if (Written == Known.back())
      return "";
    if (Scope.empty() ? Name == Mark || Name == ("conf_" + Mark).str()
                      : NearScope && Mark.edit_distance(Name.lower()) <=
                                         (Mark.size() - 1) / 2)
      return "unknown attribute '" + Written + "'; did you mean '" +
             Known.back() + "'?";
  }
  if (Lower != "conf" && Lower != "confine")
    return "";
  return "unknown attribute '" + Written + "'; expected one of " +
         llvm::join(Known, ", ");
}

static StringRef takeWord(StringRef &Text) {
  Text = Text.ltrim();
  StringRef Word =
      Text.take_while([](char C) { return llvm::isAlnum(C) || C == '_'; });
  Text = Text.drop_front(Word.size()).ltrim();
  return Word;
}

/// Calls \p Visit for each attribute in the list that \p Text starts with.
static void forEachAttribute(
    StringRef Text,
    llvm::function_ref<void(StringRef Scope, StringRef Name)> Visit) {
  StringRef Common;
  if (StringRef Rest = Text; takeWord(Rest) == "using") {
    Common = takeWord(Rest);
    Text = Rest.substr(1);
  }
  do {
    StringRef Scope = Common, Name = takeWord(Text);
    if (Text.consume_front("::"))
      Scope = std::exchange(Name, takeWord(Text));
    if (!Name.empty())
      Visit(Scope, Name);
    if (Text.consume_front("("))
      Text = Text.split(')').second.ltrim();
  } while (Text.consume_front(","));
}

/// Nearly all files have no suspect, so the lexer is only used to confirm that
/// one is not in a comment or a string.
static void findMisspelt(FileID File, const ASTContext &Context,
                         std::vector<MarkProblem> &Problems) {
  const SourceManager &Sources = Context.getSourceManager();
  StringRef Text = Sources.getBufferData(File);
  llvm::DenseMap<SourceLocation, std::string> Suspects;
  for (size_t At = Text.find("[["); At != StringRef::npos;
       At = Text.find("[[", At + 2))
    forEachAttribute(Text.substr(At + 2), [&](StringRef Scope, StringRef Name) {
      if (std::string Wrong = misspelling(Scope, Name); !Wrong.empty())
        Suspects[Sources.getComposedLoc(File, Name.data() - Text.data())] =
            std::move(Wrong);
    });
  if (Suspects.empty())
    return;
  for (const Token &Each : rawTokens(File, Context))
    if (auto It = Suspects.find(Each.getLocation()); It != Suspects.end())
      Problems.push_back({It->first, It->second});
}

static bool hasPrecompiledMark(const lower::Annotations &Marks) {
  auto IsMarked = [](const Decl *D) {
    return D->isFromASTFile() && D->hasAttr<SwiftAttrAttr>();
  };
  return llvm::any_of(Marks.classes(), [&](const CXXRecordDecl *Class) {
    return IsMarked(Class) || llvm::any_of(Class->fields(), IsMarked);
  });
}

/// The first place in \p Files, in the order of inclusion, that marks an owner
/// or rep, be it through a macro.
static SourceLocation firstMark(ArrayRef<FileID> Files,
                                const ASTContext &Context) {
  llvm::StringSet<> Macros = {"CONF_OWNER", "CONF_REP"};
  auto WordOf = [](const Token &T) {
    return T.is(tok::raw_identifier) ? T.getRawIdentifier() : StringRef();
  };
  // A file comes before the one that it includes for the sake of a macro.
  for (int Pass = 0; Pass != 2; ++Pass)
    for (FileID File : Files) {
      std::vector<Token> Tokens = rawTokens(File, Context);
      size_t Line = 0;
      for (size_t I = 0; I != Tokens.size(); ++I) {
        if (Tokens[I].isAtStartOfLine())
          Line = I;
        StringRef Word = WordOf(Tokens[I]);
        if (!Macros.count(Word) &&
            !((Word == "owner" || Word == "rep") && I >= 3 &&
              WordOf(Tokens[I - 2]) == "conf" &&
              Tokens[I - 1].is(tok::coloncolon) &&
              Tokens[I - 3].isOneOf(tok::l_square, tok::comma)))
          continue;
        if (Tokens[Line].isNot(tok::hash))
          return Tokens[I].getLocation();
        if (I > Line + 2 && WordOf(Tokens[Line + 1]) == "define")
          Macros.insert(WordOf(Tokens[Line + 2]));
      }
    }
  return {};
}

std::vector<MarkProblem> findMistakes(const ASTContext &Context,
                                      const lower::Annotations &Marks,
                                      bool Precompiled) {
  const SourceManager &Sources = Context.getSourceManager();
  std::vector<MarkProblem> Problems;
  std::vector<FileID> Loaded;
  for (FileID File : userFiles(Sources, Precompiled)) {
    if (Sources.isLoadedFileID(File))
      Loaded.push_back(File);
    findMisspelt(File, Context, Problems);
    report::Suppressions Comments(Sources.getBufferData(File));
    for (const report::Suppressions::Unclosed &Open : Comments.unclosed())
      if (Open.NamesConfine || !Marks.classes().empty())
        Problems.push_back(
            {Sources.getComposedLoc(File, Open.Offset),
             "NOLINTBEGIN has no matching NOLINTEND, so it silences nothing"});
  }
  if (!Loaded.empty() && !hasPrecompiledMark(Marks))
    if (SourceLocation At = firstMark(Loaded, Context); At.isValid())
      Problems.push_back(
          {At, "this header was precompiled without Confine, so its attributes "
               "are lost; precompile it with the plugin"});
  return Problems;
}

} // namespace confine::driver
