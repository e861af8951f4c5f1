//===- Indexing.cpp - From a syntax tree to a SourceIndex -----------------===//

#include "Indexing.h"
#include "Fixes.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Lower/DeclarationWalk.h"
#include "confine/Lower/NamePattern.h"
#include "confine/Report/Suppression.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Lex/Lexer.h"

using namespace clang;
using confine::analysis::Fault;

namespace confine::driver {

static Place placeOf(SourceLocation At, const core::Locator &Places) {
  return placeOf(At.getRawEncoding(), Places);
}

void indexComments(const SourceManager &Sources,
                   const lower::Annotations &Marks, const Directives &Said,
                   const core::Locator &Places, SourceIndex &Index) {
  for (FileID File : userFiles(Sources, /*Precompiled=*/false)) {
    report::Suppressions Comments(Sources.getBufferData(File));
    for (size_t Offset : Comments.named())
      if (SourceLocation At = Sources.getComposedLoc(File, Offset);
          !Said.isSkipped(At) && !Marks.isInLibrary(At))
        Index.Comments[placeOf(At, Places)];
  }
}

/// The declaration of \p D on which `[[conf::allow]]` is written, if any.
static const Decl *allowedDeclaration(const Decl *D) {
  for (const Decl *Each : D->redecls())
    for (const auto *Carrier : Each->specific_attrs<SwiftAttrAttr>())
      if (!Carrier->isInherited() && Carrier->getAttribute() == "conf::allow")
        return Each;
  return nullptr;
}

/// Of an allowed class, the translation leaves out the members of a template
/// that are not instantiated, and those of a base that `using` publishes.
static bool skipsMembers(const Decl *D) {
  const auto *Class = dyn_cast<CXXRecordDecl>(D);
  return Class && (Class->isTemplated() ||
                   llvm::any_of(Class->decls(), [](const Decl *Member) {
                     return isa<UsingDecl>(Member);
                   }));
}

void indexAllowances(const ASTContext &Context, const lower::Annotations &Marks,
                     const lower::MarkedNames &Names,
                     const core::Locator &Places, SourceIndex &Index) {
  auto Visit = [&](const Decl *D, bool Written) {
    if (!Written || !isa<FunctionDecl, CXXRecordDecl, FieldDecl>(D) ||
        !Marks.isWithin(D, lower::Mark::Allow))
      return;
    auto Add = [&](Place At, std::string Option) {
      auto &Entry = Index.Allowances[{std::move(At), std::move(Option)}];
      Entry.Extents.emplace(placeOf(D->getBeginLoc(), Places),
                            placeOf(D->getEndLoc(), Places));
      Entry.Generic |= D->isTemplated();
      Entry.Untranslated |= skipsMembers(D);
    };
    for (const Decl *In = D; isa<FunctionDecl, CXXRecordDecl, FieldDecl>(In);
         In = cast<Decl>(In->getDeclContext())) {
      if (const Decl *Marked = allowedDeclaration(In))
        Add(placeOf(Marked->getLocation(), Places), "");
      for (const lower::MarkedName &Name : Names)
        if (Name.Kind == lower::Mark::Allow &&
            lower::NamePattern(Name.Pattern).matches(cast<NamedDecl>(In)))
          Add({}, optionText(Name));
    }
  };
  lower::walkDeclarations(
      Context,
      [&](const Decl *D) { return Marks.isInLibrary(D->getLocation()); },
      Visit);
}

static report::Edit toEdit(const FixItHint &Hint, const ASTContext &Context,
                           const core::Locator &Places) {
  CharSourceRange Range = Lexer::getAsCharRange(
      Hint.RemoveRange, Context.getSourceManager(), Context.getLangOpts());
  core::Position Begin = Places.locate(Range.getBegin().getRawEncoding());
  core::Position End = Places.locate(Range.getEnd().getRawEncoding());
  return {Begin.File.str(), Begin.Line, Begin.Column,
          End.Line,         End.Column, Hint.CodeToInsert};
}

void indexFixes(const ASTContext &Context, const core::Program &P,
                const lower::Annotations &Marks, const core::Locator &Places,
                SourceIndex &Index) {
  std::map<Fault, std::vector<Warning>> Possible;
  auto Suppose = [&](Fault How) -> analysis::Finding & {
    analysis::Finding &Found = Possible[How].emplace_back().Found;
    Found.How = How;
    return Found;
  };
  for (const core::Function *F : P.functions())
    if (F->Parent && F->Def == core::Function::Defined)
      Suppose(Fault::Returned).In = F;
  for (const core::Class *C : P.classes()) {
    if (C->isOwner())
      Suppose(Fault::SharedByCopy).Owner = C;
    for (const core::Field *F : C->Fields)
      if (F->Visibility == core::Access::Public && F->Ty.isReference())
        Suppose(Fault::PublicField).Via = F;
  }
  for (auto &[How, Warnings] : Possible) {
    addFixes(Warnings, Marks);
    for (const Warning &W : Warnings)
      for (const FixItHint &Hint : W.Fixes)
        Index.Fixes[{placeOf(fixTarget(W.Found), Places), How}].push_back(
            toEdit(Hint, Context, Places));
  }
}

} // namespace confine::driver
