//===- Published.cpp - What a using-declaration hands to clients ----------===//

#include "Published.h"
#include "LibraryModels.h"
#include "confine/Lower/ClangCompat.h"

using namespace clang;

namespace confine::lower {

/// What a client gets by naming \p Member of \p Object.
static Ref reach(const NamedDecl *Member, const Place &Object,
                 const Emitter &Out) {
  Objects &Store = Out.Store;
  if (const auto *Field = dyn_cast<FieldDecl>(Member))
    return Store.address(Store.member(Object, Field));
  const auto *Method = cast<CXXMethodDecl>(Member);
  QualType T = Method->getReturnType();
  for (const CXXBaseSpecifier &Base :
       Store.shape(Object).Class->getDefinition()->bases()) {
    const CXXRecordDecl *Class = Base.getType()->getAsCXXRecordDecl();
    if (!Class || (!declaresSameEntity(Class, Method->getParent()) &&
                   !Class->isDerivedFrom(Method->getParent())))
      continue;
    Place Result = lowerLibraryCall({Method,
                                     {{Store.base(Object, Base)}},
                                     true,
                                     T.getNonReferenceType(),
                                     T->isReferenceType()},
                                    Out);
    return T->isReferenceType() ? Store.address(Result) : Store.valueOf(Result);
  }
  return nullptr;
}

static void lowerPublished(const UsingShadowDecl *Using,
                           const CXXRecordDecl *Class, Symbols &Table) {
  const NamedDecl *Member = Using->getTargetDecl();
  QualType T;
  if (const auto *Field = dyn_cast<FieldDecl>(Member))
    T = Table.Context.getLValueReferenceType(
        Field->getType().getNonReferenceType());
  else if (isa<CXXMethodDecl>(Member) && Table.Types.isLibrary(Member))
    T = cast<CXXMethodDecl>(Member)->getReturnType();
  Elements Chosen(Class, Table.Inside, Table.Marks, Table.Types);
  if (T.isNull() || !Table.Types.shares(T) || Chosen.isChosen(T))
    return;

  core::Class *C = Table.classOf(Class);
  core::Function *F = Table.P.addFunction(C, "", Table.valueType(T));
  Table.Naming.give(*F, Member->getNameAsString(), T, C);
  Table.place(*F, Class);
  F->At = spanOf(Using->getLocation(), Using->getLocation());
  F->Visibility = core::Access::Public;
  Table.P.addVariable(F, core::Variable::Self, "self", core::Type::get(C));
  FunctionBuilder Function(Table, *F, Class);
  Emitter Out = Function.emitter();
  Out.B.assign(
      F->Result,
      reach(Member, Place::at(Out.B.read(F->self()), typeOf(Class)), Out));
  Out.B.finish();
}

void lowerPublishedMembers(const CXXRecordDecl *Class, Symbols &Table) {
  for (const Decl *D : Class->decls())
    if (D->getKind() == Decl::UsingShadow && D->getAccess() == AS_public)
      lowerPublished(cast<UsingShadowDecl>(D), Class, Table);
}

} // namespace confine::lower
