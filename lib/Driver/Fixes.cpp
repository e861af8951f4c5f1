//===- Fixes.cpp - Fix-its for the mechanical mends -----------------------===//

#include "Fixes.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/TypeLoc.h"
#include "clang/Basic/CharInfo.h"
#include "clang/Basic/SourceManager.h"
#include "clang/Lex/Lexer.h"

using namespace clang;

namespace confine::driver {
namespace {

using Edits = std::vector<FixItHint>;

/// Whether a copy of a \p Type compiles and shares nothing with the original.
bool isPlainValue(QualType Type, const lower::Annotations &Marks,
                  unsigned Depth = 0) {
  if (Type->isDependentType() || Type->isIncompleteType() || Depth > 8)
    return false;
  const CXXRecordDecl *Record = Type->getAsCXXRecordDecl();
  if (!Record)
    return Type->isArithmeticType() || Type->isEnumeralType();
  auto IsPlain = [&](QualType Part) {
    return isPlainValue(Part, Marks, Depth + 1);
  };

  if (!Record->isInStdNamespace())
    return !Marks.inherits(Record, lower::Mark::Rep) &&
           Record->hasSimpleCopyConstructor() && Record->getNumBases() == 0 &&
           !Record->isPolymorphic() &&
           llvm::all_of(Record->fields(), [&](const FieldDecl *Field) {
             return IsPlain(
                 Record->getASTContext().getBaseElementType(Field->getType()));
           });

  // For each of these, how many leading template arguments it stores.
  static constexpr std::pair<llvm::StringLiteral, unsigned> Values[] = {
      {"array", 1},    {"basic_string", 1},  {"deque", 1},
      {"list", 1},     {"map", 2},           {"multimap", 2},
      {"multiset", 1}, {"optional", 1},      {"pair", 2},
      {"set", 1},      {"unordered_map", 2}, {"unordered_set", 1},
      {"vector", 1}};
  const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Record);
  for (auto [Name, Stored] : Values)
    if (Instance && Instance->getName() == Name)
      return llvm::all_of(
          Instance->getTemplateArgs().asArray().take_front(Stored),
          [&](const TemplateArgument &Argument) {
            return Argument.getKind() == TemplateArgument::Type &&
                   IsPlain(Argument.getAsType());
          });
  return false;
}

/// Edits the text of one class and of its members.
class Editor {
public:
  explicit Editor(const ASTContext &Context)
      : Sources(Context.getSourceManager()), Language(Context.getLangOpts()) {}

  Edits returnByValue(const CXXMethodDecl *Method) const;
  Edits deleteCopies(const CXXRecordDecl *Record) const;
  Edits makePrivate(const FieldDecl *Field) const;

  bool canApply(const FixItHint &Edit) const {
    SourceLocation At = Edit.RemoveRange.getBegin();
    return At.isValid() && At.isFileID() && !Sources.isInSystemHeader(At);
  }

private:
  bool dropReference(const FunctionDecl *Function, Edits &Result) const;
  SourceLocation find(StringRef Word, SourceLocation From,
                      SourceLocation Until) const;
  unsigned line(SourceLocation At) const {
    return Sources.getExpansionLineNumber(At);
  }
  SourceLocation lineStart(SourceLocation At, unsigned Line) const {
    return Sources.translateLineCol(Sources.getFileID(At), Line, 1);
  }
  std::string indentation(SourceLocation At) const {
    return Lexer::getIndentationForLine(Sources.getExpansionLoc(At), Sources)
        .str();
  }
  const char *newline(SourceLocation At) const {
    return Sources.getBufferData(Sources.getFileID(At)).contains("\r\n")
               ? "\r\n"
               : "\n";
  }

