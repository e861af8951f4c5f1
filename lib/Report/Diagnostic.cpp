//===- Diagnostic.cpp - A finding in words and positions ------------------===//

#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;

namespace confine::report {

std::vector<analysis::Check> allChecks() {
  std::vector<analysis::Check> Checks(analysis::NumChecks);
  for (unsigned I = 0; I != analysis::NumChecks; ++I)
    Checks[I] = static_cast<analysis::Check>(I);
  return Checks;
}

std::string fullName(analysis::Check Kind) {
  return ("confine-" + checkName(Kind)).str();
}

StringRef SourceCache::text(StringRef Path) {
  auto [Entry, IsNew] = Files.try_emplace(Path);
  if (IsNew)
    if (auto Buffer = MemoryBuffer::getFile(Path))
      Entry->second = (*Buffer)->getBuffer().str();
  return Entry->second;
}

StringRef SourceCache::line(StringRef Path, unsigned Line) {
  SmallVectorImpl<StringRef> &All = Lines[Path];
  if (All.empty())
    text(Path).split(All, text(Path).contains('\n') ? '\n' : '\r');
  return Line && Line <= All.size() ? All[Line - 1].rtrim('\r') : "";
}

std::string squeeze(StringRef Text) {
  SmallVector<StringRef> Words;
  SplitString(Text, Words);
  return join(Words, " ");
}

std::string counted(size_t N, StringRef One, StringRef Many) {
  return (Twine(N) + " " + (N == 1 ? One : Many)).str();
}

std::string Diagnostic::fileName() const {
  return Main.File.empty() ? "-" : squeeze(sys::path::filename(Main.File));
}

std::string Diagnostic::identity() const {
  return squeeze(fileName() + " " + fullName(Kind) + " " + Subject);
}

/// \p Text with a question mark for each byte that is a control character or
/// not UTF-8. It is then fit for a terminal and for JSON, with the same
/// columns.
static std::string printable(StringRef Text) {
  std::string Result = Text.str();
  for (char &C : Result)
    if (isASCII(C) && !isPrint(C) && C != '\t')
      C = '?';
  for (size_t Done = 0, Bad = 0;
       !json::isUTF8(StringRef(Result).drop_front(Done), &Bad); Done += Bad)
    Result[Done + Bad] = '?';
  return Result;
}

/// The column after the token that starts at \p Column.
static unsigned tokenEnd(StringRef Line, unsigned Column) {
  StringRef Word = Line.substr(Column - 1).take_while([](char C) {
    return isAlnum(C) || C == '_' || !isASCII(C);
  });
  return Column + std::max<unsigned>(Word.size(), 1);
}

static Remark remark(core::Span At, StringRef Message,
                     const core::Locator &Places, SourceCache &Sources) {
  Remark Result;
  Result.Message = printable(Message);
  core::Position Caret = At.Caret ? Places.locate(At.Caret) : core::Position();
  if (!Caret.Line)
    return Result;
  Result.File = Caret.File.str();
  Result.Line = Caret.Line;
  Result.Column = std::max(Caret.Column, 1U);
  Result.SourceLine = printable(Sources.line(Caret.File, Caret.Line));
  auto ColumnOf = [&](core::Location Loc) {
    core::Position Other = Loc ? Places.locate(Loc) : Caret;
    return Other.File == Caret.File && Other.Line == Caret.Line && Other.Column
               ? Other.Column
               : Result.Column;
  };
  Result.Begin = std::min(ColumnOf(At.Begin), Result.Column);
  Result.End =
      tokenEnd(Result.SourceLine, std::max(ColumnOf(At.End), Result.Column));
  return Result;
}

static std::string scope(const analysis::Finding &Found) {
  std::string Scope;
  if (const core::Class *Class = Found.In ? Found.In->Parent : Found.Owner)
    Scope = Class->display().str();
  if (Found.In) {
    StringRef Name = Found.In->display();
    Scope = Scope.empty() || Name.contains("::") ? Name.str()
                                                 : Scope + "::" + Name.str();
  }
  return printable(Scope);
}

/// Gives `ns::Outer::` for the unique name `ns::Outer<int>::Inner in a.cpp`.
/// What stands in brackets may hold a path, or differ between instantiations.
static std::string qualifier(const analysis::Finding &Found) {
  const core::Declaration *Named = Found.Owner;
  if (Found.In)
    Named = Found.In->Parent
                ? static_cast<const core::Declaration *>(Found.In->Parent)
                : Found.In;
  std::string Result, Word;
  int Depth = 0;
  for (char C : Named ? Named->Name : "") {
    Depth += (C == '<' || C == '(') - (C == '>' || C == ')');
    if (Depth != 0 || C == '>' || C == ')')
      continue;
    if (C == ' ')
      break;
    if (C != ':')
      Word += C;
    else if (!Word.empty())
      Result += std::exchange(Word, "") + "::";
  }
  return printable(Result);
}

static std::set<std::string> reps(const analysis::Finding &Found) {
  using analysis::Note;
  std::set<std::string> Names = {printable(Found.Subject)};
  for (const Note &Each : Found.Notes)
    if (Each.K == Note::PrivateField || Each.K == Note::MarkedField ||
        Each.K == Note::FreedField || Each.K == Note::AimedField ||
        Each.K == Note::RepClass)
      Names.insert(printable(Each.Name));
  Names.erase("");
  return Names;
}

Diagnostic resolve(const analysis::Finding &Found, const core::Locator &Places,
                   SourceCache &Sources) {
  Diagnostic Result;
  Result.Kind = Found.Kind;
  Result.Harm = Found.Harm;
  Result.Use = Found.Use;
  Result.Main = remark(Found.At, message(Found), Places, Sources);
  if (Found.How != analysis::Fault::Returned)
    Result.Target = printable(Found.Target);
  Result.Subject =
      scope(Found) + " " + printable(Found.Subject) + " " + Result.Target;
  Result.Qualifier = qualifier(Found);
  Result.Reps = reps(Found);
  Result.Scope = squeeze(scope(Found));
  for (const analysis::Note &Note : Found.Notes)
    Result.Notes.push_back(remark(Note.At, message(Note), Places, Sources));
  return Result;
}

void sortAndMerge(std::vector<Diagnostic> &Diagnostics) {
  std::stable_sort(Diagnostics.begin(), Diagnostics.end(),
                   [](const Diagnostic &A, const Diagnostic &B) {
                     return A.place() != B.place() ? A.place() < B.place()
                                                   : A.Subject < B.Subject;
                   });
  auto Same = [](const Diagnostic &A, const Diagnostic &B) {
    return A.place() == B.place() && (A.Main.Line || A.Subject == B.Subject);
  };
  Diagnostics.erase(std::unique(Diagnostics.begin(), Diagnostics.end(), Same),
                    Diagnostics.end());
}

static void printSnippet(const Remark &R, raw_ostream &OS) {
  std::string Marks;
  for (unsigned Column = 1; Column < R.End && Column <= R.SourceLine.size();
       ++Column) {
    char Byte = R.SourceLine[Column - 1];
    if ((Byte & 0xC0) == 0x80)
      continue;
    if (Column == R.Column)
      Marks += '^';
    else if (Byte == '\t')
      Marks += '\t';
    else
      Marks += Column < R.Begin ? ' ' : '~';
  }
  OS << R.SourceLine << '\n';
  WithColor(OS, raw_ostream::GREEN, /*Bold=*/true) << Marks;
  OS << '\n';
}

static void print(const Remark &R, StringRef Check, raw_ostream &OS) {
  std::string Place = R.File.empty() ? "confine" : printable(R.File);
  if (R.Line)
    Place += ":" + utostr(R.Line) + ":" + utostr(R.Column);
  if (Check.empty())
    WithColor::note(OS, Place) << R.Message << '\n';
  else
    WithColor::warning(OS, Place) << R.Message << " [" << Check << "]\n";
  if (!R.SourceLine.empty())
    printSnippet(R, OS);
}

void print(const Diagnostic &D, raw_ostream &OS) {
  print(D.Main, fullName(D.Kind), OS);
  for (const Remark &Note : D.Notes)
    print(Note, "", OS);
}

} // namespace confine::report
