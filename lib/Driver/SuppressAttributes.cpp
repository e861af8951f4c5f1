//===- SuppressAttributes.cpp - What [[clang::suppress]] covers -----------===//

#include "SuppressAttributes.h"
#include "confine/Compat.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Lower/DeclarationWalk.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Suppression.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/Stmt.h"
#include "clang/Lex/Lexer.h"

using namespace clang;

namespace confine::driver {

static CheckSet namedChecks(ArrayRef<StringRef> Globs) {
  CheckSet Checks;
  for (analysis::Check Kind : report::allChecks())
    Checks.set(Kind, Globs.empty() || llvm::any_of(Globs, [&](StringRef Glob) {
                       return report::namesCheck(Glob, Kind);
                     }));
  return Checks;
}

/// By the place of the token that follows the attributes.
using DroppedAttributes = llvm::DenseMap<SourceLocation, CheckSet>;

/// A Clang that does not know the attribute leaves it out of the syntax tree.
static void findDropped(FileID File, const ASTContext &Context,
                        DroppedAttributes &Dropped) {
  const SourceManager &Sources = Context.getSourceManager();
  constexpr llvm::StringLiteral Name = "clang::suppress";
  StringRef Text = Sources.getBufferData(File);
  if (!Text.contains(Name))
    return;
  Lexer Raw(File, Sources.getBufferOrFake(File), Sources,
            Context.getLangOpts());
  Token Current;
  auto Rest = [&] {
    return Text.substr(Sources.getFileOffset(Current.getLocation()));
  };
  Raw.LexFromRawLexer(Current);
  while (Current.isNot(tok::eof)) {
    if (!Rest().consume_front(Name)) {
      Raw.LexFromRawLexer(Current);
      continue;
    }
    SmallVector<StringRef> Globs;
    for (;
         !Current.isOneOf(tok::r_square, tok::r_paren, tok::comma, tok::eof) ||
         (Current.is(tok::comma) && !Globs.empty());
         Raw.LexFromRawLexer(Current))
      if (Current.is(tok::string_literal))
        Globs.push_back(Rest().take_front(Current.getLength()).trim('"'));
    // To the end of this list, and of those that follow it.
    for (int Depth = 2;
         Current.isNot(tok::eof) && (Depth > 0 || Current.is(tok::l_square));
         Raw.LexFromRawLexer(Current))
      Depth += Current.is(tok::l_square) - Current.is(tok::r_square);
    Dropped[Current.getLocation()] = namedChecks(Globs);
  }
}

std::vector<SuppressedRange> suppressedRanges(const ASTContext &Context,
                                              const lower::Annotations &Marks) {
  std::vector<SuppressedRange> Ranges;
  if (Context.Idents.find("suppress") == Context.Idents.end() &&
      !Context.getExternalSource())
    return Ranges;
  const SourceManager &Sources = Context.getSourceManager();
  DroppedAttributes Dropped;
  if (!ClangKnowsSuppress)
    for (FileID File : userFiles(Sources, /*Precompiled=*/false))
      findDropped(File, Context, Dropped);

  auto Add = [&](SourceRange Range, const CheckSet &Checks) {
    if (Range.isValid())
      Ranges.push_back({Sources.getExpansionRange(Range).getAsRange(), Checks});
  };
  auto AddKnown = [&](auto Attributes, SourceRange Range) {
    for (const Attr *Each : Attributes)
      if (const auto *Suppress = dyn_cast<SuppressAttr>(Each))
        Add(Range, namedChecks({Suppress->diagnosticIdentifiers_begin(),
                                Suppress->diagnosticIdentifiers_size()}));
  };
  auto AddDropped = [&](SourceLocation At, SourceRange Range) {
    if (auto Found = Dropped.find(Sources.getExpansionLoc(At));
        Found != Dropped.end())
      Add(Range, Found->second);
  };
  auto Visit = [&](const Decl *D, bool Written) {
    if (!Written)
      return;
    AddKnown(D->attrs(), D->getSourceRange());
    const auto *Declarator = dyn_cast<DeclaratorDecl>(D);
    AddDropped(Declarator ? Declarator->getInnerLocStart() : D->getLocation(),
               D->getSourceRange());
    const auto *Function = dyn_cast<FunctionDecl>(D);
    if (!Function || !Function->doesThisDeclarationHaveABody())
      return;
    for (SmallVector<const Stmt *> Pending = {Function->getBody()};
         !Pending.empty();)
      if (const Stmt *S = Pending.pop_back_val()) {
        if (const auto *Marked = dyn_cast<AttributedStmt>(S))
          AddKnown(Marked->getAttrs(), Marked->getSourceRange());
        if (!Dropped.empty())
          AddDropped(S->getBeginLoc(), S->getSourceRange());
        llvm::append_range(Pending, S->children());
      }
  };
  lower::walkDeclarations(
      Context,
      [&](const Decl *D) { return Marks.isInLibrary(D->getLocation()); },
      Visit);
  return Ranges;
}

} // namespace confine::driver
