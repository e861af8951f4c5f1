//===- Patterns.cpp - Templates that nothing instantiates -----------------===//

#include "Patterns.h"
#include "Annotations/MarkTable.h"
#include "Builder.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

/// The rep class that the possibly dependent type \p T names, if any.
static const CXXRecordDecl *namedRep(QualType T, Symbols &Table) {
  while (T->isPointerType() || T->isReferenceType())
    T = T->getPointeeType();
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  if (const auto *Named = T->getAs<TemplateSpecializationType>()) {
    if (const auto *Template = dyn_cast_or_null<ClassTemplateDecl>(
            Named->getTemplateName().getAsTemplateDecl()))
      Class = Class ? Class : Template->getTemplatedDecl();
  }
  if (Class && !Table.Types.isLibrary(Class))
    return Table.Marks.inherits(Class, Mark::Rep) ? Class : nullptr;
  for (QualType Argument : writtenArguments(T))
    if (const CXXRecordDecl *Rep = namedRep(Argument, Table))
      return Rep;
  return nullptr;
}

static core::Type patternType(QualType T, Symbols &Table) {
  const CXXRecordDecl *Rep = namedRep(T, Table);
  core::Type Ty = Rep ? core::Type::get(Table.classOf(Rep))
                      : core::Type::get(core::Type::Any);
  Ty.ReadOnly =
      !T->getPointeeType().isNull() && T->getPointeeType().isConstQualified();
  return Ty;
}

static void declareSignature(const FunctionDecl *Method, core::Class *C,
                             Symbols &Table) {
  core::Type Result = patternType(Method->getReturnType(), Table);
  if (!Result.Of || Method->isDeleted())
    return;
  core::Function *F = Table.P.addFunction(C, "", Result);
  Table.Naming.give(*F, Method, C);
  Table.place(*F, Method);
  F->At = spanOf(Method);
  F->Def = core::Function::Abstract;
  F->Visibility = accessOf(Method->getAccess());
}

void declareUnusedTemplates(const CXXRecordDecl *Class, Symbols &Table) {
  for (const Decl *Member : Class->decls())
    if (const auto *Template = dyn_cast<FunctionTemplateDecl>(Member))
      if (Template->specializations().empty())
        declareSignature(Template->getTemplatedDecl(), Table.classOf(Class),
                         Table);
}

/// Whether \p Pattern is certain to be copied member by member.
static bool isCopiedMemberwise(const CXXRecordDecl *Pattern) {
  if (Pattern->getNumBases() || Pattern->hasUserDeclaredCopyConstructor() ||
      Pattern->hasUserDeclaredMoveOperation())
    return false;
  // Whether any other member can be copied depends on the arguments.
  return llvm::all_of(Pattern->fields(), [](const FieldDecl *Field) {
    return Field->getType()->isScalarType() ||
           Field->getType()->isReferenceType();
  });
}

void declarePattern(const CXXRecordDecl *Pattern, Symbols &Table) {
  core::Class *C = Table.classOf(Pattern);
  SmallVector<const core::Field *, 4> Shared;
  for (const FieldDecl *Field : Pattern->fields()) {
    core::Field *F =
        Table.P.addField(C, "", patternType(Field->getType(), Table));
    Table.Naming.give(*F, Field, C);
    F->At = spanOf(Field);
    F->Visibility = accessOf(Field->getAccess());
    F->Allowed = Table.Marks.isWithin(Field, Mark::Allow);
    if (!Field->getType()->isPointerType())
      continue;
    F->M = Table.pointerMode(Field);
    if (F->Ty.Of || F->M == core::Field::Rep || F->M == core::Field::Freed)
      Shared.push_back(F);
  }
  for (const CXXMethodDecl *Method : Pattern->methods())
    declareSignature(Method, C, Table);
  declareUnusedTemplates(Pattern, Table);

  if (Shared.empty() || !C->isOwner() || !isCopiedMemberwise(Pattern))
    return;
  core::Function *Copy = Table.addCopier(Pattern, {});
  Builder B(Table.P, *Copy);
  for (const core::Field *F : Shared)
    B.update(B.read(Copy->Params[0]), F, B.select(B.read(Copy->Params[1]), F));
  B.finish();
}

/// Whether \p Pattern can neither hand out a reference nor take one in,
/// whatever its template arguments are.
static bool isHarmless(const FunctionDecl *Pattern, Symbols &Table) {
  QualType Result = Pattern->getReturnType();
  // A value of the client's own type is an element.
  bool IsElement = Result.getNonReferenceType()->isTemplateTypeParmType();
  if (!IsElement && (Result->isDependentType() || Result->isUndeducedType() ||
                     Table.Types.shares(Result)))
    return false;
  return !(isa<CXXConstructorDecl>(Pattern) && Pattern->getNumParams()) &&
         !Table.Effects.mayPassOn(Pattern);
}

