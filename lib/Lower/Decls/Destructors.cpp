//===- Destructors.cpp - Which destructors matter -------------------------===//

#include "Destructors.h"

using namespace clang;

namespace confine::lower {

const CXXDestructorDecl *Destructors::of(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  if (!Class || !Class->hasDefinition() ||
      !Class->hasUserDeclaredDestructor() || Types.isLibrary(Class) ||
      Inside.isIsland(Class) || !Types.shares(T))
    return nullptr;
  const CXXDestructorDecl *Declared = Class->getDestructor();
  return Declared && Declared->isUserProvided() ? Declared : nullptr;
}

const CXXRecordDecl *Destructors::passingOn(QualType T) {
  if (T.isNull() || !(T->isRecordType() || T->isArrayType()))
    return nullptr;
  const Type *Key = bareType(T);
  if (auto [It, IsNew] = Known.try_emplace(Key); !IsNew)
    return It->second;
  const Shape &S = Types.of(T);
  SmallVector<QualType, 4> Held(S.Parts.begin(), S.Parts.end());
  if (!S.Inner.isNull())
    Held = {S.Inner};
  else if (S.Moves && S.K != Shape::Callable)
    Held = {S.Target};
  else if (Types.libraryName(T) == "pair")
    Held = typeArguments(S.Class);

  const CXXDestructorDecl *Own = of(T);
  const CXXRecordDecl *Found =
      Own && Effects.mayPassOn(Own) ? Own->getParent() : nullptr;
  for (QualType Each : Held)
    if (!Found)
      Found = passingOn(Each);
  return Known[Key] = Found;
}

} // namespace confine::lower
