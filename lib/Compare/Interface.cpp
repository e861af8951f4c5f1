//===- Interface.cpp - One version of a class, as others see it -----------===//

#include "Interface.h"
#include "Signature.h"
#include "confine/Infer/Walk.h"
#include "confine/Project/ProjectLocator.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace clang;
using confine::infer::asWritten;
using confine::infer::classOf;
using confine::infer::forEachDecl;
using confine::infer::forEachStmt;
using confine::infer::optionName;
using confine::infer::plainName;

namespace confine::compare {
namespace {

Member::Audience audience(AccessSpecifier Access) {
  return Access == AS_private     ? Member::Nobody
         : Access == AS_protected ? Member::Subclasses
                                  : Member::Clients;
}

/// A subclass can override a private method, and a client can call an override
/// through the base.
Member::Audience audience(const CXXMethodDecl *Method) {
  Member::Audience For = audience(Method->getAccess());
  if (Method->isVirtual())
    For = std::min(For, Member::Subclasses);
  for (const CXXMethodDecl *Base : Method->overridden_methods())
    For = std::min(For, audience(Base));
  return For;
}

std::string routineKey(const FunctionDecl *Function) {
  Function = asWritten(Function);
  return optionName(dyn_cast<NamedDecl>(Function->getDeclContext())) + " " +
         memberKey(Function);
}

class Reader {
public:
  Reader(ASTContext &Context, const project::Job &Current,
         const std::string &Owner)
      : Context(Context), Places(Context.getSourceManager(), Current),
        Owner(Owner) {}

  Interface run() {
    forEachDecl(Context, [this](const Decl *D) {
      const auto *Class = dyn_cast<CXXRecordDecl>(D);
      if (Class && Class->isThisDeclarationADefinition() &&
          optionName(Class) == Owner)
        addOwner(Class);
      if (const auto *Function = dyn_cast<FunctionDecl>(D))
        addRoutine(Function);
      if (isa<CXXMethodDecl, UsingDecl, FieldDecl>(D) && isInSubclass(D))
        addSubclassMember(cast<NamedDecl>(D));
    });
    return std::move(Result);
  }

private:
  std::string place(const Decl *D) const {
    core::Position At = Places.locate(D->getLocation().getRawEncoding());
    return (At.File + ":" + Twine(At.Line)).str();
  }

  bool derivesFromOwner(const CXXRecordDecl *Class) const {
    std::vector<const CXXRecordDecl *> Above{Class};
    for (size_t I = 0; I != Above.size(); ++I)
      if (Above[I] && Above[I]->hasDefinition())
        for (const CXXBaseSpecifier &Base : Above[I]->getDefinition()->bases())
          if (!llvm::is_contained(Above, classOf(Base.getType())))
            Above.push_back(classOf(Base.getType()));
    return llvm::any_of(llvm::drop_begin(Above), [&](const CXXRecordDecl *C) {
      return optionName(C) == Owner;
    });
  }

  bool isInSubclass(const Decl *D) const {
    const auto *Class = dyn_cast<CXXRecordDecl>(D->getDeclContext());
    return Class && (derivesFromOwner(Class) || isInSubclass(Class));
  }

  bool isInOwner(const Decl *D) const {
    const auto *Class = dyn_cast<CXXRecordDecl>(D->getDeclContext());
    return Class && (optionName(Class) == Owner || isInOwner(Class));
  }

  void addSubclassMember(const NamedDecl *D) {
    Result.UsedBySubclasses.insert(D->getNameAsString());
    Result.UsedBySubclasses.insert(SpecialMember.str());
    // The compiler keeps no record of which aliases a subclass spells.
    Result.UsedBySubclasses.insert(TypeMember.str());
  }

