//===- SuppressAttributes.cpp - What [[clang::suppress]] covers -----------===//

#include "SuppressAttributes.h"
#include "confine/Lower/DeclarationWalk.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Suppression.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::driver {

static CheckSet namedChecks(const SuppressAttr &Attribute) {
  CheckSet Checks;
  for (analysis::Check Kind : report::allChecks())
    Checks.set(Kind, !Attribute.diagnosticIdentifiers_size() ||
                         llvm::any_of(Attribute.diagnosticIdentifiers(),
                                      [&](StringRef Glob) {
                                        return report::namesCheck(Glob, Kind);
                                      }));
  return Checks;
}

std::vector<SuppressedRange> suppressedRanges(const ASTContext &Context,
                                              const lower::Annotations &Marks) {
  std::vector<SuppressedRange> Ranges;
  if (Context.Idents.find("suppress") == Context.Idents.end() &&
      !Context.getExternalSource())
    return Ranges;
  auto Add = [&](auto Attributes, SourceRange Range) {
    for (const Attr *Each : Attributes)
      if (const auto *Suppress = dyn_cast<SuppressAttr>(Each))
        if (Range.isValid())
          Ranges.push_back(
              {Context.getSourceManager().getExpansionRange(Range).getAsRange(),
               namedChecks(*Suppress)});
  };
  lower::walkDeclarations(
      Context,
      [&](const Decl *D) { return Marks.isInLibrary(D->getLocation()); },
      [&](const Decl *D, bool Written) {
        if (!Written)
          return;
        if (D->hasAttrs())
          Add(D->attrs(), D->getSourceRange());
        const auto *Function = dyn_cast<FunctionDecl>(D);
        if (!Function || !Function->doesThisDeclarationHaveABody())
          return;
        for (SmallVector<const Stmt *> Pending = {Function->getBody()};
             !Pending.empty();)
          if (const Stmt *S = Pending.pop_back_val()) {
            if (const auto *Marked = dyn_cast<AttributedStmt>(S))
              Add(Marked->getAttrs(), Marked->getSourceRange());
            llvm::append_range(Pending, S->children());
          }
      });
  return Ranges;
}

} // namespace confine::driver
