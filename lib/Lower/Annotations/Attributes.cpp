//===- Attributes.cpp - The conf:: attributes -----------------------------===//
//
// A plugin cannot add a class of attribute to the AST, so an implicit
// swift_attr("conf::owner") carries the mark. Code generation ignores that one,
// whereas `annotate` would change the object file.
//
//===----------------------------------------------------------------------===//

#include "Attributes.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/Lex/Lexer.h"
#include "clang/Sema/ParsedAttr.h"

using namespace clang;

namespace confine::lower {
namespace {

constexpr llvm::StringLiteral Scope = "conf::";
constexpr llvm::StringLiteral Arguments = "(...)";
/// No source can spell this identifier. Its presence in the identifier table
/// is a flag that belongs to one translation unit.
constexpr llvm::StringLiteral SeenFlag = "<conf>";
constexpr llvm::StringLiteral SeenInSystemFlag = "<conf in a system header>";

/// The parser skips the arguments of a plugin's attribute without a trace.
bool hasArguments(const ParsedAttr &Parsed, const ASTContext &Context) {
  const SourceManager &Sources = Context.getSourceManager();
  SourceLocation Last = Sources.getSpellingLoc(Parsed.getRange().getEnd());
  auto Next = Lexer::findNextToken(Last, Sources, Context.getLangOpts());
  return *Sources.getCharacterData(Last) == ')' ||
         (Next && Next->is(tok::l_paren));
}

/// Accepts the attribute on any declaration, so that a misplaced one becomes a
/// finding, which the user can suppress, and not a compile error.
template <Mark Kind> class MarkAttribute : public ParsedAttrInfo {
public:
  MarkAttribute()
      : Name(Scope.str() + markName(Kind)), Spelled{ParsedAttr::AS_CXX11,
                                                    Name.c_str()} {
    Spellings = Spelled;
    HasCustomParsing = true;
  }

  AttrHandling handleDeclAttribute(Sema & /*Actions*/, Decl *D,
                                   const ParsedAttr &Parsed) const override {
    ASTContext &Context = D->getASTContext();
    Context.Idents.get(SeenFlag);
    if (Context.getSourceManager().isInSystemHeader(D->getLocation()))
      Context.Idents.get(SeenInSystemFlag);
    auto *Carrier = SwiftAttrAttr::CreateImplicit(
        Context, hasArguments(Parsed, Context) ? Name + Arguments.str() : Name);
    Carrier->setRange(Parsed.getLoc());
    // Clang would drop a new attribute that follows the definition.
    if (auto *Tag = dyn_cast<TagDecl>(D); Tag && Tag->getDefinition())
      D = Tag->getDefinition();
    D->addAttr(Carrier);
    return AttributeApplied;
  }

private:
  std::string Name;
  Spelling Spelled;
};

template <Mark Kind>
using Registered = ParsedAttrInfoRegistry::Add<MarkAttribute<Kind>>;

Registered<Mark::Owner> Owner("conf::owner", "");
Registered<Mark::Rep> Rep("conf::rep", "");
Registered<Mark::Client> Client("conf::client", "");
Registered<Mark::Module> ModuleScope("conf::module", "");
Registered<Mark::View> View("conf::view", "");
Registered<Mark::Allow> Allow("conf::allow", "");

} // namespace

llvm::SmallVector<WrittenMark, 2> writtenMarks(const Decl *D) {
  llvm::SmallVector<WrittenMark, 2> Marks;
  if (!D->hasAttrs())
    return Marks;
  for (const auto *Carrier : D->specific_attrs<SwiftAttrAttr>()) {
    StringRef Text = Carrier->getAttribute();
    if (Carrier->isInherited() || !Text.consume_front(Scope))
      continue;
    bool HasArguments = Text.consume_back(Arguments);
    for (Mark Kind : AllMarks)
      if (Text == markName(Kind))
        Marks.push_back({Kind, Carrier->getLocation(), HasArguments});
  }
  return Marks;
}

bool parsedMarkInSystemHeader(const ASTContext &Context) {
  IdentifierInfoLookup *Precompiled =
      Context.Idents.getExternalIdentifierLookup();
  return Context.Idents.find(SeenInSystemFlag) != Context.Idents.end() ||
         (Precompiled && Precompiled->get(SeenInSystemFlag));
}

bool parsedAnyMark(const ASTContext &Context) {
  return Context.Idents.find(SeenFlag) != Context.Idents.end();
}

} // namespace confine::lower