  Member &add(const std::string &Key, const NamedDecl *D, Member::Audience For,
              std::string Signature) {
    Member &New = Result.Members[Key] = Member();
    New.For = For;
    New.Name = isa<TypeDecl, ClassTemplateDecl>(D) ? TypeMember.str()
                                                   : D->getNameAsString();
    New.Signature = std::move(Signature);
    New.Place = place(D);
    return New;
  }

  void addOwner(const CXXRecordDecl *Class) {
    // What can be copied shows in an instantiation, the rest in the template.
    if (!isTemplateInstantiation(Class->getTemplateSpecializationKind())) {
      add("the class", Class, Member::Clients, signatureOf(Class));
      addMembers(Class, "", Member::Clients, /*Inherited=*/false);
    }
    if (!Class->isDependentContext())
      addImplicitMembers(Class, "", Member::Clients);
  }

  void addImplicitMembers(const CXXRecordDecl *Class, const std::string &Prefix,
                          Member::Audience Limit) {
    for (const std::string &Key : implicitMembers(Class))
      if (!Result.Members.count(Prefix + Key)) {
        const CXXDestructorDecl *Destructor = Class->getDestructor();
        bool Virtual =
            Key == "destructor" && Destructor && Destructor->isVirtual();
        Member &New =
            add(Prefix + Key, Class, Limit, (Virtual ? "virtual " : "") + Key);
        New.Name = SpecialMember.str();
        New.IsFunction = true;
      }
  }

  /// \p Limit is the widest audience that a member can have.
  void addMembers(const CXXRecordDecl *Class, const std::string &Prefix,
                  Member::Audience Limit, bool Inherited) {
    if (!Class || !Class->hasDefinition() || !Open.insert(Class).second)
      return;
    for (const CXXBaseSpecifier &Base : Class->getDefinition()->bases())
      addMembers(classOf(Base.getType()), Prefix,
                 std::max(Limit, audience(Base.getAccessSpecifier())),
                 /*Inherited=*/true);
    for (const Decl *D : Class->getDefinition()->decls()) {
      const FunctionDecl *Function = D->getAsFunction();
      if (!Inherited || !Function ||
          !(isa<CXXConstructorDecl, CXXDestructorDecl>(Function) ||
            Function->getOverloadedOperator() == OO_Equal))
        addMember(D, Prefix, Limit);
    }
    Open.erase(Class);
  }

  void addMember(const Decl *D, const std::string &Prefix,
                 Member::Audience Limit) {
    Member::Audience For = audience(D->getAccess());
    if (const auto *Shadow = dyn_cast<UsingShadowDecl>(D)) {
      D = Shadow->getTargetDecl();
    } else if (const auto *Friend = dyn_cast<FriendDecl>(D)) {
      D = Friend->getFriendDecl();
      For = Member::Clients;
      if (!D || !D->getAsFunction())
        return;
    } else if (const auto *Method = dyn_cast<CXXMethodDecl>(D)) {
      For = audience(Method);
    }
    For = std::max(For, Limit);
    const auto *Named = dyn_cast<NamedDecl>(D);
    if (!Named || !Named->getDeclName() || isa<UsingDecl>(D) ||
        (D->isImplicit() && !isa<IndirectFieldDecl>(D))) {
      if (const auto *Enum = dyn_cast<EnumDecl>(D))
        for (const EnumConstantDecl *Constant : Enum->enumerators())
          add(Prefix + Constant->getNameAsString(), Constant, For,
              signatureOf(Constant));
      return;
    }
    if (const FunctionDecl *Function = D->getAsFunction()) {
      if (Function->isDeleted())
        return;
      Member &New = add(Prefix + memberKey(Function), Function, For,
                        signatureOf(Function));
      New.IsFunction = true;
      New.Code = Function->isDefaulted() ? "" : routineKey(Function);
      if (isa<CXXConstructorDecl, CXXDestructorDecl>(Function) ||
          Function->getOverloadedOperator() == OO_Equal)
        New.Name = SpecialMember.str();
      return;
    }
    std::string Key = Prefix + Named->getNameAsString();
    if (const auto *Template = dyn_cast<ClassTemplateDecl>(D))
      Named = Template->getTemplatedDecl();
    add(Key, Named, For, signatureOf(Named));
    const auto *Class = dyn_cast<CXXRecordDecl>(Named);
    if (Class && Class->hasDefinition()) {
      addMembers(Class, Key + "::", For, /*Inherited=*/false);
      if (!Class->isDependentContext())
        addImplicitMembers(Class->getDefinition(), Key + "::", For);
    }
  }

