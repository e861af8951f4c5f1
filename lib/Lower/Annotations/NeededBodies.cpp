//===- NeededBodies.cpp - The function bodies that are read ---------------===//

#include "confine/Lower/NeededBodies.h"
#include "Attributes.h"
#include "LibraryFiles.h"
#include "clang/AST/DeclCXX.h"

using namespace clang;

namespace confine::lower {

NeededBodies::NeededBodies(const SourceManager &Sources, MarkedNames Names,
                           const LibraryOptions &Libraries)
    : Files(std::make_unique<LibraryFiles>(Sources, Libraries.Paths)),
      Names(std::move(Names)) {}

NeededBodies::~NeededBodies() = default;

static const NamedDecl *outermostScope(const Decl *D) {
  const auto *Outermost = dyn_cast<NamedDecl>(D);
  for (const DeclContext *In = D->getDeclContext(); In; In = In->getParent())
    if (const auto *Scope = dyn_cast<NamedDecl>(In))
      Outermost = Scope;
  return Outermost;
}

bool isStandard(const Decl *D) {
  const auto *Namespace = dyn_cast_or_null<NamespaceDecl>(outermostScope(D));
  return Namespace && Namespace->isStdNamespace();
}

bool NeededBodies::contain(const Decl *Function) {
  if (isStandard(Function))
    return false;
  // Whether a destructor does anything tells a view from a container.
  if (!Files->contain(Function->getLocation()) ||
      isa_and_nonnull<CXXDestructorDecl>(Function->getAsFunction()))
    return true;
  if (const auto *Class = dyn_cast<CXXRecordDecl>(Function->getDeclContext()))
    HasMarkedLibrary |= !writtenMarks(Class).empty();
  const NamedDecl *Scope = outermostScope(Function);
  auto MayOpen = [Scope](const MarkedName &Name) {
    auto [First, Rest] = StringRef(Name.Pattern).ltrim(':').split("::");
    if (First.contains('*'))
      return Name.Pattern != "*";
    // Without a namespace, a library is a folder.
    return !isa_and_nonnull<NamespaceDecl>(Scope) ||
           (Scope->getIdentifier() && Scope->getName() == First);
  };
  return HasMarkedLibrary || llvm::any_of(Names, MayOpen);
}

} // namespace confine::lower