  const SourceManager &Sources;
  const LangOptions &Language;
};

/// The first token from \p From up to \p Until that is spelled \p Word.
SourceLocation Editor::find(StringRef Word, SourceLocation From,
                            SourceLocation Until) const {
  From = Sources.getExpansionLoc(From);
  while (Until.isFileID() && !Sources.isBeforeInTranslationUnit(Until, From)) {
    if (Lexer::getSourceText(CharSourceRange::getTokenRange(From), Sources,
                             Language) == Word)
      return From;
    auto Next = Lexer::findNextToken(From, Sources, Language);
    if (!Next || Next->is(tok::eof))
      break;
    From = Next->getLocation();
  }
  return {};
}

bool Editor::dropReference(const FunctionDecl *Function, Edits &Result) const {
  FunctionTypeLoc Signature = Function->getFunctionTypeLoc();
  auto Reference =
      Signature ? Signature.getReturnLoc().getAs<LValueReferenceTypeLoc>()
                : LValueReferenceTypeLoc();
  if (!Reference || Reference.getAmpLoc().isMacroID() ||
      Reference.getPointeeLoc().getType()->getContainedAutoType())
    return false;
  SourceLocation Amp = Reference.getAmpLoc();
  const char *Text = Sources.getCharacterData(Amp);
  bool JoinsWords = !isWhitespace(Text[-1]) && !isWhitespace(Text[1]);
  Result.push_back(FixItHint::CreateReplacement(Amp, JoinsWords ? " " : ""));

  // Only the usual `const T &` loses its qualifier; others do no harm.
  SourceLocation Type = Reference.getPointeeLoc().getBeginLoc();
  if (Type.isFileID() && Sources.getSpellingColumnNumber(Type) > 6 &&
      Reference.getPointeeLoc().getType().isLocalConstQualified()) {
    SourceLocation Const = Type.getLocWithOffset(-6);
    if (StringRef(Sources.getCharacterData(Const), 6) == "const " &&
        Lexer::GetBeginningOfToken(Const, Sources, Language) == Const)
      Result.push_back(
          FixItHint::CreateRemoval(CharSourceRange::getCharRange(Const, Type)));
  }
  return true;
}

Edits Editor::returnByValue(const CXXMethodDecl *Method) const {
  Edits Result;
  for (const FunctionDecl *Declaration : Method->redecls())
    if (!dropReference(Declaration, Result))
      return {};
  return Result;
}

Edits Editor::deleteCopies(const CXXRecordDecl *Record) const {
  Edits Result;
  for (const CXXMethodDecl *Method : Record->methods()) {
    const auto *Constructor = dyn_cast<CXXConstructorDecl>(Method);
    bool Copies = Constructor ? Constructor->isCopyOrMoveConstructor()
                              : Method->isCopyAssignmentOperator() ||
                                    Method->isMoveAssignmentOperator();
    if (!Copies || Method->isImplicit())
      continue;
    if (Method->isExplicitlyDefaulted())
      Result.push_back(
          FixItHint::CreateReplacement(find("default", Method->getLocation(),
                                            Record->getBraceRange().getEnd()),
                                       "delete"));
    else if (Method->getMostRecentDecl()->isExplicitlyDefaulted())
      return {};
  }
  if (Record->hasUserDeclaredMoveOperation())
    return Result;

  std::string Name = Record->getNameAsString();
  SmallVector<std::string, 3> Added;
  if (!Record->hasUserDeclaredConstructor())
    Added.push_back(Name + "() = default;");
  if (!Record->hasUserDeclaredCopyConstructor())
    Added.push_back(Name + "(const " + Name + " &) = delete;");
  if (!Record->hasUserDeclaredCopyAssignment())
    Added.push_back(Name + " &operator=(const " + Name + " &) = delete;");
  if (Added.empty())
    return Result;

  // They go to the start of the first public section, or else to the end.
  SourceLocation Open = Record->getBraceRange().getBegin();
  SourceLocation After = Record->isClass() ? SourceLocation() : Open;
  for (const Decl *Member : Record->decls())
    if (const auto *Label = dyn_cast<AccessSpecDecl>(Member))
      if (After.isInvalid() && Label->getAccess() == AS_public)
        After = Label->getColonLoc();
  if (Open.isMacroID() || After.isMacroID())
    return {};
  std::string Break = newline(Open) + indentation(Record->getBeginLoc());
  std::string Text;
  for (const std::string &Line : Added)
    Text.append(Break).append("  ").append(Line);
  Result.push_back(
      After.isValid()
          ? FixItHint::CreateInsertion(After.getLocWithOffset(1), Text)
          : FixItHint::CreateInsertion(Record->getBraceRange().getEnd(),
                                       "public:" + Text + Break));
  return Result;
}

/// Wraps the lines of \p Field in labels, which keeps the layout of the class.
Edits Editor::makePrivate(const FieldDecl *Field) const {
  const RecordDecl *Record = Field->getParent();
  SourceLocation Name = Field->getLocation();
  if (Name.isMacroID() || Field->getAccess() != AS_public ||
      Record->isAnonymousStructOrUnion())
    return {};
  SourceLocation End =
      find(";", Sources.getExpansionRange(Field->getEndLoc()).getEnd(),
           Record->getBraceRange().getEnd());
  if (End.isInvalid())
    return {};
  unsigned First = line(Field->getBeginLoc());
  for (const Attr *Attribute : Field->attrs())
    if (Attribute->getLocation().isValid())
      First = std::min(First, line(Attribute->getLocation()));
  unsigned Last = line(End);

  auto SharesLines = [&](const Decl *Member) {
    return Member != Field && !Member->isImplicit() &&
           line(Member->getBeginLoc()) <= Last &&
           line(Member->getEndLoc()) >= First;
  };
  if (line(Record->getBraceRange().getBegin()) >= First ||
      line(Record->getBraceRange().getEnd()) <= Last ||
      llvm::any_of(Record->decls(), SharesLines))
    return {};
  // A comment above the field stays with it.
  while (StringRef(Sources.getCharacterData(lineStart(Name, First - 1)))
             .ltrim(" \t")
             .take_front(2) == "//")
    --First;

  std::string Indent = indentation(Record->getBeginLoc());
  Edits Result = {FixItHint::CreateInsertion(
      lineStart(Name, First), Indent + "private:" + newline(Name))};
  const Decl *Next = Field->getNextDeclInContext();
  if (Next && !Next->isImplicit() && !isa<AccessSpecDecl>(Next))
    Result.push_back(FixItHint::CreateInsertion(
        lineStart(Name, Last + 1), Indent + "public:" + newline(Name)));
  return Result;
}

/// The classes with their members as they are written, by the place of a name.
llvm::DenseMap<core::Location, const Decl *>
writtenDeclarations(const lower::Annotations &Marks) {
  llvm::DenseMap<core::Location, const Decl *> Declarations;
  for (const CXXRecordDecl *Record : Marks.classes()) {
    if (Record->getTemplateInstantiationPattern())
      continue;
    Declarations[Record->getLocation().getRawEncoding()] = Record;
    for (const Decl *Member : Record->decls())
      if (isa<FieldDecl, CXXMethodDecl>(Member) && !Member->isImplicit())
        for (const Decl *Declaration : Member->redecls())
          Declarations[Declaration->getLocation().getRawEncoding()] = Member;
  }
  return Declarations;
}

Edits fix(const Decl *D, analysis::Fault How, const lower::Annotations &Marks) {
  Editor Text(D->getASTContext());
  Edits Result;
  const auto *Method = dyn_cast<CXXMethodDecl>(D);
  if (How == analysis::Fault::SharedByCopy && isa<CXXRecordDecl>(D))
    Result = Text.deleteCopies(cast<CXXRecordDecl>(D));
  else if (isa<FieldDecl>(D))
    Result = Text.makePrivate(cast<FieldDecl>(D));
  else if (Method && Method->getIdentifier() && !Method->isVirtual() &&
           Method->getReturnType().getNonReferenceType().isConstQualified() &&
           isPlainValue(Method->getReturnType().getNonReferenceType(), Marks))
    Result = Text.returnByValue(Method);
  for (const FixItHint &Edit : Result)
    if (!Text.canApply(Edit))
      return {};
  return Result;
}

} // namespace

core::Location fixTarget(const analysis::Finding &Found) {
  const core::Declaration *Target = nullptr;
  if (Found.How == analysis::Fault::Returned)
    Target = Found.In;
  else if (Found.How == analysis::Fault::SharedByCopy)
    Target = Found.Owner;
  else if (Found.How == analysis::Fault::PublicField)
    Target = Found.Via;
  return Target ? Target->At.Caret : 0;
}

void addFixes(MutableArrayRef<Warning> Warnings,
              const lower::Annotations &Marks) {
  if (Warnings.empty())
    return;
  auto Declarations = writtenDeclarations(Marks);
  llvm::DenseSet<const Decl *> Done;
  for (Warning &W : Warnings)
    if (const Decl *D = Declarations.lookup(fixTarget(W.Found)))
      if (Done.insert(D).second)
        W.Fixes = fix(D, W.Found.How, Marks);
}

} // namespace confine::driver
