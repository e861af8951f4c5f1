//===- NamePattern.cpp - Qualified names with wildcards -------------------===//

#include "confine/Lower/NamePattern.h"
#include "clang/AST/Decl.h"

using namespace clang;

namespace confine::lower {

bool isLibraryName(StringRef Name) {
  return Name == "std" || Name.take_front(2) == "__";
}

/// The declaration that gives \p D its name, which for `typedef struct {} S`
/// is the typedef.
static const NamedDecl *namer(const NamedDecl *D) {
  const auto *Tag = dyn_cast<TagDecl>(D);
  if (Tag && !Tag->getIdentifier() && Tag->getTypedefNameForAnonDecl())
    return Tag->getTypedefNameForAnonDecl();
  return D;
}

static std::string unqualifiedName(const NamedDecl *D) {
  // The name of a template's constructor would include the parameters.
  DeclarationName::NameKind Kind = D->getDeclName().getNameKind();
  bool Destructor = Kind == DeclarationName::CXXDestructorName;
  if (Destructor || Kind == DeclarationName::CXXConstructorName)
    return (Destructor ? "~" : "") +
           unqualifiedName(cast<NamedDecl>(D->getDeclContext()));
  return namer(D)->getNameAsString();
}

static const NamedDecl *namedScope(const NamedDecl *D) {
  for (const DeclContext *In = D->getDeclContext(); In; In = In->getParent())
    if (const auto *Scope = dyn_cast<NamedDecl>(In))
      if (!namer(Scope)->getDeclName().isEmpty())
        return Scope;
  return nullptr;
}

NamePattern::NamePattern(StringRef Text) : Everything(Text == "*") {
  Text.consume_front("::");
  Text.split(Pieces, '*');
  Library = isLibraryName(Text.split("::").first);
  Ending = Pieces.back();
  Ending = Ending.substr(Ending.rfind(':') + 1);
}

bool NamePattern::matchesText(StringRef Name) const {
  if (!isGlob())
    return Name == Pieces.front();
  if (!Name.consume_front(Pieces.front()) || !Name.consume_back(Pieces.back()))
    return false;
  for (StringRef Piece : ArrayRef<StringRef>(Pieces).drop_front().drop_back()) {
    size_t Found = Name.find(Piece);
    if (Found == StringRef::npos)
      return false;
    Name = Name.drop_front(Found + Piece.size());
  }
  return true;
}

/// \p Inner is the name of the declaration in question, as qualified up to and
/// including \p D.
bool NamePattern::matchesWithin(const NamedDecl *D,
                                const std::string &Inner) const {
  const NamedDecl *Scope = namedScope(D);
  if (!Scope)
    return matchesText(Inner) &&
           (Library || !isLibraryName(StringRef(Inner).split("::").first));
  const auto *Namespace = dyn_cast<NamespaceDecl>(Scope);
  return (Namespace && Namespace->isInline() && matchesWithin(Scope, Inner)) ||
         matchesWithin(Scope, unqualifiedName(Scope) + "::" + Inner);
}

bool NamePattern::matches(const NamedDecl *D) const {
  const NamedDecl *Namer = namer(D);
  if (Namer->getDeclName().isEmpty())
    return false;
  if (Everything)
    return true;
  // Most declarations are told apart here, without a string being built.
  if (Namer->getIdentifier() &&
      Namer->getName().take_back(Ending.size()) != Ending)
    return false;
  std::string Name = unqualifiedName(D);
  return StringRef(Name).take_back(Ending.size()) == Ending &&
         matchesWithin(D, Name);
}

} // namespace confine::lower
