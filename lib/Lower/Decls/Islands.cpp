//===- Islands.cpp - Which C++ code is inside, and what clients chose -----===//

#include "Islands.h"
#include "StatementSearch.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

static const Decl *enclosing(const Decl *D) {
  return cast_or_null<Decl>(D->getDeclContext());
}

bool isHidden(const CXXRecordDecl *Class) {
  if (Class->isLambda() || Class->isLocalClass())
    return true;
  const auto *Outer = dyn_cast<CXXRecordDecl>(Class->getDeclContext());
  AccessSpecifier Access = Class->getAccess();
  if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Class))
    Access = Instance->getSpecializedTemplate()->getAccess();
  return Outer &&
         (Access == AS_private || Access == AS_protected || isHidden(Outer));
}

Islands::Islands(const Annotations &Marks, Shapes &Types)
    : Marks(Marks), Types(Types) {
  for (const CXXRecordDecl *Class : Marks.classes())
    if (!Class->isDependentContext()) {
      addMembers(Class);
      addFriends(Class);
    }
  for (const FunctionDecl *Function : Marks.moduleFunctions())
    add(Function);

  for (const CXXRecordDecl *Class : Marks.classes())
    if (!Class->isDependentContext() && Marks.inherits(Class, Mark::Owner))
      choose(Class);
  for (const FunctionDecl *Function : Functions)
    if (Function->getPrimaryTemplate() && Function->getAccess() != AS_private &&
        Function->getAccess() != AS_protected &&
        llvm::any_of(homes(Function), [&](const CXXRecordDecl *Home) {
          return Marks.inherits(Home, Mark::Owner) ||
                 Marks.inherits(Home, Mark::View);
        })) {
      const auto *Class = dyn_cast<CXXRecordDecl>(Function->getDeclContext());
      if (!Class || Marks.inherits(Class, Mark::Owner) ||
          Marks.inherits(Class, Mark::View) ||
          (!isHidden(Class) && !Marks.inherits(Class, Mark::Rep)))
        choose(Function);
    }
  for (const CXXRecordDecl *Class : Marks.classes())
    if (!Class->isDependentContext() && Marks.inherits(Class, Mark::Owner))
      addBases(Class);
}

void Islands::addMembers(const CXXRecordDecl *Class) {
  Class = Class->getDefinition();
  if (Class && !Class->isDependentContext() && !Class->isLambda() &&
      !Types.isLibrary(Class) && Visited.insert(Class).second)
    add(SmallVector<const Decl *, 32>(Class->decls()));
}

void Islands::add(ArrayRef<const Decl *> Members) {
  for (const Decl *D : Matcher.match(Members)) {
    if (const auto *Class = dyn_cast<CXXRecordDecl>(D)) {
      addMembers(Class);
    } else if (const auto *Using = dyn_cast<UsingShadowDecl>(D)) {
      const auto *Home = cast<CXXRecordDecl>(D->getDeclContext());
      if (Marks.inherits(Home, Mark::Owner) &&
          !Marks.isWithin(Home, Mark::Allow))
        Published.insert(Using->getTargetDecl()->getCanonicalDecl());
    } else if (!Types.isLibrary(D)) {
      Functions.insert(cast<FunctionDecl>(D)->getCanonicalDecl());
    }
  }
}

void Islands::addFriends(const CXXRecordDecl *Class) {
  if (!isIsland(Class))
    return;
  for (const FriendDecl *Friend : Class->friends()) {
    const Decl *D = Friend->getFriendDecl();
    if (const TypeSourceInfo *Named = Friend->getFriendType())
      D = Named->getType()->getAsCXXRecordDecl();
    if (!D)
      continue;
    FriendOf[D->getCanonicalDecl()].push_back(Class);
    add(D);
  }
}

