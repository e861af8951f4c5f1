//===- Patterns.cpp - Templates that nothing instantiates -----------------===//

#include "Patterns.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

/// The rep class that the possibly dependent type \p T names, if any.
static const CXXRecordDecl *namedRep(QualType T, Symbols &Table) {
  while (T->isPointerType() || T->isReferenceType())
    T = T->getPointeeType();
  SmallVector<QualType, 4> Arguments;
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  if (const auto *Named = T->getAs<TemplateSpecializationType>()) {
    if (const auto *Template = dyn_cast_or_null<ClassTemplateDecl>(
            Named->getTemplateName().getAsTemplateDecl()))
      Class = Class ? Class : Template->getTemplatedDecl();
    for (const TemplateArgument &Argument : Named->template_arguments())
      if (Argument.getKind() == TemplateArgument::Type)
        Arguments.push_back(Argument.getAsType());
  }
  if (Class && !Table.Types.isLibrary(Class))
    return Table.Marks.inherits(Class, Mark::Rep) ? Class : nullptr;
  for (QualType Argument : Arguments)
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
    F->Allowed = Table.Inside.isWithin(Field, Mark::Allow);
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

} // namespace confine::lower
