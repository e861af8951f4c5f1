//===- Destructors.cpp - Which destructors matter -------------------------===//

#include "Destructors.h"
#include "Library/Mutations.h"
#include "clang/AST/Attr.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::lower {

const CXXRecordDecl *Destructors::helper(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class && !Types.isLibrary(Class) && !Inside.isIsland(Class)
             ? Class->getDefinition()
             : nullptr;
}

static const CXXDestructorDecl *writtenDestructor(const CXXRecordDecl *Class) {
  const CXXDestructorDecl *Declared =
      Class && Class->hasUserDeclaredDestructor() ? Class->getDestructor()
                                                  : nullptr;
  return Declared && Declared->isUserProvided() ? Declared : nullptr;
}

const CXXDestructorDecl *Destructors::of(QualType T) {
  const CXXDestructorDecl *Own = writtenDestructor(helper(T));
  return Own && Types.shares(T) ? Own : unlocking(T);
}

/// Whether \p Function or a near callee drops a lock, and none takes one.
static bool onlyUnlocks(const FunctionDecl *Function) {
  constexpr size_t MaxFunctions = 4;
  SmallVector<const FunctionDecl *, 4> Reached{Function};
  bool Unlocks = false;
  auto Locks = [&](const Stmt &S) {
    const auto *Call = dyn_cast<CallExpr>(&S);
    const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
    if (!Callee)
      return isa<CXXConstructExpr>(S);
    Mutation Does = isa<CXXMethodDecl>(Callee)
                        ? mutationByMember(nameOf(Callee))
                        : mutationByFunction(nameOf(Callee));
    Unlocks |= Does == Mutation::Unlocks;
    if (Does != Mutation::Unlocks && Reached.size() < MaxFunctions)
      Reached.push_back(Callee);
    return Does == Mutation::Locks;
  };
  for (size_t I = 0; I < Reached.size(); ++I)
    if (anyStatement(Reached[I], Locks))
      return false;
  return Unlocks;
}

const CXXDestructorDecl *Destructors::unlocking(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  const CXXDestructorDecl *Own =
      Class && Class->hasDefinition() && !Types.isLibrary(Class)
          ? writtenDestructor(Class->getDefinition())
          : nullptr;
  if (!Own)
    return nullptr;
  auto [Known, IsNew] = Unlocking.try_emplace(bareType(T));
  if (IsNew)
    Known->second =
        Own->getParent()->hasAttr<ScopedLockableAttr>() || onlyUnlocks(Own);
  return Known->second ? Own : nullptr;
}

bool Destructors::hasLibraryGuard(QualType T) {
  if (!T->isRecordType())
    return false;
  const Shape &S = Types.of(T);
  auto Has = [this](QualType Part) { return hasLibraryGuard(Part); };
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl()->getDefinition();
  return S.IsLock || llvm::any_of(S.Parts, Has) ||
         (Class && !Class->hasTrivialDestructor() && !Types.isLibrary(Class) &&
          llvm::any_of(Class->fields(),
                       [&](const FieldDecl *F) { return Has(F->getType()); }));
}

bool Destructors::isGuard(QualType T) {
  return unlocking(T) || hasLibraryGuard(T);
}

SmallVector<QualType, 4> Destructors::partsOf(QualType T) {
  const Shape &S = Types.of(T);
  if (!S.Inner.isNull())
    return {S.Inner};
  if (S.Moves && S.K != Shape::Callable)
    return {S.Target};
  if (Types.libraryName(T) == "pair")
    return typeArguments(S.Class);
  SmallVector<QualType, 4> Parts(S.Parts.begin(), S.Parts.end());
  if (const CXXRecordDecl *Class = helper(T);
      Class && !Class->isUnion() && !Class->hasTrivialDestructor()) {
    for (const CXXBaseSpecifier &Base : Class->bases())
      Parts.push_back(Base.getType());
    for (const FieldDecl *Field : Class->fields())
      Parts.push_back(Field->getType());
  }
  return Parts;
}

static bool canHaveDestructor(QualType T) {
  return !T.isNull() && (T->isRecordType() || T->isArrayType());
}

const CXXRecordDecl *Destructors::passingOnInParts(QualType T) {
  for (QualType Part : partsOf(T))
    if (const CXXRecordDecl *Found = passingOn(Part))
      return Found;
  return nullptr;
}

const CXXRecordDecl *Destructors::passingOn(QualType T) {
  if (!canHaveDestructor(T))
    return nullptr;
  if (auto [It, IsNew] = PassingOn.try_emplace(bareType(T)); !IsNew)
    return It->second;
  // An object that holds no reference can still give its own address away.
  const CXXDestructorDecl *Own = writtenDestructor(helper(T));
  bool PassesOn =
      Own && (Types.shares(T) || visibleCode(Own)) && Effects.mayPassOn(Own);
  const CXXRecordDecl *Found =
      PassesOn ? Own->getParent() : passingOnInParts(T);
  return PassingOn[bareType(T)] = Found;
}

const CXXDestructorDecl *Destructors::releasing(QualType T) {
  const CXXDestructorDecl *Own = of(T);
  return Own && Own->hasBody() && Freed.releasesAtOnce(Own) ? Own : nullptr;
}

bool Destructors::leadsToReleasing(QualType T) {
  if (!canHaveDestructor(T) || Types.of(T).K == Shape::Pointer)
    return false;
  if (auto [It, IsNew] = Releasing.try_emplace(bareType(T)); !IsNew)
    return It->second;
  bool Found = releasing(T) || llvm::any_of(partsOf(T), [this](QualType Part) {
                 return leadsToReleasing(Part);
               });
  return Releasing[bareType(T)] = Found;
}

} // namespace confine::lower