void Islands::addBases(const CXXRecordDecl *Class) {
  for (const CXXBaseSpecifier &Specifier : Class->bases())
    if (const CXXRecordDecl *Base = Specifier.getType()->getAsCXXRecordDecl())
      if (Base->hasDefinition() && !Types.isLibrary(Base)) {
        // A base can neither keep rep without a slot nor ask for it without a
        // virtual method.
        if (Base->isPolymorphic() || Types.hasSlots(Specifier.getType()))
          addMembers(Base);
        addBases(Base);
      }
}

bool Islands::isIsland(const CXXRecordDecl *Class) const {
  return Marks.inherits(Class, Mark::Owner) ||
         Marks.inherits(Class, Mark::Rep) || Marks.inherits(Class, Mark::View);
}

Classes Islands::homes(const Decl *D) const {
  Classes Found;
  auto Add = [&Found](const CXXRecordDecl *Class) {
    if (!llvm::is_contained(Found, Class))
      Found.push_back(Class);
  };
  auto AddFriendships = [&](const Decl *Friend) {
    auto It =
        Friend ? FriendOf.find(Friend->getCanonicalDecl()) : FriendOf.end();
    if (It != FriendOf.end())
      llvm::for_each(It->second, Add);
  };
  for (; D && isa<FunctionDecl, CXXRecordDecl>(D); D = enclosing(D)) {
    const auto *Class = dyn_cast<CXXRecordDecl>(D);
    if (Class && !Class->isLambda() && isIsland(Class))
      Add(Class);
    AddFriendships(D);
    if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(D))
      AddFriendships(Instance->getSpecializedTemplate());
    else if (const auto *Function = dyn_cast<FunctionDecl>(D))
      AddFriendships(Function->getPrimaryTemplate());
  }
  return Found;
}

bool Islands::usesMember(const Stmt *Code) const {
  return anyStatement(Code, [this](const Stmt &S) {
    const auto *Member = dyn_cast<MemberExpr>(&S);
    return Member && !homes(enclosing(Member->getMemberDecl())).empty();
  });
}

AccessSpecifier Islands::access(const FunctionDecl *Method) const {
  const Decl *Template = Method->getPrimaryTemplate();
  return Published.count((Template ? Template : Method)->getCanonicalDecl())
             ? AS_public
             : Method->getAccess();
}

bool Islands::isOwnType(QualType T, const Decl *User) const {
  const CXXRecordDecl *Class = bareType(T)->getAsCXXRecordDecl();
  if (!Class || !isHidden(Class))
    return false;
  Classes Its = homes(Class);
  return llvm::any_of(homes(User), [&Its](const CXXRecordDecl *Home) {
    return llvm::any_of(Its, [Home](const CXXRecordDecl *Other) {
      return Other == Home ||
             (Other->hasDefinition() && Other->isDerivedFrom(Home));
    });
  });
}

bool Islands::isForOwnUse(const FunctionDecl *Function) const {
  return llvm::any_of(typeArguments(Function),
                      [&](QualType T) { return isOwnType(T, Function); });
}

void Islands::choose(const Decl *Specialization) {
  for (QualType T : typeArguments(Specialization)) {
    if (isOwnType(T, Specialization))
      continue;
    Chosen.insert(bareType(T));
    const CXXRecordDecl *Class = bareType(T)->getAsCXXRecordDecl();
    // What a class template is given to compare or free with is judged by its
    // body; a method's functor stands for any that a client may pass.
    if (Class && isa<FunctionDecl>(Specialization) && !Types.isLibrary(Class) &&
        !Marks.inherits(Class, Mark::Rep) &&
        !Marks.inherits(Class, Mark::View) &&
        !llvm::is_contained(homes(Specialization), Class))
      ClientFunctors.insert(Class->getCanonicalDecl());
  }
}

SmallVector<const Type *, 2> Islands::chosenTypes(const Decl *D) const {
  SmallVector<const Type *, 2> Found;
  for (; !Chosen.empty() && D && isa<FunctionDecl, CXXRecordDecl>(D);
       D = enclosing(D))
    for (QualType T : typeArguments(D))
      if (Chosen.count(bareType(T)))
        Found.push_back(bareType(T));
  return Found;
}

} // namespace confine::lower
