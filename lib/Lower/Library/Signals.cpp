//===- Signals.cpp - Methods that call whoever has connected --------------===//

#include "Signals.h"
#include "clang/AST/ASTContext.h"
#include "clang/Lex/Lexer.h"

using namespace clang;

namespace confine::lower {

constexpr std::array<llvm::StringLiteral, 2> SectionMacros{"Q_SIGNALS",
                                                           "signals"};

bool isSignal(const CXXMethodDecl *Method) {
  const ASTContext &Context = Method->getASTContext();
  if (!Method->getReturnType()->isVoidType() ||
      !Method->getParent()->isPolymorphic())
    return false;
  SourceLocation Section;
  for (const Decl *Member : Method->getParent()->decls()) {
    if (Member == Method->getCanonicalDecl())
      return Section.isMacroID() &&
             llvm::is_contained(SectionMacros,
                                Lexer::getImmediateMacroName(
                                    Section, Context.getSourceManager(),
                                    Context.getLangOpts()));
    if (isa<AccessSpecDecl>(Member))
      Section = Member->getLocation();
  }
  return false;
}

} // namespace confine::lower