/// A private override can be called through its base.
static bool isCallable(const Decl *Member) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Member);
  return !Member->isImplicit() &&
         (Member->getAccess() == AS_public ||
          (Method && (Method->isVirtual() || Method->hasAttr<OverrideAttr>() ||
                      Method->hasAttr<FinalAttr>())));
}

/// The definition of the class, or of its template, that \p Friend names.
static const CXXRecordDecl *friendClass(const FriendDecl *Friend) {
  const CXXRecordDecl *Class = nullptr;
  if (const TypeSourceInfo *Named = Friend->getFriendType())
    Class = classOrTemplate(Named->getType());
  else if (const auto *Template =
               dyn_cast<ClassTemplateDecl>(Friend->getFriendDecl()))
    Class = Template->getTemplatedDecl();
  if (!Class)
    return nullptr;
  const CXXRecordDecl *Pattern = Class->getTemplateInstantiationPattern();
  return Pattern ? Pattern : Class->getDefinition();
}

/// Adds the functions of \p Class that clients can call and that need template
/// arguments.
static void findPatterns(const CXXRecordDecl *Class,
                         SmallVectorImpl<const FunctionDecl *> &Found) {
  for (const Decl *Member : Class->decls()) {
    if (const auto *Friend = dyn_cast<FriendDecl>(Member))
      Member = Friend->getFriendDecl();
    else if (!isCallable(Member))
      continue;

    if (const auto *Template = dyn_cast_or_null<TemplateDecl>(Member))
      Member = Template->getTemplatedDecl();
    if (const auto *Nested = dyn_cast_or_null<CXXRecordDecl>(Member)) {
      if (Nested->isThisDeclarationADefinition())
        findPatterns(Nested, Found);
    } else if (const auto *Function = dyn_cast_or_null<FunctionDecl>(Member)) {
      const FunctionDecl *Definition = nullptr;
      if (Function->isDependentContext() && !Function->isDefaulted() &&
          Function->hasBody(Definition))
        Found.push_back(Definition);
    }
  }
}

void noteUninstantiatedMembers(Symbols &Table) {
  llvm::DenseSet<const Decl *> Settled;
  for (const FunctionDecl *Function : Table.Inside.functions())
    if (const FunctionDecl *Pattern =
            Function->isTemplateInstantiation() && Function->isDefined()
                ? Function->getTemplateInstantiationPattern()
                : nullptr)
      Settled.insert(Pattern->getCanonicalDecl());

  // The assumptions stand in an instance of the class, if there is one.
  llvm::MapVector<const CXXRecordDecl *, const CXXRecordDecl *> Homes;
  for (const CXXRecordDecl *Class : Table.Marks.classes()) {
    if (!Table.Marks.inherits(Class, Mark::Owner) &&
        !Table.Marks.inherits(Class, Mark::View))
      continue;
    const CXXRecordDecl *Pattern = Class->getTemplateInstantiationPattern();
    const CXXRecordDecl *&Home = Homes[Pattern ? Pattern : Class];
    if (!Home || Home->isDependentContext())
      Home = Class;
  }
  for (auto [Written, Home] : Homes) {
    SmallVector<const FunctionDecl *, 8> Patterns;
    findPatterns(Written, Patterns);
    for (const FriendDecl *Friend : Written->friends())
      if (const CXXRecordDecl *Class = friendClass(Friend);
          Class && !Table.Inside.isIsland(Class) &&
          !Table.Marks.isInLibrary(Class->getLocation()))
        findPatterns(Class, Patterns);
    llvm::erase_if(Patterns, [&](const FunctionDecl *Pattern) {
      return !Settled.insert(Pattern->getCanonicalDecl()).second ||
             Table.Marks.isWithin(Pattern, Mark::Allow) ||
             isHarmless(Pattern, Table);
    });
    if (Patterns.empty())
      continue;
    core::Function *F = Table.addMethod(Home, "uninstantiated members");
    F->Purpose = core::Function::Patterns;
    Builder B(Table.P, *F);
    for (const FunctionDecl *Pattern : Patterns) {
      Builder::At Here(B, spanOf(Pattern));
      B.assume("the template '" + Pattern->getNameAsString() +
               "', which nothing instantiates");
    }
    B.finish();
  }
}

} // namespace confine::lower
