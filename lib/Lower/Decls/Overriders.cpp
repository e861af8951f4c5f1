//===- Overriders.cpp - The methods that virtual calls may run ------------===//

#include "Overriders.h"
#include "confine/Lower/ClangCompat.h"
#include "confine/Lower/DeclarationWalk.h"

using namespace clang;

namespace confine::lower {

void Overriders::instantiate(const CXXRecordDecl *Class) {
  if (Class && Class->hasDefinition() && Class->isPolymorphic() &&
      !Types.isLibrary(Class) && Instantiated.insert(Class->getDefinition()))
    for (const CXXBaseSpecifier &Base : Class->bases())
      instantiate(Base.getType()->getAsCXXRecordDecl());
}

void Overriders::callVirtually(const CXXMethodDecl *Method) {
  Called.insert(Method->getCanonicalDecl());
}

bool Overriders::isCalled(const CXXMethodDecl *Method) const {
  return Called.count(Method->getCanonicalDecl()) ||
         llvm::any_of(
             Method->overridden_methods(),
             [this](const CXXMethodDecl *Base) { return isCalled(Base); });
}

ArrayRef<const CXXRecordDecl *> Overriders::subclasses() {
  if (Subclasses)
    return *Subclasses;
  Subclasses.emplace();
  walkDeclarations(
      Context,
      [this](const Decl *D) { return Marks.isInLibrary(D->getLocation()); },
      [this](const Decl *D, bool) {
        const auto *Class = dyn_cast<CXXRecordDecl>(D);
        if (Class && Class->isThisDeclarationADefinition() &&
            !Class->isDependentContext() && Class->isPolymorphic() &&
            Class->getNumBases())
          Subclasses->push_back(Class);
      });
  return *Subclasses;
}

static void addOverridden(const CXXMethodDecl *Method,
                          llvm::DenseSet<const Decl *> &Found) {
  for (const CXXMethodDecl *Base : Method->overridden_methods())
    if (Found.insert(Base->getCanonicalDecl()).second)
      addOverridden(Base, Found);
}

std::vector<const CXXMethodDecl *> Overriders::mayRun() {
  std::vector<const CXXMethodDecl *> Found;
  llvm::DenseSet<const Decl *> Implemented;
  for (const CXXRecordDecl *Class : Instantiated)
    for (const CXXMethodDecl *Method : Class->methods())
      if (Method->isVirtual() && isCalled(Method)) {
        Found.push_back(Method);
        addOverridden(Method, Implemented);
      }
  // If the island makes no such object, one that it owns was made by a client,
  // of any class. What a getter returns of it is rep all the same.
  for (const CXXMethodDecl *Getter : Called)
    if (isPure(Getter) && !Implemented.count(Getter) &&
        Types.shares(Getter->getReturnType()))
      for (const CXXRecordDecl *Class : subclasses())
        if (Class->isDerivedFrom(Getter->getParent()))
          if (const CXXMethodDecl *Own =
                  Getter->getCorrespondingMethodDeclaredInClass(Class))
            Found.push_back(Own);
  return Found;
}

} // namespace confine::lower