  void addUse(const ValueDecl *Used, Routine &User, bool InSubclass) {
    if (const auto *Callee = dyn_cast_or_null<FunctionDecl>(Used))
      User.Callees.insert(routineKey(Callee));
    if (!Used || !Used->isCXXClassMember())
      return;
    if (InSubclass)
      Result.UsedBySubclasses.insert(Used->getNameAsString());
    if (Used->getAccess() != AS_public && isInOwner(Used)) {
      User.UsesRep |= isa<FieldDecl, VarDecl>(Used);
      User.UsesPrivate |= Used->getAccess() == AS_private;
    }
  }

  void addRoutine(const FunctionDecl *Function) {
    if (!Function->doesThisDeclarationHaveABody() || Function->isDefaulted() ||
        Function->isImplicit())
      return;
    Routine &Entry = Result.Routines[routineKey(Function)];
    // The text is that of the template, and the calls are the instances'.
    if (!Function->isTemplateInstantiation()) {
      std::string Scope =
          optionName(dyn_cast<NamedDecl>(Function->getDeclContext()));
      Entry.Name = Scope + (Scope.empty() ? "" : "::") + plainName(Function);
      Entry.Place = place(Function);
      Entry.Hash = llvm::hash_value(bodyOf(Function));
    }
    Entry.Inside = isInOwner(Function);
    bool InSubclass = isInSubclass(Function);
    auto Visit = [&](const Stmt *S) {
      if (const auto *Access = dyn_cast<MemberExpr>(S))
        addUse(Access->getMemberDecl(), Entry, InSubclass);
      else if (const auto *Name = dyn_cast<DeclRefExpr>(S))
        addUse(Name->getDecl(), Entry, InSubclass);
      else if (const auto *Construct = dyn_cast<CXXConstructExpr>(S))
        addUse(Construct->getConstructor(), Entry, InSubclass);
      else if (const auto *Open = dyn_cast<CXXDependentScopeMemberExpr>(S);
               Open && InSubclass)
        Result.UsedBySubclasses.insert(Open->getMember().getAsString());
    };
    if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function))
      for (const CXXCtorInitializer *Init : Constructor->inits())
        forEachStmt(Init->getInit(), Visit);
    forEachStmt(Function->getBody(), Visit);
  }

  ASTContext &Context;
  project::ProjectLocator Places;
  const std::string &Owner;
  /// The classes being read, since a template may derive from itself.
  llvm::SmallPtrSet<const CXXRecordDecl *, 4> Open;
  Interface Result;
};

} // namespace

void Interface::merge(Interface Other) {
  Members.merge(Other.Members);
  UsedBySubclasses.merge(Other.UsedBySubclasses);
  Routines.merge(Other.Routines);
  for (auto &[Key, Again] : Other.Routines) {
    Routine &Known = Routines[Key];
    Known.Callees.merge(Again.Callees);
    Known.UsesRep |= Again.UsesRep;
    Known.UsesPrivate |= Again.UsesPrivate;
    // Files may each have a static function of one name.
    if (Known.Place != Again.Place)
      Known.Hash = llvm::hash_combine(Known.Hash, Again.Hash);
  }
}

Interface readInterface(ASTContext &Context, const project::Job &Current,
                        const std::string &Owner) {
  return Reader(Context, Current, Owner).run();
}

} // namespace confine::compare
